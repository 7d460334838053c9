import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onBothBackends } from './backends.js';

const limits = readFileSync(join(import.meta.dirname, '..', '..', 'docs', 'limits.md'), 'utf8');
const [, page] = limits.split('## Differences from PowerShell');

const ROWS = page
  .split('\n### ')
  .flatMap((section) =>
    [...section.matchAll(/^\| (`+)(.+?)\1 \| `?([\w-]+)`? \|/gm)].map(([, , example, code]) => [
      example.replaceAll('⏎', '\n').replaceAll('\\|', '|'),
      code,
      section.startsWith('PowerShell accepts it'),
    ]),
  );

test('every row of the differences in docs/limits.md is read', () => {
  expect(ROWS).toHaveLength(page.match(/^\| `/gm).length);
});

onBothBackends((powershell) => {
  test.each(ROWS)('%j is reported as %s', (text, code, hasError) => {
    const script = powershell.parse(text);
    expect([script.diagnostics()[0]?.code ?? 'none', script.root.hasError]).toEqual([
      code,
      hasError,
    ]);
  });
});
