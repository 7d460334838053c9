// The package, and users' projects that have installed it. Packing rebuilds dist/ and the addon, so it happens in a copy.

import { cpSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch, shared } from './scratch.js';
import { run } from './shell.js';

export const checkout = join(import.meta.dirname, '..', '..', '..');

const { name, version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
export const TARBALL = `${name}-${version}.tgz`;

export const newFolder = () => mkdtempSync(join(scratch, 'folder-'));

/** A git repository of what a clone would have, with the changes not yet committed. */
export const repository = () =>
  shared('repository', async (folder) => {
    const { stdout } = await run(checkout, [
      'git',
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard',
    ]);
    for (const path of stdout.split('\0')) {
      if (path && existsSync(join(checkout, path)))
        cpSync(join(checkout, path), join(folder, path));
    }
    const git = [
      'git',
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.invalid',
      '-c',
      'commit.gpgsign=false',
    ];
    for (const args of [['init'], ['add', '.'], ['commit', '--quiet', '--message=Copy']])
      await run(folder, [...git, ...args]);
  });

export const cloneInto = async (folder) => run(folder, ['git', 'clone', await repository(), '.']);

export const tarball = async () =>
  join(
    await shared('pack', async (folder) => {
      await cloneInto(folder);
      await run(folder, ['npm', 'ci', '--ignore-scripts']);
      await run(folder, ['npm', 'pack']);
    }),
    TARBALL,
  );

/** Makes a project, and runs `npm install` in it with these arguments. */
export async function install(args, { folder = newFolder(), ...options } = {}) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  await run(folder, ['npm', 'install', ...args], options);
  return folder;
}

const withRuntime = () => shared('runtime', (folder) => install(['tree-sitter@0.25'], { folder }));

/** As `install`, in a project that has the package tree-sitter, which is slow to compile and so is copied. */
export async function installBesideRuntime(args, { folder = newFolder(), ...options } = {}) {
  cpSync(await withRuntime(), folder, { recursive: true, verbatimSymlinks: true });
  await run(folder, ['npm', 'install', ...args], options);
  return folder;
}

/** A shared project with the tarball, in which `load()` takes this back end. */
export const projectFor = (backend) =>
  shared(backend, async (folder) =>
    (backend === 'native' ? installBesideRuntime : install)([await tarball()], { folder }),
  );
