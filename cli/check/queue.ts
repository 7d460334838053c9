// Hands out the files of one list to several threads, through shared memory.

const NEXT = 0;
const BUSY = 1;

export class Queue {
  readonly #state: Int32Array;

  constructor(
    readonly files: string[],
    readonly memory = new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT),
  ) {
    this.#state = new Int32Array(memory);
  }

  /** Each file goes to one taker, with its place in the list. */
  *take(): Generator<[place: number, file: string]> {
    for (;;) {
      const place = Atomics.add(this.#state, NEXT, 1);
      const file = this.files[place];
      if (file === undefined) return;
      yield [place, file];
    }
  }

  /** Runs a worker's share of the work, unless none is left. `close` waits for it. */
  async whileBusy(work: () => Promise<void>): Promise<void> {
    Atomics.add(this.#state, BUSY, 1);
    try {
      if (Atomics.load(this.#state, NEXT) < this.files.length) await work();
    } finally {
      Atomics.sub(this.#state, BUSY, 1);
      Atomics.notify(this.#state, BUSY);
    }
  }

  /** Hands out no more files, and blocks until the workers have finished theirs. */
  close(timeoutMs: number): void {
    Atomics.store(this.#state, NEXT, this.files.length);
    for (let busy; (busy = Atomics.load(this.#state, BUSY)) > 0;) {
      if (Atomics.wait(this.#state, BUSY, busy, timeoutMs) === 'timed-out') return;
    }
  }
}
