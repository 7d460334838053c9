// A habit is syntax that people bring from C#, Python, JavaScript or bash, and that PowerShell
// cannot parse. It is told by the text around the failure, whatever the parser made of that.

import type { Span } from '../../text/ranges.js';
import type { DiagnosticCode } from '../codes.js';
import type { Body } from '../syntax/enclosure.js';
import type { Failure } from '../syntax/failures.js';

/** A named group of the match, which is empty if it took no part; without a name, all of it. */
export type Groups = (name?: string) => string;

export interface Advice {
  message: string;
  /** The PowerShell for the whole match, or for its group `at` if it has one. */
  instead?: string | undefined;
  /** What `instead` replaces, if that lies outside the match. */
  replaced?: Span;
  /** Whether `instead` is the only thing that can have been meant. */
  isCertain?: boolean;
}

export interface Habit {
  /**
   * The parts of a regular expression. It runs over the lines of the failure, and must match at or
   * next to it. Case does not count. The group `at`, or else the whole match, is what is marked.
   */
  pattern: string[];
  /** The construct in whose braces it must stand. */
  within?: Body;
  /** Whether it may match anywhere on the line. Recovery can fail far from some causes. */
  isTelling?: boolean;
  /** In place of the code that the failure would have had. */
  code?: DiagnosticCode;
  /** Gives nothing if the match is not this habit after all. */
  advise(groups: Groups, failure: Failure): Advice | undefined;
}
