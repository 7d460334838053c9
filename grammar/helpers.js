// @ts-check
// Building blocks that several topics share.

/** @typedef {GrammarSymbols<string>} Symbols */
/** @typedef {Record<string, ($: Symbols) => RuleOrLiteral>} Rules */

/**
 * @param {Symbols} $
 * @param {...string} names
 */
export const keyword = ($, ...names) => choice(...names.map((name) => alias($[`_${name}_keyword`], name)));

/**
 * An operator in any letter case and with any of PowerShell's dashes, under its plain name.
 * @param {string} name
 */
export function operator(name) {
  if (!name.startsWith('-')) return name;
  const pattern = name.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`).replace(/-/g, '[-\\u2013-\\u2015]');
  return alias(new RustRegex(pattern), name);
}

/**
 * @param {RuleOrLiteral} rule
 * @param {number} count
 */
const times = (rule, count) => seq(...Array.from({ length: count }, () => rule));

/**
 * @param {RuleOrLiteral} rule
 * @param {number} count
 * @returns {Rule}
 */
export const upTo = (rule, count) => (count > 0 ? optional(seq(rule, upTo(rule, count - 1))) : blank());

/**
 * Like `repeat1`, which makes two hidden nodes for each item. This makes two for each full group, and none for a short list.
 * @param {RuleOrLiteral} rule
 * @param {number} groupSize
 */
export const many1 = (rule, groupSize) => choice(
  seq(rule, upTo(rule, groupSize - 2)),
  seq(repeat1(times(rule, groupSize)), upTo(rule, groupSize - 1)),
);

/**
 * @param {RuleOrLiteral} rule
 * @param {number} groupSize
 */
export const many = (rule, groupSize) => optional(many1(rule, groupSize));

/**
 * One or more items, each ended by a newline or by semicolons; the last needs neither. Grouped as in `many1`.
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 * @param {number} groupSize
 * @param {RuleOrLiteral} [filler] What else may stand between items.
 */
export function lines($, item, groupSize, filler) {
  const line = seq(item, $._terminator);
  const group = choice(times(line, groupSize), seq(line, upTo(line, groupSize - 1), $._semicolons), ...(filler ? [filler] : []));
  /** @type {(room: number) => RuleOrLiteral} */
  const rest = (room) => (room > 1 ? seq(item, optional(seq($._terminator, optional(rest(room - 1))))) : item);
  return choice(rest(groupSize), seq(repeat1(group), optional(rest(groupSize))));
}

/**
 * What stands between the parentheses of a call or a declaration, where a comma never makes an array.
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 */
export const separated = ($, item) => seq(item, many(seq(alias($._separator_comma, ','), item), 3));

/**
 * A rule that no newline may come before.
 * @param {Symbols} $
 * @param {RuleOrLiteral} rule
 */
export const onSameLine = ($, rule) => choice(rule, $._same_line);

/**
 * A statement that another may follow on the same line, with no semicolon.
 * @param {Symbols} $
 * @param {...RuleOrLiteral} parts
 */
export const selfEnding = ($, ...parts) => seq(...parts, optional($._may_end));

/**
 * What PowerShell calls a pipeline chain: all that may stand in parentheses. A function and not a rule, to save a node.
 * @param {Symbols} $
 */
export const chain = ($) => choice($.expression, $._command_element, $.pipeline, $.pipeline_chain, $._chain_with_effect);

/**
 * The `)` after a pipeline chain, which may stand on a later line.
 * @param {Symbols} $
 */
export const closeParenthesis = ($) => choice(')', $._late_parenthesis);
