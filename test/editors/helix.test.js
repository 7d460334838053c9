import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { setUpHelix } from './helix.js';
import { FILES } from './project.js';

const SOON = { timeout: 15_000, interval: 100 };

let helix;
beforeAll(() => {
  helix = setUpHelix();
});
afterAll(() => helix?.remove());

/** Waits for the first screen, since keys that come before it are lost. */
async function open(files) {
  const editor = helix.open(files);
  onTestFinished(() => editor.close());
  await expect.poll(editor.screen, SOON).toContain('NOR');
  return editor;
}

/** In a call of its own, or Helix takes the key after it for one with Alt. */
async function escape(editor) {
  editor.press('Escape');
  await expect.poll(editor.screen, SOON).toContain('NOR');
}

test('Helix finds the grammar, the queries and the server, with the set-ups of the docs', () => {
  const health = helix.run('hx', '--health', 'powershell');
  expect(health).toMatch(/✓.* posh/);
  for (const part of ['parser', 'Highlight queries', 'Textobject queries', 'Indent queries']) {
    expect(health).toMatch(new RegExp(`${part}: \\S*✓`));
  }
});

test('its screen has our colours, also those of locals', async () => {
  const editor = await open({ 'Release.psm1': FILES['Release.psm1'] });
  const due = {
    Canary: 'type.enum.variant',
    'Publish-Release': 'function',
    'Uploads a release': 'comment.block.documentation',
    "'eastus'": 'string',
    '10,': 'constant.numeric',
    $this: 'variable.builtin',
    '$Region at': 'variable.parameter',
    '`n': 'constant.character.escape',
  };
  const shown = () =>
    Object.fromEntries(Object.keys(due).map((text) => [text, editor.scopeOf(text)]));
  await expect.poll(shown, SOON).toEqual(due);
});

test.each([
  ['a block', 'if ($a) {', 'if ($a) {\n    next\n}\n'],
  ['a hashtable', '$a = @{', '$a = @{\n    next\n}\n'],
  ['parentheses', '$a = (', '$a = (\n    next\n)\n'],
  ['a pipe', 'Get-Item a |', 'Get-Item a |\n    next\n'],
  ['an operator', '$a = $b -and', '$a = $b -and\n    next\n'],
  ['an equals sign', '$a =', '$a =\n    next\n'],
  ['a comma', '$a = 1,', '$a = 1,\n    next\n'],
  ['a whole assignment', '$a = 1 + 2', '$a = 1 + 2\nnext\n'],
  ['a whole statement', 'Get-Item a', 'Get-Item a\nnext\n'],
])('a new line after %s gets its indent', async (_, typed, due) => {
  const editor = await open({ 'typed.ps1': '\n' });
  editor.press('i', typed, 'Enter', 'next');
  await expect.poll(editor.screen, SOON).toContain('next');
  await escape(editor);
  editor.press(':write', 'Enter');
  await expect.poll(editor.saved, SOON).toBe(due);
});

test('a text object takes a whole function', async () => {
  const editor = await open({ 'cut.ps1': "'before'\nfunction Get-It {\n  'inside'\n}\n'after'\n" });
  editor.press('3gg', 'maf', 'd');
  await expect.poll(editor.screen, SOON).toContain("'before'\n\n'after'\n");
});

test('the server gives a diagnostic, and a definition in another file', async () => {
  const editor = await open(FILES);
  await expect.poll(editor.screen, SOON).toContain('● 1');
  editor.press(']d');
  await expect.poll(editor.screen, SOON).toContain('unknown-parameter');

  editor.press('14gg', 'gd');
  await expect.poll(editor.screen, SOON).toContain('function Publish-Release {');
});
