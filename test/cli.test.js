import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { CAN_LINK_FILES } from './system.js';

const root = join(import.meta.dirname, '..');
const cli = join(root, 'dist', 'cli.js');
const folder = mkdtempSync(join(tmpdir(), 'posh-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

mkdirSync(join(folder, 'lib', 'node_modules'), { recursive: true });
writeFileSync(join(folder, 'lib', 'a.psm1'), 'function Get-A { gci }\n');
writeFileSync(join(folder, 'lib', 'b.ps1'), Buffer.from('\ufeff1\r  get-a\r', 'utf16le'));
writeFileSync(join(folder, 'lib', 'node_modules', 'c.ps1'), 'Get-A');
writeFileSync(join(folder, 'lib', 'notes.txt'), 'Get-A');

function run(args, input = '', env = {}, encoding = 'utf8') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], {
    cwd: folder,
    input,
    env,
    encoding,
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr: stderr.toString() };
}

describe.each(['native', 'wasm'])('%s', (backend) => {
  const call = (args, ...rest) => run([...args, '--backend', backend], ...rest);

  test('check points at the fault', () => {
    expect(call(['check'], 'a\n\t$日本 = @{ k = 1; K = 2 }')).toEqual({
      status: 1,
      stderr: '',
      stdout:
        '<stdin>:2:18: error duplicate-key: the key `K` is already on line 2\n  \t$日本 = @{ k = 1; K = 2 }\n  \t                  ^\n',
    });
  });

  test('a warning alone leaves the status 0', () => {
    const { status, stdout } = call(['check', '--json', '-'], 'a\n  -b');
    expect([status, JSON.parse(stdout)]).toMatchObject([
      0,
      [{ path: '<stdin>', line: 2, column: 3, severity: 'warning', code: 'forgotten-backtick' }],
    ]);
  });

  test('parse prints the tree, as text or JSON', () => {
    expect(call(['parse'], '-$a').stdout).toBe(
      '(program [0, 0] - [0, 3]\n  (unary_expression [0, 0] - [0, 3]\n    operator: ("-" [0, 0] - [0, 1])\n    operand: (variable [0, 1] - [0, 3] "$a")))\n',
    );
    expect(JSON.parse(call(['parse', '--json'], '$a').stdout)).toMatchObject({
      type: 'program',
      children: [{ type: 'variable', text: '$a', endIndex: 2 }],
    });
  });

  test("find searches a folder's scripts, in any encoding and with any line ends", () => {
    expect(call(['find', 'GET-A', 'lib']).stdout).toBe(
      `lib${sep}a.psm1:1:10: definition function: function Get-A { gci }\nlib${sep}b.ps1:2:3: reference call: get-a\n`,
    );
  });
});

test('symbols and commands print lists', () => {
  expect(run(['symbols'], '# .SYNOPSIS\n# Hi\nfunction f($a) { }').stdout).toBe(
    'function f  line 3: Hi\n  parameter a  line 3\n',
  );
  expect(run(['commands'], 'gci; & $x y').stdout).toBe(
    '<stdin>:1:1: gci (Get-ChildItem)\n<stdin>:1:6: (known only at run time) & $x y\n',
  );
  expect(run(['symbols', '--json']).stdout).toBe('[]\n');
});

test('commands says when its list is unreliable', () => {
  const { status, stdout, stderr } = run(['commands', '--json'], 'a; if (');
  expect([status, JSON.parse(stdout)[0].isReliable, stderr]).toEqual([
    1,
    false,
    expect.stringContaining('may be incomplete'),
  ]);
});

test('--proposals and --target reach the checks', () => {
  expect(
    [['check'], ['check', '--proposals'], ['check', '--proposals', '--target', '5.1']].map(
      (args) => run(args, 'a @\nb && c').status,
    ),
  ).toEqual([1, 0, 1]);
});

test('colour follows FORCE_COLOR and NO_COLOR, and stays out of a pipe', () => {
  const outputs = [{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '0' }, { NO_COLOR: '1' }].map(
    (env) => run(['highlight'], '$a\n', env).stdout,
  );
  expect(outputs).toEqual(['$a\n', '\x1b[36m$a\x1b[0m\n', '$a\n', '$a\n']);
});

// The terminal comes from util-linux's `script`.
test.runIf(process.platform === 'linux')(
  'a terminal gets colour unless NO_COLOR is set, and progress for a long run',
  () => {
    writeFileSync(join(folder, 'long.ps1'), '$a = 1\n'.repeat(50_000));
    const onTerminal = (command, env = {}) =>
      spawnSync('script', ['-qec', `${process.execPath} ${cli} ${command}`, '/dev/null'], {
        cwd: folder,
        encoding: 'utf8',
        env: { PATH: process.env.PATH, TERM: 'xterm', ...env },
      }).stdout;
    expect(onTerminal('highlight lib/a.psm1')).toContain('\x1b[35mfunction');
    expect(onTerminal('highlight lib/a.psm1', { NO_COLOR: '1' })).not.toContain('\x1b');
    expect(onTerminal(`check ${'long.ps1 '.repeat(8)}`)).toMatch(/\r\d\/8 files/);
  },
);

