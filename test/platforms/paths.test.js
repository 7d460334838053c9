// Paths on the command line: separators, drives, letter case and patterns.

import assert from 'node:assert/strict';
import { chmodSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, normalize, parse, sep } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import {
  makeFolder,
  ON_WINDOWS,
  run,
  WHERE_CASE_IS_IGNORED,
  withSmallDrive,
} from './support/program.js';

const BROKEN = '$a != 1\r\n';

/** A drive that is not the temporary folder's, if the tests or Node lie on one. */
const otherDrive = (path) =>
  [process.cwd(), process.execPath]
    .map((each) => parse(each).root)
    .find((root) => root.toUpperCase() !== parse(path).root.toUpperCase());

describe('check', () => {
  const scripts = ['Main.PS1', 'Out/c.ps1', 'Src/Gen/b.ps1', 'Src/a.psm1', 'Tools (old)/d.ps1'];
  const folder = makeFolder({
    ...Object.fromEntries(scripts.map((path) => [path, BROKEN])),
    '.git/HEAD': '',
  });
  const checkedFrom = (cwd, ...args) => {
    const { stdout, stderr } = run(['check', '--json', ...args], { cwd });
    assert.equal(stderr, '');
    return JSON.parse(stdout).map(({ path }) => path);
  };
  const assertChecks = (args, paths) =>
    assert.deepEqual(checkedFrom(folder.path, ...args), paths.map(normalize));
  const inFolder = (path) => join(folder.path, path);

  test("expands patterns with the system's separator", () => {
    assertChecks([`.${sep}${join('Src', '**', '*.ps1')}`], ['Src/Gen/b.ps1']);
    assertChecks([`S*${sep}`], ['Src/Gen/b.ps1', 'Src/a.psm1']);
  });

  test('takes parentheses in a pattern for part of a name', () => {
    assertChecks([inFolder('Src/*.psm1')], [inFolder('Src/a.psm1')]);
    assertChecks([join('Tools (old)', '*.ps1')], ['Tools (old)/d.ps1']);
    const exclusions = [inFolder('Src/*'), join('Tools (old)', '*')];
    const flags = exclusions.flatMap((pattern) => ['--exclude', pattern]);
    assertChecks(['.', ...flags], ['Main.PS1', 'Out/c.ps1']);
  });

  test('takes a pattern at the root of a drive', ON_WINDOWS, (context) => {
    const stem = join(parse(folder.path).root, `posh-${process.pid}`);
    try {
      writeFileSync(`${stem}.ps1`, BROKEN, { flag: 'wx' });
    } catch {
      return context.skip('only an administrator may write there');
    }
    context.after(() => rmSync(`${stem}.ps1`));
    assertChecks([`${stem}.*`], [`${stem}.ps1`]);
  });

  test('does not add a file again that a pattern matches', () => {
    const named = `.${sep}${join('Out', 'c.ps1')}`;
    assert.deepEqual(checkedFrom(folder.path, named, join('Out', '*')), [named]);
  });

  test("excludes by the system's separator, as tab completion writes it", () => {
    assertChecks(['Src', '--exclude', `.${sep}Src${sep}Gen${sep}`], ['Src/a.psm1']);
  });

  test('ignores case in patterns and exclusions', WHERE_CASE_IS_IGNORED, () => {
    assertChecks(['m*.ps1', 'Src', '--exclude', 'GEN'], ['Main.PS1', 'Src/a.psm1']);
    assertChecks(['Src', '--exclude', inFolder('Src/Gen').toLowerCase()], ['Src/a.psm1']);
    assertChecks(['MAIN.ps1', '*.ps1'], ['MAIN.ps1']);
  });

  test('reads a .gitignore with a mark and CRLF, in any case', WHERE_CASE_IS_IGNORED, () => {
    folder.write('.gitignore', '\ufeffout/\r\n/src/GEN\r\ntools*\r\n');
    assertChecks(['.', '--gitignore'], ['Main.PS1', 'Src/a.psm1']);
  });

  const elsewhere = otherDrive(folder.path);
  const WITH_TWO_DRIVES = { skip: !elsewhere && 'the tests and their files are on one drive' };

  test('excludes no folder above one on another drive', WITH_TWO_DRIVES, () => {
    const args = [inFolder('Out'), '--exclude', basename(folder.path)];
    assert.deepEqual(checkedFrom(elsewhere, ...args), [inFolder('Out/c.ps1')]);
  });

  const uriInSarif = (cwd, path) => {
    const { runs } = JSON.parse(run(['check', '--format', 'sarif', path], { cwd }).stdout);
    return runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri;
  };

  test('gives GitHub and SARIF relative paths with slashes', () => {
    const path = withSmallDrive(inFolder('Src/a.psm1'));
    assert.equal(uriInSarif(folder.path, path), 'Src/a.psm1');
    const { stdout } = folder.run('check', '--format', 'github', path);
    assert.match(stdout, /^::error file=Src\/a\.psm1,/);
  });

  test('gives SARIF a URI for a file on another drive', WITH_TWO_DRIVES, () => {
    const path = inFolder('Main.PS1');
    assert.equal(uriInSarif(elsewhere, path), pathToFileURL(path).href);
  });
});

