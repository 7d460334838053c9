// Spreads many files over the cores, and gives their outcomes in the order of the list.

import { statSync } from 'node:fs';
import type { PowerShell } from 'tree-sitter-posh';
import { checkFile, type Outcome, type Task } from './check-file.js';
import { Queue } from './queue.js';

export interface WorkerBrief {
  files: string[];
  memory: SharedArrayBuffer;
  task: Task;
}

export type WorkerMessage = [place: number, outcome: Outcome];

/** About as much as one thread checks while another starts and warms up. */
const BYTES_PER_THREAD = 500_000;
/** What opening a file costs, in bytes of script. */
const FILE_OVERHEAD = 1000;
const LONGEST_WAIT_AT_EXIT_MS = 60_000;

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    // Reading it will report that.
    return 0;
  }
}

/** As many as there are cores, if the files are worth it. */
export async function countThreads(files: string[]): Promise<number> {
  if (files.length < 2) return 1;
  const cores = (await import('node:os')).availableParallelism();
  let work = 0;
  for (const file of files) {
    work += sizeOf(file) + FILE_OVERHEAD;
    if (work >= cores * BYTES_PER_THREAD) return cores;
  }
  return Math.max(1, Math.floor(work / BYTES_PER_THREAD));
}

/** Gives a promise for each worker's end. */
async function startWorkers(
  count: number,
  queue: Queue,
  task: Task,
  receive: (message: WorkerMessage) => void,
): Promise<Promise<void>[]> {
  if (count < 1) return [];
  const { Worker } = await import('node:worker_threads');
  // Each thread compiles its own hot code, and no core is idle to do that. Without inlining it
  // takes half the time, which is more than the slower code loses.
  (await import('node:v8')).setFlagsFromString('--no-turbo-inlining');
  // Leaving early, as when `head` has read enough, stops the workers. In the middle of a native
  // parse that would abort the process.
  process.once('exit', () => queue.close(LONGEST_WAIT_AT_EXIT_MS));
  const workerData: WorkerBrief = { files: queue.files, memory: queue.memory, task };
  return Array.from({ length: count }, () => {
    const worker = new Worker(new URL('check-worker.js', import.meta.url), { workerData });
    worker.on('message', receive);
    worker.on('error', (error) => process.emitWarning(`A thread failed: ${error.message}`));
    return new Promise((resolve) => worker.once('exit', () => resolve()));
  });
}

export interface Run {
  files: string[];
  task: Task;
  threads: number;
  powershell: PowerShell;
  onOutcome(outcome: Outcome): void;
  onProgress(done: number): void;
}

/** This thread takes its share too. */
export async function checkAll(run: Run): Promise<void> {
  const { files, task, powershell } = run;
  const queue = new Queue(files);
  const waiting = new Map<number, Outcome>();
  let delivered = 0;
  const receive = ([place, outcome]: WorkerMessage): void => {
    waiting.set(place, outcome);
    for (let next; (next = waiting.get(delivered)); waiting.delete(delivered++))
      run.onOutcome(next);
    run.onProgress(delivered + waiting.size);
  };

  // Only this thread can read standard input.
  const threads = files.includes('-') ? 1 : Math.min(run.threads, files.length);
  const workers = await startWorkers(threads - 1, queue, task, receive);
  for (const [place, file] of queue.take()) {
    receive([place, await checkFile(powershell, file, task)]);
  }
  await Promise.all(workers);
  // What a thread had taken when it failed.
  for (let file; (file = files[delivered]) !== undefined;) {
    receive([delivered, await checkFile(powershell, file, task)]);
  }
}
