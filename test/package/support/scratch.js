// A temporary folder that the test files of one run share, although each runs in a process of its own.

import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

export const scratch = join(tmpdir(), `posh-package-${process.ppid}`);

/** Makes a folder, and tells whether this process was the one to do so. */
const claim = (folder) => mkdirSync(folder, { recursive: true }) !== undefined;

// No file knows that it is the last, so the folder goes when the runner ends.
if (claim(scratch)) {
  const script = 'while kill -0 "$0"; do sleep 1; done; rm -rf "$1"';
  spawn('sh', ['-c', script, String(process.ppid), scratch], {
    detached: true,
    stdio: 'ignore',
  }).unref();
}

/** Gives a folder that `fill` has filled. The first file to ask does the work, and the others wait for it. */
export async function shared(name, fill) {
  const folder = join(scratch, name);
  const outcome = `${folder}.outcome`;
  if (claim(folder)) {
    writeFileSync(
      `${outcome}.new`,
      await fill(folder).then(
        () => '',
        (error) => error.stack,
      ),
    );
    renameSync(`${outcome}.new`, outcome);
  }
  while (!existsSync(outcome)) await setTimeout(200);
  const failure = readFileSync(outcome, 'utf8');
  if (failure) throw new Error(`Could not prepare '${name}': ${failure}`);
  return folder;
}
