import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import loadAddon from 'node-gyp-build';
import NativeParser from 'tree-sitter';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Language, Parser, Query } from 'web-tree-sitter';
import * as vocabulary from '../grammar/vocabulary.js';
import { LISTS } from '../queries/source/lists.js';

const root = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(root, path), 'utf8');
const queryFiles = (folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.scm'))
    .map((name) => `${folder}/${name}`);

await Parser.init();
const wasm = await Language.load(join(root, 'tree-sitter-powershell.wasm'));

const RUNTIMES = [
  { name: 'web-tree-sitter', Parser, Query, language: wasm },
  {
    name: 'node-tree-sitter',
    Parser: NativeParser,
    Query: NativeParser.Query,
    language: loadAddon(root),
  },
];

/** Gives a function from a script to the matches of one query. */
function matcher(runtime, path) {
  const parser = new runtime.Parser();
  parser.setLanguage(runtime.language);
  // JavaScript's regexes lack the flag that Helix and Zed use.
  const query = new runtime.Query(runtime.language, read(path).replaceAll('"(?i)', '"'));
  return (script) => query.matches(parser.parse(script).rootNode);
}

const captured = (matches, name) =>
  matches.flatMap((match) => match.captures.filter((capture) => capture.name === name));
const texts = (matches, name) => captured(matches, name).map(({ node }) => node.text);

describe('the generator', () => {
  const generate = (folder, ...args) =>
    spawnSync(process.execPath, [join(folder, 'scripts/generate-queries.js'), ...args], {
      encoding: 'utf8',
    });

  test('has nothing to change', () => {
    expect(generate(root, '--check')).toMatchObject({ status: 0, stderr: '' });
  });

  test('reports a stale file, and mends it', () => {
    const copy = mkdtempSync(join(tmpdir(), 'posh-queries-'));
    onTestFinished(() => rmSync(copy, { recursive: true }));
    for (const path of ['package.json', 'grammar', 'queries', 'scripts/generate-queries.js']) {
      cpSync(join(root, path), join(copy, path), { recursive: true });
    }
    writeFileSync(join(copy, 'queries/helix/locals.scm'), '');
    expect(generate(copy, '--check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('locals.scm is stale'),
    });
    generate(copy);
    expect(generate(copy, '--check').status).toBe(0);
  });
});

test.each(['queries/neovim', 'queries/helix', 'queries/zed'].flatMap(queryFiles))(
  '%s compiles',
  (path) => {
    expect(() => matcher(RUNTIMES[0], path)).not.toThrow();
  },
);

test("Helix's indents set no scope, since no value suits both 25.07 and its main branch", () => {
  expect(read('queries/helix/indents.scm')).not.toContain('#set!');
});

test("Helix's indents have a wrapped condition", () => {
  const run = matcher(RUNTIMES[1], 'queries/helix/indents.scm');
  const indented = texts(run('if ($a -or\n$b) { }\nif (\n$c -or\n$d) { }'), 'indent');
  expect(indented.filter((text) => text !== '{ }')).toEqual(['$a -or\n$b']);
});

describe('the highlights', () => {
  const highlights = read('queries/highlights.scm');
  const tokensOf = (capture) =>
    [...highlights.matchAll(new RegExp(String.raw`^\[([^\]]*)\] @${capture}$`, 'gm'))].flatMap(
      ([, list]) => JSON.parse(`[${list.trim().split(/\s+/)}]`),
    );
  const nodeTypes = JSON.parse(read('src/node-types.json'));

  test('have the keywords of the grammar', () => {
    expect(tokensOf('keyword').sort()).toEqual([...vocabulary.KEYWORDS, 'node'].sort());
  });

  test('have the operators of the grammar', () => {
    const operators = Object.entries(vocabulary).flatMap(([name, value]) =>
      name.includes('OPERATOR') ? value : [],
    );
    expect(tokensOf('operator')).toEqual(expect.arrayContaining(operators));
  });

  test('leave no token plain', () => {
    const leaves = nodeTypes.filter((node) => !node.fields && !node.subtypes);
    const missing = leaves
      .map(({ type, named }) => (named ? `(${type})` : JSON.stringify(type)))
      .filter((leaf) => !highlights.includes(leaf));
    // These take the colour of their string.
    expect(missing.map((leaf) => leaf.replace(/\\/g, '')).sort()).toEqual([
      '""@"',
      '"\'@"',
      '"@""',
      '"@\'"',
      '(string_content)',
    ]);
  });

  test('have the help keywords of the scanner', () => {
    const words = read('src/scanner/help.h').match(/(?<=")[a-z]+(?=")/g);
    expect([...LISTS.HELP_SECTIONS, ...LISTS.HELP_SETTINGS].sort()).toEqual(words.sort());
  });
});

describe.each(RUNTIMES)('in $name', (runtime) => {
  describe('highlights.scm', () => {
    const run = matcher(runtime, 'queries/highlights.scm');

    test('knows automatic variables in any case', () => {
      const variables = [
        '$$',
        '$?',
        '$^',
        '$_',
        '${_}',
        ...LISTS.AUTOMATIC_VARIABLES.flatMap((name) => [`$${name}`, `$${name.toUpperCase()}`]),
      ];
      expect(texts(run(variables.join('\n')), 'variable.builtin')).toEqual(variables);
    });

    test('takes no other variable for one', () => {
      expect(texts(run('$hosts, $myArgs, $_x, $env:HOME, $truer'), 'variable.builtin')).toEqual([]);
    });

    test.each(['\n', '\r\n', '\r'])('tells help from other comments, with %j', (newline) => {
      const help = `<#${newline}  .Notes${newline}#>`;
      expect(
        texts(run(['# see .NOTES', '# .NOTESY', help].join(newline)), 'comment.documentation'),
      ).toEqual([help]);
    });

    test.each([
      ['<# .EXAMPLE #>', true],
      ['<#.EXAMPLE#>', true],
      ['## .NOTES ', true],
      ['# .PARAMETER Name', true],
      ['<# .EXAMPLE extra words #>', false],
      ['<# .PARAMETER #>', false],
      ['# .PARAMETER', false],
      ['# .NOTES#', false],
      ['<## .NOTES #>', false],
    ])('takes %j for help: %s', (comment, isHelp) => {
      expect(texts(run(comment), 'comment.documentation')).toEqual(isHelp ? [comment] : []);
    });
  });

  describe('injections.scm', () => {
    const run = matcher(runtime, 'queries/injections.scm');
    const injected = (script) =>
      run(script).map(
        (match) =>
          `${match.setProperties['injection.language']} ${texts([match], 'injection.content')}`,
      );

    test.each(vocabulary.REGEX_OPERATORS)('finds the regex after %s', (operator) => {
      expect(injected(`'left' ${operator.toUpperCase()} '^a+'`)).toEqual(['regex ^a+']);
    });

    test.each([
      ["$s -replace 'a+', 'two\nlines'", ['regex a+']],
      ['$s -match "^$prefix\\d"', ['regex ^', 'regex \\d']],
      ["$s -match @'\n(?x) a\n'@", ['regex (?x) a']],
      ["$s -like 'two\nlines'", []],
      ["ADD-TYPE -TypeDefinition @'\nclass A {}\n'@", ['csharp class A {}']],
      ['Add-Type -Name N -MemberDefinition:"\nint a;"', ['csharp \nint a;']],
      ["$code = @'\nclass A {}\n'@\n\nAdd-Type $code", ['csharp class A {}']],
      ["$code = @'\nint a;\n'@\n$t = Add-Type -MemberDefinition $code -Name N", ['csharp int a;']],
      ["$code = @'\nclass A {}\n'@\nAdd-Type $code | Out-Null", ['csharp class A {}']],
      ["$text = @'\nprose\n'@\nAdd-Type $code", []],
      ["Add-Type @'\nClass A\n'@ -Language VisualBasic", []],
      ["Write-Host @'\nprose\n'@", []],
      ["Add-Type -AssemblyName 'System.Web'", []],
    ])('%j', (script, expected) => {
      expect(injected(script)).toEqual(expected);
    });
  });

  describe('tags.scm', () => {
    const run = matcher(runtime, 'queries/tags.scm');
    const helpByName = (script) =>
      run(script)
        .filter((match) => match.captures.some(({ name }) => name.startsWith('definition.')))
        .map((match) => [...texts([match], 'name'), ...texts([match], 'doc')])
        .sort();
    const help = '<# .SYNOPSIS\ns\n.NOTES\nn #>';

    test.each([
      ['before it', `${help}\n\nfunction F { a }`, [['F', help]]],
      ['first in its body', `function F($p = (a)) {\n${help}\nparam()\nb }`, [['F', help]]],
      ['last in its body', `function F {\na\n${help}\n}`, [['F', help]]],
      ['in line comments', '# .SYNOPSIS\n# s\nfunction F { }', [['F', '# .SYNOPSIS', '# s']]],
      [
        'but not that of an inner one',
        `function F {\na\n${help}\nfunction G { }\n}`,
        [['F'], ['G', help]],
      ],
      ['but no other comment', '# a\nfunction F {\n# b\nc\n# d\n}', [['F']]],
      [
        'or a class and its members theirs',
        `${help}\nclass C {\n${help}\nM() { }\n$P }`,
        [['$P'], ['C', help], ['M', help]],
      ],
    ])('gives a function its help, %s', (_, script, expected) => {
      expect(helpByName(script)).toEqual(expected);
    });
  });

  test('locals.scm finds scopes, definitions and uses', () => {
    const matches = matcher(
      runtime,
      'queries/locals.scm',
    )('function F($a) { [int] $b = $c; $d, $e = 1; $f += 1; foreach ($g in $h) { } }');
    expect(texts(matches, 'local.definition')).toEqual(['$a', '$b', '$d', '$e', '$g']);
    expect(texts(matches, 'local.reference')).toEqual(expect.arrayContaining(['$c', '$f', '$h']));
    expect(captured(matches, 'local.scope').map(({ node }) => node.type)).toEqual([
      'program',
      'function_definition',
      'script_block',
    ]);
  });

  test('folds.scm finds what may hold lines', () => {
    const matches = matcher(runtime, 'queries/folds.scm')("<# a #> if ($b) { @{ c = @'\nd\n'@ } }");
    expect(captured(matches, 'fold').map(({ node }) => node.type)).toEqual([
      'comment',
      'block',
      'hashtable',
      'verbatim_here_string',
    ]);
  });

  test('indents.scm indents brackets and wrapped lines', () => {
    const run = matcher(runtime, 'queries/indents.scm');
    expect(texts(run('a |\nb\nc `\n-D\ne | f\n@(1)'), 'indent.begin')).toEqual([
      'a |\nb',
      'c `\n-D',
      '@(1)',
    ]);
    expect(texts(run('if ($a) { (1) }'), 'indent.branch')).toEqual([')', '}']);
  });

  test.each([
    ['$t =\nGet-Total', ['$t =\nGet-Total']],
    ['$s = 1 +\n2', ['$s = 1 +\n2']],
    ["$l = 'a',\n'b'", ["$l = 'a',\n'b'"]],
    ['$a = @(\n1\n) + 2', ['@(\n1\n)']],
    ['a `\n', ['`\n']],
  ])('indents.scm indents the value in %j', (script, expected) => {
    const matches = matcher(runtime, 'queries/indents.scm')(script);
    expect(texts(matches, 'indent.begin')).toEqual(expected);
  });

  test('textobjects.scm finds functions, their bodies and their parameters', () => {
    const matches = matcher(runtime, 'queries/textobjects.scm')('function F($a, $b) { $c; $d }');
    expect(texts(matches, 'function.outer')).toEqual(['function F($a, $b) { $c; $d }']);
    expect(texts(matches, 'function.inner').filter((text) => text !== ';')).toEqual(['$c', '$d']);
    expect(texts(matches, 'parameter.outer')).toEqual(['$a', ',', '$b']);
  });
});

describe("Zed's own queries", () => {
  const outline = matcher(RUNTIMES[0], 'queries/zed/outline.scm');

  test('outline definitions and tests', () => {
    const script =
      "filter F { }\nclass C { $P; M() { } }\nenum E { A }\nDescribe 'suite' { It 'works' { Get-It 'no' } }";
    expect(texts(outline(script), 'name')).toEqual([
      'F',
      'C',
      '$P',
      'M',
      'E',
      'A',
      "'suite'",
      "'works'",
    ]);
  });

  test.each([
    ["Describe -Name 'Cart' { It -Skip 'adds' { } }", ["'Cart'", "'adds'"]],
    ["DESCRIBE -Tag 'slow' 'Cart' { it -tag a -na adds -Test { } }", ["'Cart'", 'adds']],
    ["Context -Name:'a' { It $name -Skip:$no { } }", ["'a'", '$name']],
    ["It -Skip:$no 'a' { }; It -Pending -Tag t -Skip 'b' { }", ["'a'", "'b'"]],
    ["It 'a' -Tag 'b' -Skip { }; It -Fixture { } -Name 'c'", ["'a'", "'c'"]],
    ["It 'has no body'; It { }; Describe -Tag 'a' { }", []],
  ])('outline the tests of %j', (script, names) => {
    expect(texts(outline(script), 'name')).toEqual(names);
  });

  test('pair brackets', () => {
    const matches = matcher(RUNTIMES[0], 'queries/zed/brackets.scm')('@{ a = "$($b[0])" }');
    expect(
      matches.map(({ captures }) => captures.map(({ node }) => node.text).join('')).sort(),
    ).toEqual(['$()', '@{}', '[]']);
  });
});
