// Says what the PowerShell is for a failure that looks like a habit from another language. To add
// one, add a row to a table in this folder, and its example to test/api/advice.test.js.

import type { Span } from '../../text/ranges.js';
import { replace, spaced } from '../fixes.js';
import type { Explanation, Fix } from '../report.js';
import { isInBodyOf, isText } from '../syntax/enclosure.js';
import type { Failure } from '../syntax/failures.js';
import { CALL_HABITS } from './calls.js';
import { COLLECTION_HABITS } from './collections.js';
import { CONTINUATION_HABITS } from './continuations.js';
import { DEFINITION_HABITS } from './definitions.js';
import type { Advice, Habit } from './habit.js';
import { OPERATOR_HABITS } from './operators.js';
import { STATEMENT_HABITS } from './statements.js';
import { STRING_HABITS } from './strings.js';
import { TYPE_HABITS } from './types.js';

/** The first that fits has the word. */
const HABITS = [
  ...STRING_HABITS,
  ...CONTINUATION_HABITS,
  ...STATEMENT_HABITS,
  ...DEFINITION_HABITS,
  ...TYPE_HABITS,
  ...CALL_HABITS,
  ...COLLECTION_HABITS,
  ...OPERATOR_HABITS,
];

/** How far a pattern sees on either side of a failure, which bounds its cost. */
const REACH = 160;

let compiled: [Habit, RegExp][] | undefined;

/** From what was read last to what could not be. */
const gapOf = ({ previous, next }: Failure): Span => ({
  start: Math.max(Math.min(previous?.end ?? next.start, next.start), next.start - REACH),
  end: next.start,
});

/** The lines that a gap touches, and the start of the next. */
function surroundingsOf(text: string, gap: Span): Span {
  const from = Math.max(0, gap.start - REACH);
  const lineStart = text.slice(from, gap.start).search(/[^\r\n]*$/);
  return { start: from + lineStart, end: Math.min(text.length, gap.end + REACH) };
}

function isCodeOnLineOf({ snapshot, next }: Failure, { start }: Span): boolean {
  const isOnLine = snapshot.lineOf(start) === snapshot.lineOf(next.start);
  return isOnLine && !isText(snapshot.nodeAt(start));
}

function fixFor(text: string, span: Span, { instead, isCertain = false }: Advice): Fix | undefined {
  if (instead === undefined) return undefined;
  const written = text.slice(span.start, span.end).trim() || 'the blank';
  const title = instead.trim() ? `Write ${instead.trim()}` : `Remove ${written}`;
  const isOperator = instead.startsWith('-');
  const edit = replace(span, isOperator ? spaced(text, span, instead) : instead);
  return { title, edits: [edit], isSafe: isCertain };
}

/** Improves on the general explanation of a failure, if it can. */
export function explainHabit(failure: Failure, general: Explanation): Explanation | undefined {
  const { snapshot } = failure;
  const gap = gapOf(failure);
  const surroundings = surroundingsOf(snapshot.text, gap);
  const text = snapshot.textOf(surroundings);
  const locate = ([start, end]: [number, number]): Span => ({
    start: surroundings.start + start,
    end: surroundings.start + end,
  });

  compiled ??= HABITS.map((habit) => [habit, new RegExp(habit.pattern.join(''), 'dgi')]);
  for (const [habit, pattern] of compiled) {
    for (const match of text.matchAll(pattern)) {
      const whole = locate([match.index, match.index + match[0].length]);
      const touches = whole.start <= gap.end && whole.end >= gap.start;
      if (!touches && !(habit.isTelling && isCodeOnLineOf(failure, whole))) continue;
      if (habit.within && !isInBodyOf(habit.within, snapshot, whole.start)) continue;
      const advice = habit.advise(
        (name) => (name ? match.groups?.[name] : match[0]) ?? '',
        failure,
      );
      if (!advice) continue;
      const at = match.indices?.groups?.at;
      const span = at ? locate(at) : whole;
      // A fault stays on the line where PowerShell reports it.
      const isOnSameLine = snapshot.lineOf(span.start) === snapshot.lineOf(general[1].start);
      const marked = isOnSameLine ? span : general[1];
      return [
        habit.code ?? general[0],
        marked,
        advice.message,
        fixFor(snapshot.text, advice.replaced ?? span, advice),
      ];
    }
  }
  return undefined;
}
