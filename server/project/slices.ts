// Long work in slices, between which requests are answered.

const SLICE_MS = 15;
const TYPING_PAUSE_MS = 300;

export const after = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

/** A timer takes a millisecond or more, but a browser has nothing else. */
export const nextTurn = (): Promise<void> =>
  typeof setImmediate === 'function' ? new Promise((resolve) => setImmediate(resolve)) : after(0);

/** An answer is written a turn after it is ready, and so would wait for the next slice of work. */
export async function letAnswersOut(): Promise<void> {
  await nextTurn();
  await after(0);
}

export class Slices {
  #end = 0;
  #resumeAt = 0;

  /** Makes the work wait until typing pauses, so that no keystroke waits for a slice. */
  giveWay(): void {
    this.#resumeAt = performance.now() + TYPING_PAUSE_MS;
  }

  /** Someone is waiting for the work. */
  hurry(): void {
    this.#resumeAt = 0;
  }

  /** To be awaited after each step of the work. */
  async pauseIfDue(): Promise<void> {
    if (performance.now() < this.#end) return;
    await nextTurn();
    while (performance.now() < this.#resumeAt) await after(SLICE_MS);
    this.#end = performance.now() + SLICE_MS;
  }
}