test.each([
  'highlight',
  'highlight --html',
  'parse',
  'parse --json',
  'check',
  'symbols',
  'symbols --json',
  'commands',
  'find x',
])('%s prints no control code from a script', (command) => {
  const { stdout, stderr } = run(
    command.split(' '),
    'function a\x1b[2J\u009b { $x; b\x07 }\n1 \x1b',
  );
  expect(stdout).not.toBe('');
  // eslint-disable-next-line no-control-regex
  expect(stdout + stderr).not.toMatch(/[\x07\x1b\u009b]/);
});

test('highlight --html gives one page for several files', () => {
  expect(run(['highlight', '--html', 'lib']).stdout).toMatch(
    /^<!doctype html>[^]*<h2>lib[\\/]a.psm1<\/h2>[^]*<h2>lib[\\/]b.ps1<\/h2>[^]*<\/html>\n$/,
  );
});

test.each(['parse', 'symbols'])('%s --json copes with deep nesting', (command) => {
  expect(
    run([command, '--json'], `${'function f {'.repeat(5000)}${'}'.repeat(5000)}`),
  ).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`), []],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), []],
  [
    'UTF-32',
    (text) =>
      Buffer.from(
        Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)).buffer,
      ),
    [],
  ],
  ['Windows-1252', (text) => Buffer.from(text.replace('é', '\x80\xe9'), 'latin1'), []],
  [
    'Shift JIS',
    (text) => Buffer.from(text.replace('é', '\x93\xfa'), 'latin1'),
    ['--encoding', 'shift_jis'],
  ],
])('lower keeps %s and its line ends', (_, encode, flags) => {
  expect(run(['lower', ...flags], encode('a @\r\n  é\r\n'), {}, 'buffer')).toEqual({
    status: 0,
    stdout: encode('a `\r\n  é\r\n'),
    stderr: '',
  });
});

test('lower refuses a broken script, and one whose bytes it would lose', () => {
  expect(run(['lower'], 'a @\n(')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('<stdin>:2:1: error unclosed-bracket'),
  });
  expect(run(['lower'], Buffer.from('\xef\xbb\xbfa @\n\xff', 'latin1'))).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('would lose them'),
  });
});

test('an unreadable file is reported, and the others still run', () => {
  expect(run(['commands', 'absent.ps1', 'lib/a.psm1'])).toEqual({
    status: 2,
    stdout: 'lib/a.psm1:1:18: gci (Get-ChildItem)\n',
    stderr: 'tree-sitter-posh: absent.ps1: no such file or directory\n',
  });
});

test.runIf(CAN_LINK_FILES)('so is a broken link in a folder', () => {
  mkdirSync(join(folder, 'links'));
  symlinkSync('nowhere', join(folder, 'links', 'broken.ps1'));
  expect(run(['commands', 'links', 'lib/a.psm1'])).toEqual({
    status: 2,
    stdout: 'lib/a.psm1:1:18: gci (Get-ChildItem)\n',
    stderr: `tree-sitter-posh: links${sep}broken.ps1: no such file or directory\n`,
  });
});

test.each([
  [[], 'missing a command'],
  [['frob'], 'unknown command "frob"'],
  [['find'], 'find needs the NAME'],
  [['check', '--html'], 'check does not take --html'],
  [['check', '--frob'], '--frob'],
  [['check', '--backend', 'jvm'], 'native or wasm'],
  [['check', '--encoding', 'klingon'], 'klingon'],
  [['check', '--timeout', 'soon'], 'a number'],
  [['lower', 'lib'], 'one script at a time'],
  [['check', '--max-size', '0.000001', 'lib/a.psm1'], '--max-size raises it'],
])('the call %j is refused', (args, message) => {
  expect(run(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('--help and --version', () => {
  expect(run(['--help']).stdout).toContain('Usage: tree-sitter-posh COMMAND');
  expect(run(['--version']).stdout).toBe(
    `${JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version}\n`,
  );
});

test('a closed pipe ends it quietly', async () => {
  const child = spawn(process.execPath, [cli, 'parse']);
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdout.once('data', () => child.stdout.destroy());
  child.stdin.end('$a = 1\n'.repeat(50_000));
  expect([(await once(child, 'close'))[0], stderr]).toEqual([0, '']);
});
