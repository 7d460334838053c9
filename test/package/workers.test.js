import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { documented } from './support/checks.js';
import { projectFor } from './support/projects.js';
import { run } from './support/shell.js';

beforeAll(() => Promise.all([projectFor('native'), projectFor('wasm')]));

const REPORT = `import { load } from 'tree-sitter-posh';
  const powershell = await load();
  const report = () => powershell.backend + ':' + powershell.parse('Get-Date\\n'.repeat(500)).commands().length;`;

const START = `import { once } from 'node:events';
  import { Worker } from 'node:worker_threads';
  const start = () => new Worker(new URL('worker.mjs', import.meta.url));`;

describe.each(['native', 'wasm'])('on %s, the process ends by itself and in silence', (backend) => {
  async function expectOutput(main, worker, stdout) {
    const folder = mkdtempSync(join(await projectFor(backend), 'workers-'));
    writeFileSync(join(folder, 'main.mjs'), main);
    writeFileSync(join(folder, 'worker.mjs'), worker);
    expect(await run(folder, ['node', 'main.mjs'], { timeout: 60_000 })).toEqual({
      stdout,
      stderr: '',
    });
  }

  test('after the documented example', () =>
    expectOutput(
      documented('js main')[0],
      documented('js worker')[0],
      'Get-Process Sort-Object\n',
    ));

  test('after several workers and the main thread have parsed, and disposed of nothing', () =>
    expectOutput(
      `${START} ${REPORT}
    const reports = await Promise.all([start(), start(), start()].map(async (worker) => (
      (await Promise.all([once(worker, 'message'), once(worker, 'exit')]))[0][0])));
    console.log(...reports, report());`,
      `${REPORT} (await import('node:worker_threads')).parentPort.postMessage(report());`,
      `${Array(4).fill(`${backend}:500`).join(' ')}\n`,
    ));

  test('after workers that wait for more work are terminated, one after another', () =>
    expectOutput(
      `${START}
    for (let i = 0; i < 3; i++) {
      const worker = start();
      worker.postMessage('');
      console.log(...await once(worker, 'message'));
      await worker.terminate();
    }`,
      `import { parentPort } from 'node:worker_threads'; ${REPORT} parentPort.on('message', () => parentPort.postMessage(report()));`,
      `${backend}:500\n`.repeat(3),
    ));

  // The package tree-sitter would abort the process in what follows, as docs/installing.md warns.
  if (backend === 'native') return;

  test('after a worker is terminated while it parses', () =>
    expectOutput(
      `${START} const worker = start(); console.log(...await once(worker, 'message')); await worker.terminate();`,
      `import { parentPort } from 'node:worker_threads'; ${REPORT} parentPort.postMessage(report()); for (;;) report();`,
      'wasm:500\n',
    ));
});
