// @ts-check
// Building blocks that several topics share.

/** @typedef {GrammarSymbols<string>} Symbols */
/** @typedef {Record<string, ($: Symbols) => RuleOrLiteral>} Rules */

/**
 * @param {Symbols} $
 * @param {...string} names
 */
export const keyword = ($, ...names) =>
  choice(...names.map((name) => alias($[`_${name}_keyword`], name)));

/**
 * An operator in any letter case and with any of PowerShell's dashes, under its plain name.
 * @param {string} name
 */
export function operator(name) {
  if (!name.startsWith('-')) return name;
  const pattern = name
    .replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)
    .replace(/-/g, '[-\\u2013-\\u2015]');
  return alias(new RustRegex(pattern), name);
}

/**
 * @param {RuleOrLiteral} rule
 * @param {number} count
 */
export const times = (rule, count) => seq(...Array.from({ length: count }, () => rule));

/**
 * @param {RuleOrLiteral} rule
 * @param {number} count
 * @returns {Rule}
 */
export const upTo = (rule, count) =>
  count > 0 ? optional(seq(rule, upTo(rule, count - 1))) : blank();

/**
 * Like `repeat1`, which makes two hidden nodes for each item. This makes none for the first few.
 * @param {RuleOrLiteral} rule
 * @param {number} few
 * @returns {Rule}
 */
export const many1 = (rule, few) => (few > 0 ? seq(rule, many(rule, few - 1)) : repeat1(rule));

/**
 * @param {RuleOrLiteral} rule
 * @param {number} few
 */
export const many = (rule, few) => optional(many1(rule, few));

/**
 * One of the items between the parentheses of a call or a declaration, where a comma never makes an
 * array.
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 */
export const nextItem = ($, item) => seq(alias($._separator_comma, ','), item);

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
 * What PowerShell calls a pipeline chain: all that may stand in parentheses. A function and not a
 * rule, to save a node.
 * @param {Symbols} $
 */
export const chain = ($) =>
  choice($.expression, $._command_element, $.pipeline, $.pipeline_chain, $._chain_with_effect);

/**
 * The choices of `statement`, for a value. The supertype's own node is spent only on the entries of
 * a statement list.
 * @param {Symbols} $
 */
export const anyStatement = ($) => choice(chain($), $._keyword_statement);

/**
 * The `)` after a pipeline chain, which may stand on a later line.
 * @param {Symbols} $
 */
export const closeParenthesis = ($) => choice(')', $._late_parenthesis);
