// The prebuilt addon alone, which needs no `tree-sitter`. POSH_PREBUILT says that there must be one.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { makeFolder, PACKAGE } from './support/program.js';

const skip = !process.env.POSH_PREBUILT && 'POSH_PREBUILT is not set';

test('the addon for this platform loads', { skip }, () => {
  const { language } = createRequire(import.meta.url)('tree-sitter-posh/language');
  assert.equal(typeof language, 'object');
});

const onWindows = {
  skip: skip || (process.platform !== 'win32' && 'only on Windows can an addon name its host'),
};

test('it loads in a host that is not named node.exe, as Electron is not', onWindows, () => {
  const host = join(makeFolder({}).path, 'editor.exe');
  copyFileSync(process.execPath, host);
  const program = "typeof require('tree-sitter-posh/language').language";
  const options = { cwd: PACKAGE, encoding: 'utf8' };
  assert.equal(execFileSync(host, ['-p', program], options).trim(), 'object');
});
