import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onBothBackends, textAt } from './backends.js';

const SESSION = `Windows PowerShell (c) Don't {
PS C:\\Program Files> Get-Process |
>>   Sort-Object CPU
Handles  NPM(K)
-------  ------
[srv]: PS> function Get-It { $x = @'
>> one
>> '@ }
It's done: rm -r )
PS /home/me> Get-It`;

onBothBackends((powershell) => {
  const parse = (text, transcript = true) => powershell.parse(text, { transcript });
  const names = (script) => script.commands().map(({ name }) => name);
  const captured = (script, name) =>
    script
      .highlights()
      .filter(({ capture }) => capture === name)
      .map((highlight) => textAt(script, highlight));

  test('only what was typed is code, in positions of the whole text', () => {
    const script = parse(SESSION);
    expect(script.text).toBe(SESSION);
    expect(script.diagnostics()).toEqual([]);
    expect(names(script)).toEqual(['Get-Process', 'Sort-Object', 'Get-It']);
    expect(script.commands()[1].startPosition).toEqual({ row: 2, column: 5 });
    expect(textAt(script, script.symbols()[0].nameRange)).toBe('Get-It');
    expect(script.find('Get-It').map(({ startPosition }) => startPosition.row)).toEqual([5, 9]);
    expect(captured(script, 'prompt').join('·')).toBe(
      'PS C:\\Program Files> ·>> ·[srv]: PS> ·>> ·>> ·PS /home/me> ',
    );
    expect(captured(script, 'output')).toHaveLength(4);
    expect(captured(script, 'string').join('')).toBe("@'\none\n'@");
    expect(script.valueOf(script.root.descendantsOfType('verbatim_here_string')[0])).toBe('one');
    expect(script.toHtml().replace(/<[^>]*>/g, '')).toContain('PS /home/me&gt; Get-It');
    expect(new TextDecoder().decode(script.toBytes())).toBe(SESSION);
    expect(() => script.toStandard()).toThrow(/transcript/);
  });

  test.each([
    ...[
      'PS>',
      'PS > ',
      'PS C:\\>',
      'PS C:> ',
      'PS HKLM:\\Software> ',
      'PS /> ',
      'PS ~> ',
      'srv\\PS> ',
    ],
    ...['[DBG]: PS C:\\>> ', '[a.b]: [DBG]: PS C:\\x>> ', '[Process:15]: PS> ', '(venv) PS C:\\> '],
    ...['PS Microsoft.PowerShell.Core\\FileSystem::\\\\a\\b> ', 'C:\\PS> ', '  PS> ', '\ufeffPS> '],
  ])('%j is a prompt', (prompt) => {
    const script = parse(`${prompt}ls > a.txt\r\nb\r\n`);
    expect([names(script), captured(script, 'prompt')]).toEqual([['ls'], [prompt]]);
  });

  test.each([
    ['PS> a |\n  b\nc', 'a b'],
    ['PS> a | # d\n  b `\n -x\nc', 'a b'],
    ['PS> a\n  | b\nc', 'a b'],
    ['PS> $x =\n  a\nc', 'a'],
    ['PS> a {\n\n  b "}"\n}\nc', 'a b'],
    ['PS> a "$(b "{")\n"\nc', 'a b'],
    ['PS> if (a)\n{ b }\nelse { d }\nc', 'a b d'],
    ['PS> a\n>> b\n>>\nc\n>> d', 'a b'],
    ['PS> cd -\nc\nPS> ls *\nc', 'cd ls'],
    ["PS> a # it's (\nc')", 'a'],
    ['PS> a `(\nc)', 'a'],
    ['PS> a --% (\nc)', 'a'],
    ['PS> a\n{ c }\nPS is here -> c\n    PS C:\\> c\nPS>', 'a'],
    ['PS> a\nPS> using namespace System\nPS> b', 'a b'],
    ['a\nb', ''],
  ])('%j runs %j', (text, expected) => {
    const script = parse(text);
    expect([names(script).join(' '), script.diagnostics()]).toEqual([expected, []]);
  });

  test.each([
    ["a 'x", 'unclosed-string'],
    ['a "$(', 'unclosed-bracket'],
    ['a @{ x = 1', 'unclosed-bracket'],
    ["a @'", 'unclosed-string'],
    ['a <# x', 'unclosed-comment'],
    ['a |', 'missing-command'],
  ])('the error of %j stays in its command', (typed, code) => {
    const output = typed.endsWith('|') ? '' : 'ParserError: c\n';
    const script = parse(`PS C:\\> ${typed}\n${output}PS C:\\> b`);
    expect(names(script)).toEqual(['a', 'b']);
    expect(script.isReliable).toBe(false);
    expect(script.diagnostics()).toMatchObject([{ code, endPosition: { row: 0 } }]);
  });

  test.each([
    ['a\nps > b', 'a ps'],
    ['<#\n.EXAMPLE\nPS> c\n#>\na @"\nPS> c\n"@', 'a'],
    ['function f { a }\n\nPS> f\nc', 'a f'],
    ['PowerShell 7.6\nPS> a\nc', 'a'],
  ])("'auto' finds in %j the commands %j", (text, expected) => {
    expect(names(parse(text, 'auto')).join(' ')).toBe(expected);
  });

  const piece = fc.constantFrom(
    ...['\nPS> ', '\nPS C:\\> ', '\n>> ', '\n', '\r\n', 'a ', '$b', ' = 1', 'function f ', '>'],
    ...['|', '{', '}', '(', ')', "'", '"', "@'", "'@", '<#', '#>', '#', '`', '😀'],
  );
  const pieces = (maxLength) => fc.array(piece, { maxLength, size: 'max' }).map((a) => a.join(''));
  const views = (script) => [script.text, script.highlights(), script.diagnostics(), names(script)];

  test('an edit equals a fresh parse, a range equals the whole, and asides are never code', () => {
    const place = fc.nat(200);
    const check = (text, inserted, from, length, mode) => {
      const script = parse(`PS> ${text}`, mode);
      const before = script.highlights();
      const startIndex = from % (script.text.length + 1);
      const endIndex = Math.min(script.text.length, startIndex + (length % 6));
      const touches = (found) => found.startIndex < endIndex && startIndex < found.endIndex;
      expect(script.highlights({ startIndex, endIndex })).toEqual(before.filter(touches));

      script.edit({ startIndex, endIndex, text: inserted });
      const fresh = parse(script.text, mode);
      // Where a script has errors, Tree-sitter may recover otherwise after an edit.
      if (!fresh.root.hasError) expect(views(script)).toEqual(views(fresh));
      const asides = (of) => of.highlights().filter(({ capture }) => /^(prom|out)/.test(capture));
      expect(asides(script)).toEqual(asides(fresh));
      const inAside = ({ startIndex: at }) =>
        asides(fresh).some((aside) => aside.startIndex <= at && at < aside.endIndex);
      expect([...fresh.commands(), ...fresh.diagnostics()].filter(inAside)).toEqual([]);
    };
    const mode = fc.constantFrom(true, 'auto');
    const numRuns = Number(process.env.RUNS ?? 300);
    fc.assert(fc.property(pieces(14), pieces(2), place, place, mode, check), { numRuns, seed: 1 });
  });

  test('an edit reports the lines whose role it changes', () => {
    const script = parse('PS> a\nb\nc');
    const changed = script.edit({ startIndex: 5, endIndex: 5, text: ' |' });
    expect(names(script)).toEqual(['a', 'b']);
    expect(changed.at(-1).endIndex).toBeGreaterThanOrEqual('PS> a |\nb'.length);
  });
});
