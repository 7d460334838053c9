import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { shared } from './scratch.js';

// What `npm run` and `npx` add would lend the checkout's packages and settings to the projects under test.
const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:npm_(?:package|lifecycle|config_(?:local_prefix|allow_scripts))|NODE_(?:PATH|ENV)$|INIT_CWD$|GIT_)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

/** Runs a command as a user would. Gives `{ stdout, stderr }`, and rejects unless it ends by itself with status 0. */
export function run(cwd, [command, ...args], { env, input, timeout = 500_000 } = {}) {
  return new Promise((resolve, reject) => {
    const child = execFile(
      command,
      args,
      { cwd, env: { ...USER_ENV, ...env }, timeout },
      (error, stdout, stderr) =>
        error
          ? reject(new Error(`${error.signal ?? error.code}: ${error.message}\n${stdout}`))
          : resolve({ stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

/** Runs a script in Node, and gives what it printed. */
export async function evaluate(cwd, source, type = 'module') {
  return (
    await run(cwd, ['node', `--input-type=${type}`], { input: source, timeout: 60_000 })
  ).stdout.trim();
}

/** Options for `run`, with only what npm and git need on PATH. */
export async function withoutCompiler() {
  const PATH = await shared('path', async (folder) => {
    for (const name of ['node', 'npm', 'sh', 'git', 'basename', 'sed', 'uname']) {
      symlinkSync(
        (await run(folder, ['sh', '-c', `command -v ${name}`])).stdout.trim(),
        join(folder, name),
      );
    }
  });
  return { env: { PATH } };
}
