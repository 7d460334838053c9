import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const FILES = [
  'package.json',
  'package-lock.json',
  'tree-sitter.json',
  'Cargo.toml',
  'pyproject.toml',
  'CMakeLists.txt',
  'src/parser.c',
];

const read = (folder, file) => readFileSync(join(folder, file), 'utf8');

/** The different versions that a project's files state. */
function versionsIn(folder) {
  const json = (file) => JSON.parse(read(folder, file));
  const parserMetadata =
    /major_version = (\d+),\s+\.minor_version = (\d+),\s+\.patch_version = (\d+)/;
  return [
    ...new Set([
      json('package.json').version,
      json('package-lock.json').version,
      json('package-lock.json').packages[''].version,
      json('tree-sitter.json').metadata.version,
      read(folder, 'Cargo.toml').match(/\[package\][^[]*\nversion = "(.*)"/)[1],
      read(folder, 'pyproject.toml').match(/\[project\][^[]*\nversion = "(.*)"/)[1],
      read(folder, 'CMakeLists.txt').match(/project\(\S+\s+VERSION (\S+)/)[1],
      read(folder, 'src/parser.c').match(parserMetadata).slice(1).join('.'),
    ]),
  ];
}

test('every file states the same version', () => {
  expect(versionsIn(root)).toHaveLength(1);
});

describe('set-version', () => {
  let copy;
  const setVersion = (version) =>
    spawnSync(process.execPath, [join(root, 'scripts', 'set-version.js'), version, copy], {
      encoding: 'utf8',
    });
  const changedFiles = () => FILES.filter((file) => read(copy, file) !== read(root, file));

  beforeEach(() => {
    copy = mkdtempSync(join(tmpdir(), 'posh-version-'));
    for (const file of FILES) cpSync(join(root, file), join(copy, file));
  });

  afterEach(() => rmSync(copy, { recursive: true }));

  test('sets the version everywhere', () => {
    expect(setVersion('12.0.255').status).toBe(0);
    expect(versionsIn(copy)).toEqual(['12.0.255']);
  });

  test('changes nothing but the version', () => {
    setVersion('12.0.255');
    expect(changedFiles()).toEqual(FILES);
    setVersion(versionsIn(root)[0]);
    expect(changedFiles()).toEqual([]);
  });

  test.each(['', '1.2', 'v1.2.3', '1.2.3-beta', '01.2.3', '1.256.0'])('refuses %j', (version) => {
    expect(setVersion(version)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Usage'),
    });
    expect(changedFiles()).toEqual([]);
  });

  test('writes no file if one has no version', () => {
    writeFileSync(join(copy, 'CMakeLists.txt'), '');
    expect(setVersion('12.0.255')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('CMakeLists.txt'),
    });
    expect(changedFiles()).toEqual(['CMakeLists.txt']);
  });
});
