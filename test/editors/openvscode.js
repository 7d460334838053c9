// What the two ways of running VS Code share. Both take it from OpenVSCode Server.

import { homedir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../../playground/tools/chromium.js';

const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'tree-sitter-posh');
/** .ci/editors makes this link. */
export const VSCODE = join(cache, 'vscode');
export const VSIX = join(import.meta.dirname, '../../editors/vscode/tree-sitter-posh.vsix');

export const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'editor.minimap.enabled': false,
  'editor.wordBasedSuggestions': 'off',
  'editor.stickyScroll.enabled': false,
  'editor.bracketPairColorization.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'telemetry.telemetryLevel': 'off',
};

/** Waits for an editor to show. `cleanUp` runs when the page is closed, or fails to open. */
export async function openPage(address, { viewport, scale = 1 }, cleanUp) {
  let browser;
  const close = async () => {
    await browser?.close();
    await cleanUp();
  };
  try {
    browser = await launchChromium();
    const page = await browser.newPage({ viewport, deviceScaleFactor: scale });
    // The workbench would also ask other hosts for its web views and its lists.
    // A request that is aborted, and not answered, it would have its server repeat.
    await page.context().route(
      (url) => url.protocol.startsWith('http') && url.origin !== new URL(address).origin,
      (route) => route.fulfill({ status: 404, headers: { 'Access-Control-Allow-Origin': '*' } }),
    );
    page.setDefaultTimeout(60_000);
    await page.goto(address);
    await page.locator('.view-line').first().waitFor();
    return { page, close };
  } catch (error) {
    await close();
    throw error;
  }
}
