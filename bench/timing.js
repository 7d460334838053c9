// @ts-check

import { setTimeout as pause } from 'node:timers/promises';

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Native trees are freed by the garbage collector, a turn later. */
export async function collectGarbage() {
  globalThis.gc?.();
  await pause(20);
  // The allocator merges freed blocks at its next large request. Without this one, the next
  // contestant would pay for that.
  Buffer.allocUnsafeSlow(64 * 1024);
}

/**
 * Runs the contestants in turn, round after round, so that a change in the machine's speed hits all
 * alike.
 * @param {Record<string, () => number>} contestants Each does its work once, and gives a
 *   measurement.
 * @param {number} rounds Not counting one to warm up.
 * @returns {Promise<Record<string, number>>} Each one's median.
 */
export async function interleave(contestants, rounds) {
  const results = Object.entries(contestants).map(([name, run]) => ({
    name,
    run,
    values: /** @type {number[]} */ ([]),
  }));
  for (let round = -1; round < rounds; round++) {
    for (const { run, values } of results) {
      const value = run();
      if (round >= 0) values.push(value);
      await collectGarbage();
    }
  }
  return Object.fromEntries(results.map(({ name, values }) => [name, median(values)]));
}

/**
 * The milliseconds that `work` takes over all items, without those of `cleanUp`.
 * @template Item, Result
 * @param {Item[]} items
 * @param {(item: Item) => Result} work
 * @param {(result: Result) => void} [cleanUp]
 */
export function timeAll(items, work, cleanUp) {
  let total = 0;
  for (const item of items) {
    const start = performance.now();
    const result = work(item);
    total += performance.now() - start;
    cleanUp?.(result);
  }
  return total;
}