describe('check --fix', () => {
  test('takes two spellings for one file, and keeps its name', WHERE_CASE_IS_IGNORED, () => {
    const folder = makeFolder({ 'Main.ps1': `${BROKEN}if ($a = 1) { }` });
    const { stdout } = folder.run('check', '--fix', '--json', 'MAIN.PS1', 'main.ps1');
    assert.deepEqual(readdirSync(folder.path), ['Main.ps1']);
    assert.equal(folder.read('Main.ps1').toString(), '$a -ne 1\r\nif ($a = 1) { }');
    assert.equal(JSON.parse(stdout).length, 1);
  });

  const AS_A_USER = { skip: process.getuid?.() === 0 && 'root may write any file' };

  test('leaves a read-only file alone', AS_A_USER, () => {
    const folder = makeFolder({ 'a.ps1': BROKEN });
    chmodSync(join(folder.path, 'a.ps1'), 0o444);
    assert.equal(folder.run('check', '--fix', 'a.ps1').status, 2);
    assert.deepEqual(readdirSync(folder.path), ['a.ps1']);
    assert.equal(folder.read('a.ps1').toString(), BROKEN);
  });
});

describe('navigation', () => {
  const FILES = {
    'Bin/Main.ps1': '. $PSScriptRoot\\..\\LIB\\tools.ps1\r\nGet-A\r\n',
    'Lib/Tools.ps1': 'function Get-A { }\r\n',
  };
  const [main, tools] = Object.keys(FILES).map(normalize);
  const pathsIn = ({ stdout }) => JSON.parse(stdout).map(({ path }) => path);

  test('takes a whole path, whatever the case of its drive', () => {
    const { path } = makeFolder(FILES);
    for (const [cwd, folder] of [
      [path, withSmallDrive(path)],
      [withSmallDrive(path), path],
    ]) {
      const place = `${join(folder, main)}:2:1`;
      assert.deepEqual(pathsIn(run(['definition', '--json', place], { cwd })), [tools]);
      const { stderr } = run(['rename', place, 'if'], { cwd });
      assert.ok(stderr.includes(`at ${main}:2:1`) || stderr.includes(`at ${tools}:1:10`), stderr);
    }
  });

  test('knows a file in another case, and names it as the disk does', WHERE_CASE_IS_IGNORED, () => {
    const folder = makeFolder(FILES);
    const place = `${tools.toUpperCase()}:1:10`;
    assert.deepEqual(pathsIn(folder.run('references', '--json', place)).sort(), [main, tools]);
    const { stdout } = folder.run('rename', place, 'Get-B', '--write');
    assert.match(stdout, /^--- a\/Lib\/Tools\.ps1$/m);
    assert.deepEqual(readdirSync(join(folder.path, dirname(tools))), ['Tools.ps1']);
    assert.equal(folder.read(tools).toString(), 'function Get-B { }\r\n');
  });

  test('a SCIP index has paths with slashes', () => {
    const folder = makeFolder(FILES);
    assert.equal(folder.run('index', withSmallDrive(folder.path)).status, 0);
    const index = folder.read('index.scip').toString();
    assert.match(index, /Lib\/Tools\.ps1/);
    assert.doesNotMatch(index, /Lib\\Tools/);
  });
});
