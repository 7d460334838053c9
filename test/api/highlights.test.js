import { readFileSync } from 'node:fs';
import { STYLE_SHEET, THEME } from 'tree-sitter-posh';
import { expect, test } from 'vitest';
import { onBothBackends, textAt } from './backends.js';
import { CORPUS } from './corpus.js';

const QUERY = readFileSync(new URL('../../queries/highlights.scm', import.meta.url), 'utf8');

/** Each character's capture, by the runtime's own query engine. */
function coloursByRuntime(script) {
  const captures = script
    .query(QUERY)
    .flatMap(({ pattern, captures }) =>
      captures.map(({ name, node }) => ({ name, node, pattern })),
    );
  const resets = script.root
    .descendantsOfType('subexpression')
    .map((node) => ({ node, pattern: Infinity }));
  const size = ({ node }) => node.endIndex - node.startIndex;
  const colours = new Array(script.text.length).fill(undefined);
  const outermostFirst = (a, b) =>
    size(b) - size(a) || b.node.descendantCount - a.node.descendantCount || a.pattern - b.pattern;
  for (const { name, node } of [...captures, ...resets].sort(outermostFirst))
    colours.fill(name, node.startIndex, node.endIndex);
  return colours;
}

test('the theme has a colour for each kind of capture but punctuation', () => {
  const kinds = new Set([...QUERY.matchAll(/[)\]"] @([a-z]+)/g)].map((match) => match[1]));
  expect([...kinds].filter((kind) => !THEME[kind])).toEqual(['punctuation']);
  expect(STYLE_SHEET).toContain('.ps-variable-builtin {');
});

onBothBackends((powershell) => {
  test('highlights() equals queries/highlights.scm on the whole corpus, in order and without overlap', () => {
    expect(CORPUS.length).toBeGreaterThan(300);
    for (const text of CORPUS) {
      const script = powershell.parse(text);
      const colours = new Array(text.length).fill(undefined);
      let end = 0;
      for (const { capture, startIndex, endIndex } of script.highlights()) {
        expect(end <= startIndex && startIndex < endIndex, text).toBe(true);
        colours.fill(capture, startIndex, (end = endIndex));
      }
      expect(colours, text).toEqual(coloursByRuntime(script));
    }
  });

  test.each([
    ['# .SYNOPSIS\n# One.\n\n# Two.', 'help keyword help comment'],
    ['<# .EXAMPLE extra words #>', 'comment'],
  ])('help in %j is as PowerShell has it', (text, expected) => {
    const captures = powershell
      .parse(text)
      .highlights()
      .map(({ capture }) => capture);
    expect(captures.join(' ').replaceAll('comment.documentation', 'help')).toBe(expected);
  });

  test('positions count UTF-16 units and line feeds', () => {
    expect(powershell.parse("'😀'\r\n'😀'; $a").highlights().at(-1)).toEqual({
      capture: 'variable',
      startIndex: 12,
      endIndex: 14,
      startPosition: { row: 1, column: 6 },
      endPosition: { row: 1, column: 8 },
    });
  });

  test.each([
    ['"a\nb $c', 'string'],
    ["'a\nb", 'string'],
    ['@"\na\nb', 'string'],
    ['<# a\nb', 'comment'],
  ])('unclosed %j is coloured as what it is', (opened, capture) => {
    const script = powershell.parse(`if (1) { f (${opened} end`);
    const last = script.highlights().at(-1);
    expect([last.capture, last.endIndex]).toEqual([capture, script.text.length]);
    expect(textAt(script, last)).toMatch(/ end$/);
  });

  test('an escape keeps a whole character wherever the runtime splits its input', () => {
    for (const length of [5116, 5117, 5118, 32765, 32766]) {
      const script = powershell.parse(`"${'a'.repeat(length)}\`😀"`);
      expect(textAt(script, script.highlights()[1])).toBe('`😀');
    }
  });

  test("a script's text never becomes markup or a control code", () => {
    const script = powershell.parse("echo '</pre><script>&\"' # \x1b]0;x\x07 \u009b \u202e\rnext");
    expect(script.toHtml().replace(/<\/?(?:pre|code|span)[^>]*>/g, '')).toBe(
      'echo &#39;&lt;/pre&gt;&lt;script&gt;&amp;&quot;&#39; # ␛]0;x␇ &lt;U+009B&gt; &lt;U+202E&gt;\nnext',
    );
    // eslint-disable-next-line no-control-regex
    expect(script.toAnsi().replace(/\x1b\[[\d;]+m/g, '')).toBe(
      "echo '</pre><script>&\"' # ␛]0;x␇ <U+009B> <U+202E>\nnext",
    );
  });
});
