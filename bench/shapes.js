// @ts-check
// Inputs that tend to make a parser slow or deep. Each function gives about `size` characters.

/**
 * @param {string} unit
 * @param {number} size
 */
const fill = (unit, size) => unit.repeat(Math.max(1, Math.floor(size / unit.length)));

/**
 * Nests 5,000 deep, as often as fits.
 * @param {string} open
 * @param {string} core
 * @param {string} close
 * @param {string} [prefix]
 * @param {string} [suffix]
 * @returns {(size: number) => string}
 */
const nested =
  (open, core, close, prefix = '', suffix = '') =>
  (size) =>
    fill(`${prefix}${open.repeat(5000)}${core}${close.repeat(5000)}${suffix}\n`, size);

/**
 * @param {number} size
 * @param {(random: number) => string} pick
 */
function generated(size, pick) {
  let [text, seed] = ['', 1];
  while (text.length < size)
    text += pick((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) >>> 16);
  return text;
}

const PROSE = [
  'the ',
  'parser, ',
  "isn't ",
  '(as ',
  'said) ',
  'if ',
  'for ',
  '"quoted" ',
  'done.\n',
  '- ',
  '1. ',
  'a & b ',
  '50% ',
];

/** @type {Record<string, (size: number) => string>} */
export const SHAPES = {
  statements: (size) => fill('$a = Get-Item x\n', size),
  functions: (size) => fill('<# .SYNOPSIS\nx #>\nfunction f($a) { $b = 1 }\n', size),
  array: (size) => `${fill('1, ', size)}1`,
  arguments: (size) => `cmd ${fill('-a b ', size)}`,
  'method arguments': (size) => `$a.M(${fill('1, ', size)}1)`,
  hashtable: (size) => `@{\n${generated(size, (random) => `k${random}x${random % 97} = 1\n`)}}`,
  'class members': (size) =>
    `class A {\n${fill('[int] $p\n[int] M() { return $this.p }\n', size)}}`,
  sum: (size) => `${fill('$a + ', size)}1`,
  'member chain': (size) => `$a${fill('.b()', size)}`,
  'assignment chain': (size) => `${fill('$a = ', size)}1`,
  'cast chain': (size) => `${fill('[int]', size)}1`,
  attributes: (size) => `${fill('[A()]', size)}param()`,
  pipeline: (size) => `${fill('a | ', size)}b`,
  'pipeline chain': (size) => `${fill('a && ', size)}b`,
  'elseif chain': (size) => `if (1) { }${fill(' elseif (1) { }', size)}`,
  'plain word': (size) => `cmd ${fill('a', size)}`,
  'glued word': (size) => `cmd ${fill("a$b'c'`t", size)}`,
  interpolation: (size) => `"${fill('a $b $(1) ', size)}"`,
  'comments before a pipe': (size) => `a\n${fill('# c\n', size)}| b`,
  'block comments before a pipe': (size) => `a\n${fill('<# c #>\n', size)}| b`,
  'blank lines before a pipe': (size) => `a${fill('\n', size)}| b`,
  'comments before else': (size) => `if (1) { }\n${fill('# c\n\n', size)}else { }`,
  'blank lines before else': (size) => `if (1) { }${fill('\n', size)}else { }`,
  regions: (size) => `${fill('#region a\n', size / 2)}${fill('#endregion\n', size / 2)}`,
  'wrapped command': (size) => `cmd @\n${fill('  -a b # c\n', size)}`,
  'nested parentheses': nested('(', '1', ')'),
  'nested blocks': nested('&{', 'a', '}'),
  'nested functions': nested('function f{', 'a', '}'),
  'nested hashtables': nested('@{a=', '1', '}'),
  'nested strings': nested('"$(', '1', ')"'),
  'nested types': nested('a[', 'b', ']', '[', ']'),
  'unclosed comments': (size) => fill('<# a\n', size),
  'one splat for many calls': (size) =>
    `$p = @{ ${fill('a = 1; ', size / 2)}}\n${fill('Should -Invoke @p\n', size / 2)}`,
  'one look-up for many calls': (size) =>
    `$c = gcm f ${fill('-a 1 ', size / 2)}\n${fill('& $c -a 1\n', size / 2)}`,
  'unclosed variables': (size) => fill('${a\n', size),
  'unclosed here-strings': (size) => fill('@"\n', size),
  'unclosed parentheses': (size) => fill('(', size),
  'unclosed blocks': (size) => fill('if (1) {\n', size),
  'stray closers': (size) => fill(') } ]\n', size),
  'broken lines': (size) => fill('$a $b $c\n', size),
  'one broken line': (size) => fill('$a (1) ', size),
  'stray closers after commands': (size) => fill('a )\n', size),
  'unclosed types': (size) => fill('[[', size),
  'unclosed interpolations': (size) => fill('"a $(\n', size),
  'unclosed methods': (size) => `class A {\n${fill('M($a) { if ($a) { }\n', size)}}`,
  'commands as keys': (size) => fill('@{ a &', size),
  prose: (size) => generated(size, (random) => PROSE[random % PROSE.length] ?? ''),
  'binary data': (size) => generated(size, (random) => String.fromCharCode(random % 256)),
};
