// Takes the pictures of the extension for the docs. Run .ci/editors first.

import { join } from 'node:path';
import { FILES } from './project.js';
import { openWorkbench } from './vscode-web.js';
import { EDITOR, goTo, runCommand } from './workbench.js';

const THEMES = { light: 'Default Light Modern', dark: 'Default Dark Modern' };

for (const [name, theme] of Object.entries(THEMES)) {
  const { page, close } = await openWorkbench({
    files: FILES,
    viewport: { width: 1000, height: 800 },
    scale: 1.5,
    settings: {
      'workbench.colorTheme': theme,
      'workbench.activityBar.location': 'hidden',
      'editor.bracketPairColorization.enabled': true,
      'editor.parameterHints.enabled': false,
      'editor.lightbulb.enabled': 'off',
      'editor.fontFamily': 'DejaVu Sans Mono',
    },
  });
  await page.locator(`${EDITOR} .squiggly-warning`).waitFor();
  await runCommand(page, 'View: Toggle Primary Side Bar Visibility');
  await goTo(page, 14, 100);
  await page.keyboard.press('Alt+ArrowDown');
  await page.keyboard.type(' -');
  await page.locator('.suggest-widget .monaco-list-row', { hasText: '-Percent' }).waitFor();
  await page.keyboard.press('Control+Space');
  await page.locator('.suggest-details', { hasText: 'traffic' }).waitFor();
  await page.waitForTimeout(1500);
  const clip = { ...(await page.locator('.part.editor').boundingBox()), height: 590 };
  await page.screenshot({ path: join(import.meta.dirname, `../../docs/vscode-${name}.png`), clip });
  await close();
}
