// Notices when the work of a parse outruns the text that it has read.
//
// The runtime reports every 100 steps. Counting the reports finds a parse that takes too many
// steps, the same way on every machine. But Tree-sitter's recovery can also make single steps
// longer and longer, and only the clock shows that.

/** What a parse may spend from the start, and what each character that it has read adds. */
const REPORTS = { atFirst: 1000, perCharacter: 2 };
const MILLISECONDS = { atFirst: 500, perCharacter: 0.015 };

/** A longer wait between two reports is rather a pause of the process, or one huge token. */
const LONGEST_STEP_MS = 25;

/** The text that was read within this share of the allowance is worth reading again. */
const AFFORDABLE_SHARE = 0.25;

export class Effort {
  /** How far the parse had come when its effort was last well within the allowance. */
  affordableLength = 0;
  #reports = 0;
  #busyMs = 0;
  #lastReportAt: number;
  #furthest = 0;

  constructor(startedAt: number) {
    this.#lastReportAt = startedAt;
  }

  /** Takes a report from the runtime. Whether the parse must stop. */
  isExcessive(index: number, now: number): boolean {
    this.#reports++;
    this.#busyMs += Math.min(now - this.#lastReportAt, LONGEST_STEP_MS);
    this.#lastReportAt = now;
    this.#furthest = Math.max(this.#furthest, index);
    const share = Math.max(
      this.#reports / (REPORTS.atFirst + REPORTS.perCharacter * this.#furthest),
      this.#busyMs / (MILLISECONDS.atFirst + MILLISECONDS.perCharacter * this.#furthest),
    );
    if (share <= AFFORDABLE_SHARE) this.affordableLength = this.#furthest;
    return share > 1;
  }
}
