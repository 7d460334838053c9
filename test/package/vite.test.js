import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../playground/tools/chromium.js';
import { documented, SCRIPT } from './support/checks.js';
import { install, tarball } from './support/projects.js';
import { run } from './support/shell.js';

const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const FREE_LOCAL_PORT = { host: '127.0.0.1', port: 0 };

let browser;
let root;
let vite;
let buildLog;

beforeAll(async () => {
  root = await install([await tarball(), 'vite@8']);
  writeFileSync(join(root, 'index.html'), documented('html')[0]);
  writeFileSync(join(root, 'main.js'), documented('js browser')[0]);
  buildLog = Object.values(await run(root, ['npx', 'vite', 'build'])).join('\n');
  vite = await import(createRequire(join(root, 'package.json')).resolve('vite'));
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function expectColouredScript(server) {
  const page = await browser.newPage();
  onTestFinished(() => page.close().then(() => server.close()));
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (message) =>
      message.type() === 'error' &&
      !message.location().url.endsWith('/favicon.ico') &&
      errors.push(message.text()),
  );
  await page.goto(server.resolvedUrls.local[0]);
  await expect
    .poll(async () => errors.length > 0 || (await page.locator('#script pre').isVisible()), {
      timeout: 60_000,
    })
    .toBe(true);
  expect(errors).toEqual([]);
  expect(await page.textContent('#script')).toBe(SCRIPT);
  const colourOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
  expect(await colourOf(page.getByText('Get-Process', { exact: true }))).not.toBe(
    await colourOf(page.locator('body')),
  );
}

test('the build pulls in no Node module', () => {
  expect(buildLog).toMatch(/tree-sitter-powershell.*\.wasm/);
  expect(buildLog).not.toContain('externalized');
});

test.each([
  ['as it is', {}],
  ['under the documented Content Security Policy', { 'Content-Security-Policy': POLICY }],
])('the built page works %s', async (_, headers) => {
  await expectColouredScript(
    await vite.preview({ root, logLevel: 'error', preview: { ...FREE_LOCAL_PORT, headers } }),
  );
});

test('the page works in the development server', async () => {
  const server = await vite.createServer({
    root,
    logLevel: 'error',
    server: { ...FREE_LOCAL_PORT, watch: null },
  });
  await expectColouredScript(await server.listen());
});
