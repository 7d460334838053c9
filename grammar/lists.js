// @ts-check
// Lists of items that each end at a newline or at semicolons; the last needs neither.
//
// A hidden node costs as much as a visible one, and a reparse goes through every entry of a
// `repeat`. So a list gathers its lines into groups, and a long one its groups into batches.

import { times, upTo } from './helpers.js';

/** @typedef {import('./helpers.js').Symbols} Symbols */
/**
 * @typedef {object} List
 * @property {RuleOrLiteral} item
 * @property {number} groupSize
 * @property {RuleOrLiteral} resync Where the parser resumes after an error.
 * @property {boolean} [mayOpenWithPadding] Whether a semicolon or help may come first. Then the
 *   same tokens are valid before every group, which a reparse needs to reuse one without reading.
 */

const BATCH_SIZE = 6;

/** @type {($: Symbols, list: List) => RuleOrLiteral} */
export function group($, { item, groupSize, resync, mayOpenWithPadding = false }) {
  const line = seq(item, $._terminator_in_group);
  // The precedences leave padding to the lines before it, or to the start of a script.
  return choice(
    prec.right(times(line, groupSize)),
    seq(line, upTo(line, groupSize - 1), choice($._padding, resync)),
    // A reparse reads the terminator after each statement of a changed group again. With several
    // functions in a group, it would read at places that are far apart.
    seq(upTo(line, groupSize - 1), item, $._definition_end),
    resync,
    prec(-1, mayOpenWithPadding ? $._padding : $._error_separator),
  );
}

/**
 * Too few items for a group. They need no hidden node.
 * @type {($: Symbols, list: List) => RuleOrLiteral}
 */
export function fewLines($, { item, groupSize }) {
  /** @type {(room: number) => RuleOrLiteral} */
  const upToRoom = (room) =>
    room > 1
      ? seq(item, optional(seq($._terminator_in_group, optional(upToRoom(room - 1)))))
      : item;
  return upToRoom(groupSize);
}

/** @type {($: Symbols, list: List) => RuleOrLiteral} For a list that seldom grows long. */
export const lines = ($, list) =>
  choice(fewLines($, list), seq(repeat1(group($, list)), optional(fewLines($, list))));

/**
 * One or more groups, and then the lines that are left.
 * @param {RuleOrLiteral} oneGroup A hidden rule.
 * @param {RuleOrLiteral} rest A hidden rule.
 */
export function batchedLines(oneGroup, rest) {
  const fewGroups = seq(oneGroup, upTo(oneGroup, BATCH_SIZE - 2));
  const batches = repeat1(times(oneGroup, BATCH_SIZE));
  return seq(choice(fewGroups, seq(batches, optional(fewGroups))), optional(rest));
}
