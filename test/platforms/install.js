// @ts-check
// Installs the packed package in a new folder, with these tests beside it. `node --test` there runs
// them. Usage: node test/platforms/install.js FOLDER [TARBALL]

import { execSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const [folder, given] = process.argv.slice(2).map((path) => resolve(path));
if (!folder) throw new Error('Usage: node test/platforms/install.js FOLDER [TARBALL]');

/**
 * Through the system's shell, since on Windows `npm` is a batch file.
 * @param {string} words
 */
const npm = (words) => execSync(`npm ${words} --ignore-scripts`, { cwd: folder, encoding: 'utf8' });

mkdirSync(folder);
cpSync(import.meta.dirname, folder, { recursive: true });
writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');

const tarball = join(folder, 'package.tgz');
if (given) copyFileSync(given, tarball);
else {
  const output = npm(`pack "${join(import.meta.dirname, '..', '..')}" --silent`);
  const name = output.trim().split('\n').at(-1) ?? '';
  renameSync(join(folder, name), tarball);
}
npm('install ./package.tgz --no-audit --no-fund --prefer-offline');
