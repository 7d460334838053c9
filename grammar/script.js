// @ts-check
// Scripts, blocks and the statements that join commands and expressions.

import { help } from './comments.js';
import { anyStatement, keyword, many1, onSameLine, operator, selfEnding } from './helpers.js';
import { batchedLines, fewLines, group } from './lists.js';
import { unary } from './expressions.js';
import { ASSIGNMENT_OPERATORS } from './vocabulary.js';

/** @typedef {import('./helpers.js').Symbols} Symbols */

/** @param {Symbols} $ */
const pipelineOrElement = ($) => choice($.expression, $._command_element, $.pipeline);

/** @type {($: Symbols) => import('./lists.js').List} */
const statementList = ($) => ({
  item: $.statement,
  groupSize: 6,
  resync: $._any_resync,
  mayOpenWithPadding: true,
});

/** @param {Symbols} $ */
const fewStatements = ($) => fewLines($, statementList($));

/** @type {($: Symbols, rest: RuleOrLiteral) => RuleOrLiteral} */
const manyStatements = ($, rest) => batchedLines($._statement_group, rest);

/**
 * Any body of a script but a short list of statements.
 * @param {Symbols} $
 * @param {RuleOrLiteral} rest The rule for the last lines of a long list.
 * @param {...RuleOrLiteral} flags What tells the scanner where a list of named blocks stands.
 */
function scriptBody($, rest, ...flags) {
  const namedBlocks = seq(
    optional($._padding),
    $.named_block,
    repeat(choice($.named_block, ';', help($), $._any_resync, $._error_separator, ...flags)),
  );
  const body = choice(manyStatements($, rest), namedBlocks);
  return choice(body, seq($.param_block, optional(choice(fewStatements($), body))));
}

/** @type {import('./helpers.js').Rules} */
export default {
  program: ($) =>
    choice(
      seq(
        optional($._leading_help),
        repeat($._using_line),
        optional(choice($.using_statement, fewStatements($), $._program_body)),
      ),
      // This never happens. It lets the end of input complete these lists, so that Tree-sitter
      // then finds that only their closer is missing.
      seq($._never, choice($._script_body, $._documented_body)),
      seq($._never, $._never, $._block_body),
      seq($._never, $._never, $._never, $._enclosed_statements),
    ),

  script_block: ($) =>
    seq('{', optional(choice(fewStatements($), $._script_body, $._documented_body)), '}'),

  block: ($) => seq('{', optional(choice(fewStatements($), $._block_body)), '}'),

  // A list has a rule for each token that can end it. With one rule for all, a stray closer would
  // complete the list, and the error would then take in all of it.
  _program_body: ($) => scriptBody($, $._program_rest),
  _script_body: ($) => scriptBody($, $._script_rest, $._block_name_due),
  _block_body: ($) => manyStatements($, $._block_rest),
  _enclosed_statements: ($) => choice(fewStatements($), manyStatements($, $._enclosed_rest)),

  _program_rest: fewStatements,
  _script_rest: fewStatements,
  _block_rest: fewStatements,
  _enclosed_rest: fewStatements,

  _statement_group: ($) => group($, statementList($)),

  _documented_body: ($) => seq($._leading_help, optional(choice(fewStatements($), $._script_body))),

  _leading_help: ($) => prec.right(repeat1(prec(1, choice(help($), $._error_separator)))),

  _any_newline: ($) => choice($._newline, $._definition_end),

  _terminator: ($) => choice($._any_newline, ';'),

  _terminator_in_group: ($) => choice($._newline, ';'),

  _any_resync: ($) => choice($._resync, $._resync_at_entry, $._resync_at_parameter),

  _padding: ($) => prec.right(repeat1(choice(';', help($), $._error_separator))),

  _late_parenthesis: ($) => seq($._any_newline, choice(')', $._closer_due)),

  named_block: ($) =>
    seq(keyword($, 'begin', 'process', 'end', 'clean', 'dynamicparam'), field('body', $.block)),

  _using_line: ($) => prec.right(seq($.using_statement, $._terminator, optional($._padding))),

  using_statement($) {
    const name = onSameLine($, choice($._word, $._string));
    const module = choice(name, $.hashtable);
    /** @param {RuleOrLiteral} target */
    const aliased = (target) => seq(field('name', name), '=', field('alias', target));
    return seq(
      keyword($, 'using'),
      onSameLine(
        $,
        choice(
          seq(keyword($, 'namespace'), choice(field('name', name), aliased(name))),
          seq(keyword($, 'module'), choice(field('name', module), aliased(module))),
          seq(keyword($, 'assembly'), field('name', name)),
          seq(keyword($, 'type', 'command'), aliased(name)),
        ),
      ),
    );
  },

  statement: anyStatement,

  _keyword_statement: ($) =>
    choice(
      $.return_statement,
      $.throw_statement,
      $.exit_statement,
      $.if_statement,
      $.switch_statement,
      $.while_statement,
      $.do_statement,
      $.for_statement,
      $.foreach_statement,
      $.try_statement,
      $.trap_statement,
      $.data_statement,
      $.break_statement,
      $.continue_statement,
      $.function_definition,
      $.class_definition,
      $.enum_definition,
      $.configuration_definition,
      $.dsc_node,
      $.dsc_resource,
      alias($._block_command, $.command),
    ),

  _chain_with_effect: ($) => choice($.assignment, $.background_statement),

  _command_element: ($) => choice($.command, $.redirected_expression),

  assignment: ($) =>
    seq(
      field('left', choice(unary($), $._compound_expression)),
      field('operator', $._assignment_operator),
      field('right', anyStatement($)),
    ),

  _assignment_operator: () => choice(...ASSIGNMENT_OPERATORS.map(operator)),

  pipeline: ($) => seq(choice($.expression, $._command_element), many1(seq('|', $.command), 3)),

  pipeline_chain: ($) =>
    seq(
      field('left', choice(pipelineOrElement($), $.pipeline_chain)),
      field('operator', choice('&&', '||')),
      field('right', pipelineOrElement($)),
    ),

  background_statement: ($) => selfEnding($, choice(pipelineOrElement($), $.pipeline_chain), '&'),
};
