import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..', '..');

const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The examples for Node. Those for a browser are marked `js browser`, and test/package runs them. */
const EXAMPLES = PAGES.flatMap((page) =>
  [...readFileSync(join(root, page), 'utf8').matchAll(/^```js\n([^]*?)^```/gm)].map(
    ([, code], i) => [`${page} #${i + 1}`, code],
  ),
);

const PRELUDE =
  "import { load } from 'tree-sitter-posh';\nconst powershell = await load({ backend: process.env.BACKEND });\n";

test.each(
  EXAMPLES.flatMap(([name, code]) => ['native', 'wasm'].map((backend) => [name, backend, code])),
)('%s runs on %s, with the results that it shows', (_, backend, code) => {
  // `value; // => result`, where the result may go on in the comment lines below.
  const checked = code.replace(
    /^( *)(.+?);\s+\/\/ => (.*(?:\n *\/\/ {3,}.*)*)/gm,
    (line, margin, value, result) =>
      `${margin}assert.deepEqual(${value}, ${result.replace(/\n *\/\//g, '')});`,
  );
  expect(checked).toContain('assert.deepEqual');
  const source = `import assert from 'node:assert/strict';\n${code.startsWith('import') ? '' : PRELUDE}${checked}`;
  execFileSync(process.execPath, ['--input-type=module'], {
    cwd: root,
    input: source,
    env: { ...process.env, BACKEND: backend },
  });
});

const anchorsOf = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each([...PAGES, 'CONTRIBUTING.md'])('each link in %s leads somewhere', (page) => {
  const prose = readFileSync(join(root, page), 'utf8').replace(/^```[^]*?^```|`[^`\n]*`/gm, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(root, dirname(page), file) : join(root, page);
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
