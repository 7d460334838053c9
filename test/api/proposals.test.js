import { ScriptSyntaxError } from 'tree-sitter-posh';
import { expect, test } from 'vitest';
import { onBothBackends, outline, textAt } from './backends.js';

const FEATURE = '#Requires -OptionalFeature LineContinuation\n';
const SEMICOLON = '#Requires -CommandTermination Semicolon\n';

onBothBackends((powershell) => {
  test.each([
    ['a @\n b` \n c', 'a `\n b`  `\n c'],
    ['a @\n #requiresx\n c', 'a `\n <#requiresx #> `\n c'],
    ['a @\n  -b c\n  d\n\ne', 'a `\n  -b c `\n  d\n\ne'],
    [
      'a @ # one\r\n  # two #> x\r\n  b # three\r\n| c',
      'a <# one #> `\r\n  <# two # > x #> `\r\n  b # three\r\n| c',
    ],
    ['a @\n  { b\n  c }\n  -d:\n  1\n  && e', 'a `\n  { b\n  c } `\n  -d: `\n  1 `\n  && e'],
    [
      `${FEATURE}a\n  -b\n  @c\n  --% d\ne ...\n  f`,
      '# Requires -OptionalFeature LineContinuation\na `\n  -b `\n  @c `\n  --% d\ne `\n  f',
    ],
    [
      `${FEATURE}a -{\n  b\n\n  c\n}\nd -{e}f`,
      '# Requires -OptionalFeature LineContinuation\na `\n  b `\n `\n  c\n\nd  e f',
    ],
    [
      `${FEATURE}a -{\n  b\n} | c`,
      '# Requires -OptionalFeature LineContinuation\na `\n  b `\n | c',
    ],
    [
      `a\n${SEMICOLON}$b\n  + 1;\nif ($b) {\n  c\n  d\n}\nelse { }`,
      'a\n# Requires -CommandTermination Semicolon\n$b `\n  + 1;\nif ($b) {\n  c `\n  d\n}\nelse { }',
    ],
    [
      '#Requires -Version 7 -OptionalFeature LineContinuation\na\n  -b',
      '#Requires -Version 7 # -OptionalFeature LineContinuation\na `\n  -b',
    ],
  ])('%j is lowered line for line', (text, standard) => {
    expect(powershell.parse(text).toStandard()).toBe(standard);
    expect(powershell.parse(standard).diagnostics()).toEqual([]);
  });

  test('a script without proposals comes back unchanged, even one that PowerShell refuses for its meaning', () => {
    const text = 'a `\r\n  b |\n c # @\n1 = 2';
    expect(powershell.parse(text).toStandard()).toBe(text);
  });

  test('a script with a syntax error is refused, with its diagnostics', () => {
    const lower = () => powershell.parse('a @\n  (b').toStandard();
    expect(lower).toThrow(ScriptSyntaxError);
    expect(lower).toThrow(
      expect.objectContaining({
        diagnostics: [expect.objectContaining({ code: 'unclosed-bracket' })],
      }),
    );
  });

  test.each([
    [`${FEATURE}a -{ --% b\n} c`, /Line \d has no standard form/],
    ['a @\n#requires -Version 7\nb', /#Requires on line 2/],
  ])('%j has no standard form, and says so', (text, message) => {
    expect(() => powershell.parse(text).toStandard()).toThrow(message);
  });

  test('without the option each use is an error that names lower; with it none is, and the tree is the same', () => {
    const text = `${FEATURE}a\n  -b\n  -c\nd @\n  e\n\nf -{\n}\ng ...\n  h`;
    const [refused, accepted] = [
      powershell.parse(text),
      powershell.parse(text, { proposals: true }),
    ];
    expect(refused.diagnostics().map((diagnostic) => textAt(refused, diagnostic))).toEqual([
      FEATURE.trim(),
      '-b',
      '@',
      '-{',
      '...',
    ]);
    for (const { severity, message } of refused.diagnostics())
      expect(`${severity} ${message}`).toMatch(/^error .*PowerShell will refuse.*lower/);
    expect(accepted.diagnostics()).toEqual([]);
    expect(outline(accepted)).toEqual(outline(refused));
  });

  test.each([FEATURE, SEMICOLON])('typing and deleting %j reparses the rest', (directive) => {
    const script = powershell.parse('a\n-b\nif (1) { c\n-d }');
    const count = () => script.commands().length;
    for (const [at, character] of [...directive].entries()) {
      script.edit(
        at
          ? { startIndex: at - 1, endIndex: at - 1, text: directive[at - 1] }
          : { startIndex: 0, endIndex: 0, text: '\n' },
      );
      expect(outline(script), character).toEqual(outline(powershell.parse(script.text)));
    }
    expect(count()).toBe(2);
    script.edit({ startIndex: 1, endIndex: 2, text: '' });
    expect(count()).toBe(4);
  });
});
