// One mistake often makes the parser fail several times. Only the first failure is worth a report.

import { CLOSERS, isCloser } from './brackets.js';
import type { Failure } from './failures.js';

export class Echoes {
  /** For each closer, how many brackets earlier failures have left open. */
  readonly #owed = new Map<string | undefined, number>();
  readonly #blamedLines = new Set<number>();
  #lastLine = 0;

  /** Whether a failure follows from the ones noted so far. */
  has({ snapshot, next, token, bracket }: Failure): boolean {
    const isOnSameLine = snapshot.lineOf(next.start) === this.#lastLine;
    const isOwedCloser = this.#countOwed(token) > 0;
    if (isOnSameLine || isOwedCloser) return true;
    if (!bracket) return false;
    const lostItsCloser = token === '' && this.#owed.size > 0;
    const opensOnBlamedLine =
      CLOSERS[bracket.type] !== '}' && this.#blamedLines.has(snapshot.lineOf(bracket.start));
    return lostItsCloser || opensOnBlamedLine;
  }

  note({ snapshot, node, previous, next, token, brackets }: Failure): void {
    if (isCloser(token)) this.#owed.set(token, this.#countOwed(token) - 1);
    for (const { type, parent } of brackets) {
      if (parent === node) this.#owed.set(CLOSERS[type], this.#countOwed(CLOSERS[type]) + 1);
    }
    if (previous) this.#blamedLines.add(snapshot.lineOf(previous.end));
    this.#lastLine = snapshot.lineOf(next.start);
  }

  #countOwed(closer: string | undefined): number {
    return Math.max(0, this.#owed.get(closer) ?? 0);
  }
}
