// Words for the places where the parser failed. Each is reported where PowerShell reports it: a
// missing thing at the token before the hole, a missing `}` at its opener, and anything else at the
// token that does not fit.

import type { Snapshot } from '../syntax/snapshot.js';
import type { Report } from './report.js';
import { explainAfterSign } from './syntax/after-sign.js';
import { explainBadToken } from './syntax/bad-token.js';
import { Echoes } from './syntax/echoes.js';
import { findFailures } from './syntax/failures.js';
import { explainGivenUp } from './syntax/given-up.js';
import { explainInList } from './syntax/in-list.js';
import { explainInStatement } from './syntax/in-statement.js';
import { applyFirst } from './syntax/rules.js';
import { explainRunawayString, explainUnclosedText } from './syntax/unclosed-text.js';
import { explainUnexpected } from './syntax/unexpected.js';
import { explainUnfinished } from './syntax/unfinished.js';

/** The first that applies has the word. */
const TOPICS = [
  explainGivenUp,
  explainBadToken,
  explainAfterSign,
  explainInStatement,
  explainInList,
  explainUnfinished,
];

export function checkSyntax(snapshot: Snapshot, report: Report): void {
  const runaway = explainRunawayString(snapshot);
  let unclosedText = runaway ?? explainUnclosedText(snapshot);
  const echoes = new Echoes();
  for (const failure of findFailures(snapshot)) {
    if (runaway && failure.next.start > runaway[1].start) break;
    const isSwallowed = failure.token === '' && unclosedText !== undefined;
    if (!isSwallowed && !echoes.has(failure)) {
      const explanation = applyFirst(TOPICS, failure) ?? explainUnexpected(failure);
      report(...explanation);
      // The footer of a here-string with a bad header reads as the start of a string.
      if (explanation[0] === 'invalid-here-string') unclosedText = undefined;
    }
    echoes.note(failure);
  }
  if (unclosedText) report(...unclosedText);
}
