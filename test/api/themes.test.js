import rehypeStringify from 'rehype-stringify';
import { bundledThemes, createHighlighter } from 'shiki';
import { load } from 'tree-sitter-posh';
import { unified } from 'unified';
import { expect, test } from 'vitest';

const powershell = await load();
const themeNamed = async (name) => (await bundledThemes[name]()).default;
const [light, dark] = await Promise.all(['github-light', 'github-dark'].map(themeNamed));
const rule = (scope, foreground, fontStyle) => ({ scope, settings: { foreground, fontStyle } });
const styleOf = (text, theme) => powershell.parse(text).tokens({ theme })[0][0].style;

test('tokens hold the whole text, by line', () => {
  const text = "<# a\r\nb #> 'c\n\n'\r`\r\n";
  const lines = powershell.parse(text).tokens();
  expect(lines.map((line) => line.map((token) => token.text).join('·'))).toEqual([
    '<# a',
    "b #>· ·'c",
    '',
    "'",
    '`',
    '',
  ]);
  for (const token of lines.flat())
    expect(text.slice(token.startIndex, token.endIndex)).toBe(token.text);
  expect(lines[1].map(({ capture }) => capture)).toEqual(['comment', undefined, 'string']);
});

test.each([
  ['the longer selector', [rule('comment.line', '#111'), rule('comment', '#222')], '#111'],
  ['the later of equals', [rule('comment', '#111'), rule(['a', 'b, comment'], '#222')], '#222'],
  ['one inside the root', [rule('source comment', '#111'), rule('comment', '#222')], '#111'],
  ['none for another language', [rule(undefined, '#111'), rule('source.js comment', '#2')], '#111'],
  ['none for part of a word', [rule('source', '#111'), rule('comm', '#222')], '#111'],
])('a theme applies %s', (_, tokenColors, color) => {
  expect(styleOf('# a', { tokenColors }).color).toBe(color);
});

test('colour and font style come each from its own closest rule', () => {
  const settings = [rule('comment', '#111', 'bold'), rule('comment.line', undefined, 'italic')];
  expect(styleOf('# a', { settings })).toEqual({ color: '#111', fontStyles: ['italic'] });
});

test('what both tell apart has the colour that Shiki gives it', async () => {
  const text = "function Get-A { if ($name -eq 12) { Get-Item 'text' } } # note";
  const names = ['dark-plus', 'github-light', 'dracula', 'nord', 'one-dark-pro', 'monokai'];
  const shiki = await createHighlighter({ themes: names, langs: ['powershell'] });
  for (const name of names) {
    const ours = powershell.parse(text).tokens({ theme: await themeNamed(name) })[0];
    // On a busy machine Shiki would give up in the middle of the line.
    const options = { lang: 'powershell', theme: name, tokenizeTimeLimit: 0 };
    const theirs = shiki.codeToTokensBase(text, options)[0];
    for (const word of ['function', 'Get-A', 'if', 'name', '-eq', '12', 'Get-I', 'text', 'note']) {
      const index = text.indexOf(word);
      const due = theirs.findLast(({ offset }) => offset <= index).color.toLowerCase();
      const given = ours.find(({ endIndex }) => endIndex > index).style.color.toLowerCase();
      expect(given, `${word} in ${name}`).toBe(due);
    }
  }
});

test('every theme of Shiki gives several colours', async () => {
  const script = powershell.parse("if ($a) { Get-Item 'b' 1 } # c");
  for (const name of Object.keys(bundledThemes)) {
    const colours = script.toHtml({ theme: await themeNamed(name) }).match(/"color:[^;"]+/g);
    expect(new Set(colours).size, name).toBeGreaterThan(2);
  }
});

test('a pair gives both colours', () => {
  const script = powershell.parse('if');
  const html = script.toHtml({ theme: { light, dark } });
  expect(html).toContain('color-scheme:var(--ps-scheme,light dark)');
  expect(html).toContain('background-color:light-dark(#fff,#24292e)');
  expect(html).toContain('<span style="color:light-dark(#d73a49,#f97583)">if</span>');
  expect(() => script.toAnsi({ theme: { light, dark } })).toThrow(/one theme/);
});

test('a terminal gets true colours, closed on each line', () => {
  const theme = { bg: '#000', tokenColors: [rule('comment', '#ff000080', 'italic')] };
  expect(powershell.parse('<#\r\n\x1b#>\n').toAnsi({ theme })).toBe(
    '\x1b[3;38;2;128;0;0m<#\x1b[0m\r\n\x1b[3;38;2;128;0;0m␛#>\x1b[0m\n',
  );
});

test("a theme's values never become markup, CSS or a control code", () => {
  const script = powershell.parse('# a');
  const plain = { tokenColors: [] };
  for (const bad of ['"><script>', 'red;position:fixed', 'url(x)', '#fff\x1b[2J', '#fff\n', 7]) {
    const colors = { 'editor.foreground': bad, 'editor.background': bad };
    const theme = { name: bad, fg: bad, colors, tokenColors: [rule('comment', bad, bad), null] };
    expect(script.toHtml({ theme })).toBe(script.toHtml({ theme: plain }));
    expect(script.toAnsi({ theme })).toBe(script.toAnsi({ theme: plain }));
  }
});

test.each([
  [{ theme: 'nord' }, /not its name/],
  [{ theme: {} }, /tokenColors/],
  [{ theme: { light } }, /tokenColors/],
  [{ theme: null }, /tokenColors/],
  [{ themes: light }, /Unknown option themes/],
  [{ markedLines: '1-2' }, /markedLines/],
])('refuses wrong options, case %#', (options, message) => {
  expect(() => powershell.parse('a').toHtml(options)).toThrow(message);
});

test('the tree has numbered and marked lines', () => {
  const tree = powershell.parse('a\n\nb\n').toHast({ lineNumbers: true, markedLines: [3, 9] });
  const lines = tree.children[0].children[0].children.filter(({ type }) => type === 'element');
  expect(lines.map(({ children }) => children[0].children[0].value)).toEqual(['1', '2', '3']);
  expect(lines.map(({ properties }) => properties.className.includes('ps-marked'))).toEqual([
    false,
    false,
    true,
  ]);
});

test('toHtml() writes the tree as rehype does, with what a caller has wrapped', () => {
  const transformToken = (node, { startIndex, capture }) => {
    const properties = { href: `#at-${startIndex}`, dataCapture: capture };
    if (capture === 'variable')
      return { type: 'element', tagName: 'a', properties, children: [node] };
  };
  const options = { theme: dark, lineNumbers: true, markedLines: [1], transformToken };
  const script = powershell.parse('ls $a\n# \u202e');
  const html = script.toHtml(options);
  expect(html).toBe(
    unified()
      .use(rehypeStringify, { characterReferences: { useNamedReferences: true } })
      .stringify(script.toHast(options))
      .replace('202E>', '202E&gt;'),
  );
  expect(html).toContain('<a href="#at-3" data-capture="variable"><span');
  expect(html).toContain('&lt;U+202E&gt;');
});
