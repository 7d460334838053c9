// What `check` has beyond the other commands. cli.test.js has its plain output.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, normalize } from 'node:path';
import Ajv from 'ajv';
import { afterAll, describe, expect, test } from 'vitest';
import { CAN_LINK_FILES, IS_WINDOWS } from './system.js';

const cli = join(import.meta.dirname, '..', 'dist', 'cli.js');
const scratch = mkdtempSync(join(tmpdir(), 'posh-check-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const WARNS = 'if ($a = 1) { }\n';

function project(files) {
  const cwd = mkdtempSync(join(scratch, 'project-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  }
  const check = (args, env = {}) =>
    spawnSync(process.execPath, [cli, 'check', ...args], { cwd, env, encoding: 'utf8' });
  const checked = (...args) =>
    JSON.parse(check([...args, '--json']).stdout).map(({ path }) => normalize(path));
  return { cwd, check, checked, read: (path) => readFileSync(join(cwd, path)) };
}

describe('paths', () => {
  const scripts = ['a.ps1', '[x].ps1', 'src/b.psm1', 'src/gen/c.ps1', 'src/d.ps1', 'out/e.ps1'];
  const { check, checked } = project({
    ...Object.fromEntries(scripts.map((path) => [path, WARNS])),
    'docs/notes.txt': '',
    '.git/info/exclude': 'a.ps1',
    '.gitignore': 'out/\n*.psm1\ngen',
    'src/.gitignore': '!gen/\n/d.ps1',
  });

  test.each([
    [['src/**/*.ps1'], ['src/d.ps1', 'src/gen/c.ps1']],
    [
      ['{out,src}/*.ps1', 'o*'],
      ['out/e.ps1', 'src/d.ps1'],
    ],
    [['[x].ps1'], ['[x].ps1']],
    [['src', '--exclude', 'gen', '--exclude', '*.psm1'], ['src/d.ps1']],
    [['a.ps1', 'src/gen/c.ps1', 'out', '--exclude', '{src,out}/**'], ['a.ps1']],
    [
      ['.', '--gitignore'],
      ['[x].ps1', 'src/gen/c.ps1'],
    ],
    [
      ['out', 'src/d.ps1', '--gitignore'],
      ['out/e.ps1', 'src/d.ps1'],
    ],
  ])('%j stands for %j', (args, paths) => {
    expect(checked(...args)).toEqual(paths.map(normalize));
  });

  test('a path that gives no script says so, though others do', () => {
    expect(check(['docs', 'lib/*.ps1', 'a.ps1'])).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('a.ps1:1:8'),
      stderr:
        'tree-sitter-posh: lib/*.ps1: no PowerShell file matches this pattern\n' +
        'tree-sitter-posh: no PowerShell files in docs\n',
    });
  });
});

describe('the exit status', () => {
  const { check } = project({ 'a.ps1': WARNS + WARNS, 'b.ps1': '1 = 2' });

  test.each([
    [['a.ps1', '--max-warnings', '2'], 0, ''],
    [['a.ps1', '--max-warnings', '1'], 1, '2 warnings, and --max-warnings allows 1'],
    [['.', '--max-warnings=0', '--ignore', 'assignment-in-condition,invalid-assignment'], 0, ''],
    [['.', '--ignore', 'a.ps1'], 2, '--ignore knows no code "a.ps1"'],
    [['.', '--json', '--format', 'sarif'], 2, '--json does not go with --format sarif'],
    [['--fix'], 2, 'cannot take standard input'],
  ])('of %j is %i', (args, status, complaint) => {
    expect(check(args)).toMatchObject({ status, stderr: expect.stringContaining(complaint) });
  });
});

test('a terminal gets a closing count', () => {
  const { cwd } = project({ 'a.ps1': WARNS, 'b.ps1': '$a != 1' });
  const asTerminal = 'data:text/javascript,process.stderr.isTTY=true';
  const args = ['--import', asTerminal, cli, 'check', '.'];
  expect(spawnSync(process.execPath, args, { cwd, encoding: 'utf8' }).stderr).toContain(
    'Checked 2 files: 1 error, 1 warning. --fix mends 1.\n',
  );
});

describe('formats', () => {
  // On Windows a file's name can hold no colon and no line end.
  const hostile = IS_WINDOWS ? 'x,y% ##[error].ps1' : 'x,y:%\n::warning::a ##[error].ps1';
  const { check } = project({
    'a b.ps1': '\r$a != 1',
    [hostile]: '::set-output name=a::b ; 1 = "##[error]%0A"\n@{ "##[a]" = 1; "##[a]" = 2 }',
  });

  test('github gives one annotation for each diagnostic', () => {
    expect(check(['--format', 'github', 'a b.ps1']).stdout).toBe(
      '::error file=a b.ps1,line=2,endLine=2,col=4,endColumn=6,title=unexpected-token::' +
        'PowerShell has no `!=` operator; write `-ne`\n',
    );
  });

  test.each(['github', 'text', 'json', 'sarif'])('in %s, no text becomes a command', (format) => {
    const args = ['--format', format, hostile, '::gone ##[error].ps1'];
    const { stdout, stderr } = check(args, { GITHUB_ACTIONS: 'true' });
    const commands = (stdout + stderr).split(/[\r\n]/).filter((line) => /^\s*::|##\[/.test(line));
    const ours = /^::error file=[^:,]+(?:,\w+=[\w-]+)*::(?!.*##\[)/;
    expect(stdout).toContain('key');
    expect(commands.map((line) => ours.test(line))).toEqual(
      format === 'github' ? [true, true, true] : [],
    );
  });

  test("sarif fits SARIF's schema", () => {
    const home = dirname(createRequire(import.meta.url).resolve('@microsoft/jest-sarif'));
    const schema = JSON.parse(readFileSync(join(home, 'schemas/sarif-2.1.0-rtm.5.json'), 'utf8'));
    const validate = new Ajv({ schemaId: 'auto', validateSchema: false, meta: false }).compile({
      ...schema,
      $schema: undefined,
    });
    const log = JSON.parse(check(['--format', 'sarif', '.', 'gone.ps1']).stdout);
    expect([validate(log), validate.errors]).toEqual([true, null]);
    expect(validate({ ...log, runs: [{ ...log.runs[0], columnKind: 'bytes' }] })).toBe(false);

    const [{ results, invocations }] = log.runs;
    const region = { startLine: 2, startColumn: 4, endLine: 2, endColumn: 6 };
    expect(invocations[0].executionSuccessful).toBe(false);
    expect(results[0]).toMatchObject({
      ruleId: 'unexpected-token',
      locations: [{ physicalLocation: { artifactLocation: { uri: 'a%20b.ps1' }, region } }],
      fixes: [{ artifactChanges: [{ replacements: [{ insertedContent: { text: '-ne' } }] }] }],
    });
  });
});

describe('--fix', () => {
  const [broken, mended] = ['@{ é: 1, b: 2 }\r\n$a != 1\r\n', '@{ é = 1; b = 2 }\r\n$a -ne 1\r\n'];
  const forms = {
    'wide.ps1': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'western.ps1': (text) => Buffer.from(text, 'latin1'),
    'stray.ps1': (text) => Buffer.concat([Buffer.from(`${text}#`), Buffer.of(0xe9)]),
  };

  test('applies safe fixes until none is left, in the encoding and line ends of the file', () => {
    const files = Object.entries(forms).map(([name, encode]) => [name, encode(broken)]);
    const { check, read } = project({ ...Object.fromEntries(files), 'unsafe.ps1': WARNS });
    expect(check(['--fix', '.'])).toMatchObject({ status: 0, stderr: '' });
    for (const [name, encode] of Object.entries(forms)) expect(read(name)).toEqual(encode(mended));
    expect(read('unsafe.ps1').toString()).toBe(WARNS);
  });

  test('leaves signed files and guessed encodings alone', () => {
    const signed = 'Get-Item –Path a\n# SIG # Begin signature block\n';
    const cyrillic = Buffer.from('$a != 1 # \xcf\xf0\xe8\xe2\xe5\xf2', 'latin1');
    const { check, read } = project({ 's.ps1': signed, 'c.ps1': cyrillic });
    expect(check(['--fix', '.']).stderr).toMatch(/c.ps1: not fixed.*--encoding\n.*signature/);
    expect([read('s.ps1').toString(), read('c.ps1')]).toEqual([signed, cyrillic]);
  });

  test.runIf(CAN_LINK_FILES)('keeps links and modes', () => {
    const { cwd, check, read } = project({ 'a.txt': '$a != 1' });
    const [file, link] = [join(cwd, 'a.txt'), join(cwd, 'link.ps1')];
    symlinkSync('a.txt', link);
    chmodSync(file, 0o775);
    const { mode } = statSync(file);
    check(['--fix', '.']);
    expect(read('a.txt').toString()).toBe('$a -ne 1');
    expect([lstatSync(link).isSymbolicLink(), statSync(file).mode]).toEqual([true, mode]);
  });
});

describe('threads', () => {
  const files = Array.from({ length: 40 }, (_, n) => [`${n}.ps1`, WARNS.repeat(1 + (n % 7) * 40)]);
  const { cwd, check } = project(Object.fromEntries(files));

  test('give the output of one thread', () => {
    const [one, three] = ['1', '3'].map((jobs) => check(['.', 'gone.ps1', '--jobs', jobs]));
    expect([three.status, three.stdout, three.stderr]).toEqual([2, one.stdout, one.stderr]);
  });

  test('stop quietly when the reader has seen enough', async () => {
    const child = spawn(process.execPath, [cli, 'check', '.', '.', '.', '--jobs', '3'], { cwd });
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await once(child, 'close')).toEqual([0, null]);
  });
});
