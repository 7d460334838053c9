// Words for the places where the parser failed. Each is reported where PowerShell reports it: a
// missing thing at the token before the hole, a missing `}` at its opener, and anything else at the
// token that does not fit.

import type { Snapshot } from '../../syntax/snapshot.js';
import { explainHabit } from '../habits/index.js';
import type { Explanation, Report } from '../report.js';
import { explainAfterSign } from './after-sign.js';
import { explainBadToken } from './bad-token.js';
import { Echoes } from './echoes.js';
import { type Failure, findFailures } from './failures.js';
import { explainGivenUp } from './given-up.js';
import { explainInList } from './in-list.js';
import { explainInParameters } from './in-parameters.js';
import { explainInStatement } from './in-statement.js';
import { withIndentationHint } from './indentation.js';
import { applyFirst } from './rules.js';
import { explainRunawayString, explainUnclosedText } from './unclosed-text.js';
import { explainUnexpected } from './unexpected.js';
import { explainUnfinished } from './unfinished.js';

/** The first that applies has the word. */
const TOPICS = [
  explainGivenUp,
  explainBadToken,
  explainAfterSign,
  explainInStatement,
  explainInList,
  explainUnfinished,
];

/** Advice searches the text around a failure, which is too dear to do without end. */
const MOST_ADVISED = 100;

function explain(failure: Failure, givesAdvice: boolean): Explanation {
  const general = applyFirst(TOPICS, failure) ?? explainUnexpected(failure);
  const isOpenBlock =
    general[0] === 'unclosed-bracket' && failure.snapshot.textOf(general[1]) === '{';
  if (!givesAdvice || isOpenBlock) return general;
  const ofParameters = explainBadToken(failure) ? undefined : explainInParameters(failure);
  return ofParameters ?? explainHabit(failure, general) ?? general;
}

export function checkSyntax(snapshot: Snapshot, report: Report): void {
  const runaway = explainRunawayString(snapshot);
  let unclosedText = runaway ?? explainUnclosedText(snapshot);
  const echoes = new Echoes();
  const found: Explanation[] = [];
  for (const failure of findFailures(snapshot)) {
    if (runaway && failure.next.start > runaway[1].start) break;
    const isSwallowed = failure.token === '' && unclosedText !== undefined;
    if (!isSwallowed && !echoes.has(failure)) {
      const explanation = explain(failure, found.length < MOST_ADVISED);
      found.push(explanation);
      // The footer of a here-string with a bad header reads as the start of a string.
      if (explanation[0] === 'invalid-here-string') unclosedText = undefined;
    }
    echoes.note(failure);
  }
  // Other errors may have taken a brace with them, which makes the indentation a poor witness.
  const [first] = found;
  const isOnlyOpenBracket = found.length === 1 && first?.[0] === 'unclosed-bracket';
  for (const each of isOnlyOpenBracket ? withIndentationHint(snapshot, first) : found) {
    report(...each);
  }
  if (unclosedText) report(...unclosedText);
}
