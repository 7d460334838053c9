// The counts of a run.

import type { Outcome } from './check-file.js';

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

export class Tally {
  errors = 0;
  warnings = 0;
  #files = 0;
  #fixed = 0;
  #fixable = 0;

  add({ diagnostics, fixCount, failure }: Outcome): void {
    if (!failure || diagnostics.length) this.#files++;
    this.#fixed += fixCount;
    for (const { severity, fix } of diagnostics) {
      if (severity === 'error') this.errors++;
      else this.warnings++;
      if (fix?.isSafe) this.#fixable++;
    }
  }

  describe(hasTriedFixing: boolean): string {
    const found = `${counted(this.errors, 'error')}, ${counted(this.warnings, 'warning')}`;
    const summary = `Checked ${counted(this.#files, 'file')}: ${found}.`;
    if (hasTriedFixing) return `${summary} Applied ${counted(this.#fixed, 'fix', 'fixes')}.`;
    return this.#fixable ? `${summary} --fix mends ${this.#fixable}.` : summary;
  }
}
