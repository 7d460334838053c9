import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HARMLESS, RULES } from '../../bindings/typescript/effects/rules.ts';
import { native, onBothBackends, textAt, wasm } from './backends.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

const CASES = read('effects-cases.txt')
  .split('\n')
  .filter((line) => line && !line.startsWith('# '))
  .map((line) => line.replaceAll('⏎', '\n').split(/ ==> ?/));

const labelOf = ({ kind, name }) => (kind === 'code' ? kind : `${kind} ${name ?? '?'}`);

function effectsOf(text, options, powershell = wasm) {
  const script = powershell.parse(text, options);
  const labels = [...new Set(script.effects().map(labelOf))].sort();
  script.dispose();
  return labels;
}

test.each(CASES)('%s', (text, expected) => {
  expect(effectsOf(text)).toEqual(expected.split(', ').filter(Boolean).sort());
});

test('both back ends agree, and every case is reliable', () => {
  for (const [text] of CASES) {
    const [a, b] = [native.parse(text), wasm.parse(text)];
    expect([text, a.isReliable, a.effects()]).toEqual([text, true, b.effects()]);
    b.dispose();
  }
});

test('each node type is either harmless or has a rule', () => {
  const types = JSON.parse(read('../../src/node-types.json'))
    .filter(({ named, subtypes }) => named && !subtypes)
    .map(({ type }) => type);
  expect([...HARMLESS, ...Object.keys(RULES)].sort()).toEqual(types.sort());
});

test('a type in neither list gives code', () => {
  const script = wasm.parse('a )');
  const [{ node }] = script.query('(ERROR) @error')[0].captures;
  const { startIndex, endIndex } = node;
  expect(script.effects()).toContainEqual(
    expect.objectContaining({ kind: 'code', startIndex, endIndex }),
  );
});

test('the target and the system decide on aliases', () => {
  const line = 'curl; ls; gcim';
  expect([{}, { target: '5.1' }, { system: 'unix' }].map((on) => effectsOf(line, on))).toEqual([
    ['command Get-ChildItem', 'command Get-CimInstance', 'command curl'],
    ['command Get-ChildItem', 'command Get-CimInstance', 'command Invoke-WebRequest'],
    ['command curl', 'command gcim', 'command ls'],
  ]);
  expect(() => wasm.parse('', { system: 'beos' })).toThrow("must be 'windows' or 'unix'");
});

test.each([
  ['a pattern that Unix expands', 'pwsh -c echo *', { system: 'unix' }],
  ['quotes that 5.1 passes unescaped', `pwsh -c 'echo "a;b"'`, { target: '5.1' }],
  ['an escape that 5.1 lacks', 'iex "i`ex a"', { target: '5.1' }],
  ['proposed syntax', 'iex "a @`n b"', { proposals: true }],
])('nested text with %s is code', (_, text, options) => {
  expect(effectsOf(text, options)).toContain('code');
});

test('text is followed eight levels deep, and past that it is code', () => {
  const nested = (depth) => `${'pwsh -c '.repeat(depth)}git`;
  expect(effectsOf(nested(8))).toEqual(['command git', 'command pwsh']);
  expect(effectsOf(nested(9))).toEqual(['code', 'command pwsh']);
});

test('too many definitions of a name give no wrong answer', () => {
  expect(effectsOf(`${'sal g git;'.repeat(40)} sal g npm; g a`)).toContain('code');
});

onBothBackends((powershell) => {
  test('effects are in order, and nested ones have the range of their command', () => {
    const script = powershell.parse('$a.b = 1\niex "1 > c" 2> d');
    expect(script.effects().map((effect) => [labelOf(effect), textAt(script, effect)])).toEqual([
      ['property b', '$a.b'],
      ['command Invoke-Expression', 'iex "1 > c" 2> d'],
      ['file c', 'iex "1 > c" 2> d'],
      ['file d', '2> d'],
    ]);
  });

  test('a deep tree is no trouble', () => {
    const text = `function git { }; ${'& { '.repeat(5000)}git; npm${' }'.repeat(5000)}`;
    expect(effectsOf(text, {}, powershell)).toEqual(['command npm', 'session git']);
  });

  const latin1 = (text) => Buffer.from(text, 'latin1');
  const LEGACY = { target: '5.1' };

  test.each([
    ['if (', {}, 'syntax-error'],
    ['a @\n  b', {}, 'proposed-syntax'],
    ['a `u{2d}-% <#\nb\n#> c', {}, 'read-otherwise'],
    ['0b1', LEGACY, 'read-otherwise'],
    ['clean { }', LEGACY, 'read-otherwise'],
    ['configuration c { a b { c = 1 } }', {}, 'dsc-resource'],
    ['\ufeff#;b', {}, 'byte-order-mark'],
    [Buffer.from('\ufeff\ufeff#;b'), {}, 'byte-order-mark'],
    [latin1('echo \x93; b; \x94'), {}, 'decoded-otherwise'],
    [latin1('echo \x93a > b\x94'), {}, 'decoded-otherwise'],
    [latin1('ri \x93a b\x94'), { encoding: 'windows-1252' }, 'decoded-otherwise'],
    [Buffer.from('echo "a—;b;#"'), LEGACY, 'decoded-otherwise'],
    [Buffer.from(`iex 'echo "a—;b;#"'`), LEGACY, 'decoded-otherwise'],
    [Buffer.from('git', 'utf16le'), {}, 'decoded-otherwise'],
  ])('%s with %j is in doubt: %s', (source, options, code) => {
    const script = powershell.parse(source, options);
    expect(script.isReliable).toBe(false);
    expect(script.doubts()).toMatchObject([{ code, message: expect.stringMatching(/\w \w/) }]);
    expect(script.effects().map(labelOf)).toContain('code');
  });

  test.each([
    [Buffer.from('\ufeff#;b'), {}],
    [Buffer.from('\ufeffecho "a—;b;#"'), LEGACY],
    [Buffer.from('echo "a—;b;#"'), {}],
    [Buffer.from('echo "café" # —'), LEGACY],
    [latin1('echo "caf\xe9" # \x93'), {}],
    [latin1('echo \x93; b; \x94'), LEGACY],
    ['a && b', LEGACY],
  ])('%s with %j is reliable', (source, options) => {
    expect(powershell.parse(source, options).doubts()).toEqual([]);
  });

  test('an edit that the encoding cannot hold leaves a script to vet', () => {
    const script = powershell.parse(latin1('echo caf\xe9'), { encoding: 'windows-1252' });
    script.edit({ startIndex: 5, endIndex: 5, text: '日' });
    expect(() => script.toBytes()).toThrow();
    expect(script.isReliable).toBe(true);
  });

  test('the doubt about the bytes follows edits', () => {
    const script = powershell.parse(Buffer.from('echo "a;b;#"'), LEGACY);
    script.edit({ startIndex: 7, endIndex: 7, text: '—' });
    expect(script.doubts().map((doubt) => textAt(script, doubt))).toEqual(['—']);
  });
});
