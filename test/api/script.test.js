import { createRequire } from 'node:module';
import { load, PoshError } from 'tree-sitter-posh';
import { expect, test } from 'vitest';
import { SHAPES } from '../../bench/shapes.js';
import { native, onBothBackends, outline, textAt, views, wasm } from './backends.js';

const failure = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

test('load() prefers the native back end, and each runs its own runtime', async () => {
  expect((await load()).backend).toBe('native');
  expect(native.parse('1').root.tree).toBeInstanceOf(
    createRequire(import.meta.url)('tree-sitter').Tree,
  );
  expect(wasm.parse('1').root.tree.delete).toBeTypeOf('function');
});

test('load() names a wrong back end and a WASM file that is not there', async () => {
  await expect(load({ backend: 'jvm' })).rejects.toEqual(failure('invalid-argument', /jvm/));
  await expect(load({ backend: 'wasm', grammarWasm: 'nowhere.wasm' })).rejects.toEqual(
    failure('backend-unavailable', /nowhere\.wasm/),
  );
});

onBothBackends((powershell) => {
  test('nodes have getters for their fields', () => {
    const [command] = powershell.parse('Get-Item a -Force').root.namedChildren;
    expect(command.nameNode.text).toBe('Get-Item');
    expect(command.argumentNodes.map(({ type }) => type)).toEqual([
      'bareword',
      'command_parameter',
    ]);
  });

  test('a wrong source or option is named', () => {
    expect(() => powershell.parse(42)).toThrow(
      failure('invalid-argument', /string or bytes, not number/),
    );
    expect(() => powershell.parse('', { target: '6' })).toThrow(
      failure('invalid-argument', /target must be '5.1' or '7.6'/),
    );
    expect(() => powershell.parse('', { proposal: true })).toThrow(
      failure('invalid-argument', /Unknown option proposal\./),
    );
  });

  test('queries run, with predicates and supertypes', () => {
    const script = powershell.parse('$a = 1; Get-A; Set-B');
    const texts = (query) => script.query(query).map(({ captures }) => captures[0].node.text);
    expect(texts('((command_name) @name (#match? @name "^Set"))')).toEqual(['Set-B']);
    expect(texts('(statement) @statement')).toEqual(['$a = 1', 'Get-A', 'Set-B']);
    expect(texts('(expression) @expression')).toEqual(['1']);
    expect(() => script.query('(no_such_node) @x')).toThrow(failure('invalid-query', /not valid/));
  });

  test('an edit gives the changed ranges, and every view follows it', () => {
    const script = powershell.parse('Get-A\nGet-B x\nGet-C');
    views(script);
    const ranges = script.edit({ startIndex: 6, endIndex: 6, text: '# ' });
    expect(ranges.map((range) => textAt(script, range).trim())).toEqual(['# Get-B x']);
    expect(views(script)).toEqual(views(powershell.parse('Get-A\n# Get-B x\nGet-C')));
  });

  test.each([
    ['$a = ', '1'],
    ['[A()]', 'param()'],
  ])('an edit deep in a chain of %j gives the whole script', (link, end) => {
    const script = powershell.parse(link.repeat(2000) + end);
    expect(script.edit({ startIndex: 9000, endIndex: 9000, text: ' ' })).toMatchObject([
      { startIndex: 0, endIndex: script.text.length },
    ]);
  });

  test('a long insertion is read whole, surrogate pairs too', () => {
    const script = powershell.parse('a');
    const text = `; b ${'😀x'.repeat(1000)} "$c"`;
    script.edit({ startIndex: 1, endIndex: 1, text });
    expect([script.root.text, outline(script)]).toEqual([
      `a${text}`,
      outline(powershell.parse(script.text)),
    ]);
  });

  test('an edit that keeps the shape of the tree still gives its own range', () => {
    const script = powershell.parse('$a = 1');
    expect(
      script.edit({ startIndex: 2, endIndex: 2, text: 'bc' }).map((range) => textAt(script, range)),
    ).toEqual(['bc']);
  });

  test.each([
    ['a reused statement leaves a gap before a postfix', 'break $a `\r\n.Name\n', 17, 18, ''],
    ['a wrapped command is not reused whole', 'a @\nb\n&& c', 0, 0, ' '],
    [
      'help ends a wrapped command no sooner in a reparse',
      'a @\nb\n<# .SYNOPSIS x #>\n',
      24,
      24,
      'c',
    ],
    [
      '`--%` continues a command after its reused arguments',
      '#Requires -OptionalFeature LineContinuation\na b c d e x2\n-f\n--% g',
      54,
      55,
      '',
    ],
    ['`else` joins an `if` across comments', 'if (1) { }\n\n# c\nels { }', 19, 19, 'e'],
  ])('%s', (_, text, startIndex, endIndex, inserted) => {
    const script = powershell.parse(text);
    script.edit({ startIndex, endIndex, text: inserted });
    expect(outline(script)).toEqual(outline(powershell.parse(script.text)));
  });

  test('a wrong edit changes nothing', () => {
    const script = powershell.parse('Get-A', { maxSize: 8 });
    expect(() => script.edit({ startIndex: 3, endIndex: 9, text: '' })).toThrow(
      failure('invalid-argument', /<= 5/),
    );
    expect(() => script.edit({ startIndex: 0, endIndex: 0, text: 'long text' })).toThrow(
      failure('too-large', /8 bytes/),
    );
    expect(script.commands().map(({ name }) => name)).toEqual(['Get-A']);
  });

  test('a command from before an edit has no node', () => {
    const script = powershell.parse('Get-A');
    const [command] = script.commands();
    script.edit({ startIndex: 0, endIndex: 0, text: '1; ' });
    expect(() => command.node).toThrow(failure('disposed', /before an edit/));
  });

  test('input above 32 MiB is refused, and the parser still works', () => {
    const size = 32 * 2 ** 20 + 1;
    for (const source of [new Uint8Array(size), ' '.repeat(size)])
      expect(() => powershell.parse(source)).toThrow(failure('too-large', /32 MiB.*maxSize/));
    expect(
      powershell.parse(`#${' '.repeat(size)}`, { maxSize: Infinity }).root.namedChildren[0].type,
    ).toBe('comment');
  });

  test('a parse stops at its time limit, and the parser still works', () => {
    expect(() => powershell.parse('$a = (1\n'.repeat(50_000), { timeoutMs: 0 })).toThrow(
      failure('timeout', /0 ms.*timeoutMs/),
    );
    expect(powershell.parse('Get-A').root.toString()).toBe(
      '(program (command name: (command_name)))',
    );
  });

  test('an edit that runs out of time leaves the script as it was', () => {
    const script = powershell.parse('Get-A', { timeoutMs: 0 });
    expect(() => script.edit({ startIndex: 0, endIndex: 0, text: '1\n'.repeat(50_000) })).toThrow(
      PoshError,
    );
    expect(views(script)).toEqual(views(powershell.parse('Get-A')));
  });

  test('use after dispose() throws, and disposing twice does not', () => {
    const script = powershell.parse('Get-A');
    views(script);
    script[Symbol.dispose]();
    script.dispose();
    const edit = { startIndex: 0, endIndex: 0, text: '' };
    for (const use of [
      () => script.root,
      () => views(script),
      () => script.valueOf(null),
      () => script.edit(edit),
      () => script.toStandard(),
      () => script.query('(_)'),
    ]) {
      expect(use).toThrow(failure('disposed', /disposed/));
    }
  });

  test.each(Object.keys(SHAPES))('no view overflows the stack on %s', (shape) => {
    const script = powershell.parse(SHAPES[shape](30_000), { proposals: true });
    const sizes = [
      script.diagnostics(),
      script.symbols(),
      script.references(),
      script.commands(),
      script.toHtml(),
    ].map(({ length }) => length);
    expect(sizes.at(-1)).toBeGreaterThan(script.text.length);
    script.dispose();
  });

  test('neighbouring errors stay apart, which keeps their number from costing quadratic time', () => {
    expect(
      powershell.parse('$a $b\n'.repeat(100)).root.children.filter(({ type }) => type === 'ERROR')
        .length,
    ).toBeGreaterThan(50);
  });
});

test('two thousand rounds of parse and dispose leave WASM memory flat', () => {
  const text = '#requires -Version 7\nfunction f($a) { "x $($a.b)" | Write-Host; if ( }\n'.repeat(
    3,
  );
  // A freed tree's place is used again, so the highest address that a tree gets shows the heap's growth.
  const round = () => {
    const script = wasm.parse(text);
    views(script);
    script.edit({ startIndex: 0, endIndex: 0, text: ' ' });
    const address = script.root.id;
    script.dispose();
    return address;
  };
  const before = process.memoryUsage().external;
  const addresses = Array.from({ length: 2000 }, round);
  expect(Math.max(...addresses.slice(1000))).toBeLessThanOrEqual(
    Math.max(...addresses.slice(0, 1000)) + 4096,
  );
  expect(process.memoryUsage().external - before).toBeLessThan(2 ** 23);
});
