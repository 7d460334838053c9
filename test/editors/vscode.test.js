import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { FILES } from './project.js';
import { openFolder } from './vscode-node.js';
import { openWorkbench } from './vscode-web.js';
import { colourOf, EDITOR, goTo, linesOn, runCommand, textOn } from './workbench.js';

const SOON = { timeout: 60_000, interval: 200 };
const viewport = { width: 1400, height: 1000 };

describe.each([
  ['the web build, in a virtual workspace', openWorkbench],
  ['the Node build, in a folder on disk', openFolder],
])('%s', (_, open) => {
  let page, close;
  beforeAll(async () => ({ page, close } = await open({ files: FILES, viewport })));
  afterAll(() => close?.());

  test('a diagnostic shows', async () => {
    await page.locator(`${EDITOR} .squiggly-warning`).waitFor();
    await goTo(page, 13, 32);
    await runCommand(page, 'Show or Focus Hover');
    await page.locator('.monaco-hover', { hasText: 'unknown-parameter' }).waitFor();
    await page.keyboard.press('Escape');
  });

  test('completion knows a function of another file', async () => {
    await goTo(page, 14, 100);
    await page.keyboard.type(' -Perc');
    await page
      .locator('.suggest-widget .monaco-list-row.focused', { hasText: '-Percent' })
      .waitFor();
    await page.keyboard.press('Enter');
    await expect.poll(() => textOn(page), SOON).toContain('-Region westeurope -Percent\n');
  });

  test('a rename reaches the file that the definition is in', async () => {
    await goTo(page, 14, 3);
    await page.keyboard.press('F2');
    await page.locator('.rename-box input').fill('Send-Release');
    await page.keyboard.press('Enter');
    await expect.poll(() => textOn(page), SOON).toContain('Send-Release $release');

    await goTo(page, 14, 3);
    await runCommand(page, 'Go to Definition');
    await page.locator('.tab.active', { hasText: 'Release.psm1' }).waitFor();
    await expect.poll(() => textOn(page), SOON).toContain('function Send-Release {');
  });
});

const COLOURS = `${FILES['Release.psm1']}
:outer foreach ($n in 0x1F, 2.5kb) { if ($null -eq $n -and -not $false) { break outer } }
$ErrorActionPreference = $env:MODE; $global:all = @{ Key = 'it''s'; Other = "a""$_ \${b}" }
try { gci @all -Force | % { $_.Name.Trim() } } catch [IO.IOException] { throw } # why
function global:Get-It { [CmdletBinding()] param() @'
text
'@ }
echo if
`;

// VS Code's own grammar takes the last word for a keyword.
const isMended = (lines) => colourOf(lines.slice(-2), 'if') !== colourOf(lines, 'foreach');

test("colours mend VS Code's and are never coarser, even where they were switched off", async () => {
  const { page, close } = await openWorkbench({
    files: { 'colours.ps1': COLOURS },
    viewport,
    settings: { 'workbench.colorTheme': 'Default Dark Modern' },
    contributes: {
      configurationDefaults: { '[powershell]': { 'editor.semanticHighlighting.enabled': false } },
    },
  });
  try {
    const offer = page.getByRole('button', { name: 'Switch them on' });
    await offer.waitFor();
    const isColoured = (lines) => colourOf(lines, 'echo') !== colourOf(lines.slice(-2), 'if');
    await expect.poll(async () => isColoured(await linesOn(page)), SOON).toBe(true);
    const own = await linesOn(page);
    expect(isMended(own)).toBe(false);

    await offer.click();
    await expect.poll(async () => isMended(await linesOn(page)), SOON).toBe(true);
    const ours = await linesOn(page);

    // Neighbours that its grammar tells apart must still differ, and no colour may be lost.
    const plain = colourOf(own, '= $env');
    const losses = own.flatMap(({ text, colours }, row) =>
      colours.flatMap((colour, at) => {
        const now = ours[row].colours;
        const isWithinWord = at > 0 && /^\S\S$/.test(text.slice(at - 1, at + 1));
        const wereTold = isWithinWord && ![colour, plain].includes(colours[at - 1]);
        const hasMerged = wereTold && colour !== plain && now[at] === now[at - 1];
        const hasFaded = text[at] !== ' ' && colour !== plain && now[at] === plain;
        return hasMerged || hasFaded ? [`${text.slice(0, at)}‸${text.slice(at)}`] : [];
      }),
    );
    expect(losses).toEqual([]);
    expect(colourOf(ours, 'Name.Trim')).not.toBe(colourOf(ours, '$_.Name'));
  } finally {
    await close();
  }
});
