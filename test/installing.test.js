import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { satisfies, minVersion } from 'semver';
import { expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const { engines, devDependencies } = readJson('package.json');

test.each(['package-lock.json', 'editors/vscode/packer/package-lock.json'])(
  'every tool in %s runs on the oldest Node that the package names',
  (lock) => {
    const oldest = minVersion(engines.node);
    const refusing = Object.entries(readJson(lock).packages)
      .filter(([, tool]) => tool.engines?.node && !satisfies(oldest, tool.engines.node))
      .map(([path]) => path);
    expect(refusing).toEqual([]);
  },
);

// The stand-in for the CLI is a shell script.
test.skipIf(process.platform === 'win32')("the CLI's wrapper runs through a symbolic link", () => {
  const folder = mkdtempSync(join(tmpdir(), 'posh-link-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const version = devDependencies['tree-sitter-cli'];
  const bin = join(folder, 'tree-sitter-posh', `cli-${version}`, 'bin');
  mkdirSync(bin, { recursive: true });
  writeFileSync(join(bin, 'tree-sitter'), `#!/bin/sh\necho tree-sitter ${version} "$1"`, {
    mode: 0o755,
  });
  symlinkSync(join(root, 'scripts', 'tree-sitter-cli.js'), join(folder, 'link.js'));

  const { stdout } = spawnSync(process.execPath, [join(folder, 'link.js'), 'generate'], {
    encoding: 'utf8',
    env: { ...process.env, XDG_CACHE_HOME: folder },
  });
  expect(stdout).toBe(`tree-sitter ${version} generate\n`);
});
