// A thread that checks files from the queue. It is built as dist/check-worker.js.

import { parentPort, workerData } from 'node:worker_threads';
import { load } from 'tree-sitter-posh';
import { checkFile } from './check-file.js';
import { Queue } from './queue.js';
import type { WorkerBrief, WorkerMessage } from './threads.js';

const { files, memory, task } = workerData as WorkerBrief;
const queue = new Queue(files, memory);

await queue.whileBusy(async () => {
  const powershell = await load({ backend: task.backend });
  for (const [place, file] of queue.take()) {
    const message: WorkerMessage = [place, await checkFile(powershell, file, task)];
    parentPort?.postMessage(message);
  }
});
