// @ts-check
// Scripts, blocks and the statements that join commands and expressions.

import { help } from './comments.js';
import {
  anyStatement,
  keyword,
  lines,
  many1,
  onSameLine,
  operator,
  selfEnding,
} from './helpers.js';
import { unary } from './expressions.js';
import { ASSIGNMENT_OPERATORS } from './vocabulary.js';

/** @param {import('./helpers.js').Symbols} $ */
const pipelineOrElement = ($) => choice($.expression, $._command_element, $.pipeline);

/** @param {import('./helpers.js').Symbols} $ */
const statements = ($) => lines($, $.statement, 6, $._any_resync);

/** @type {import('./helpers.js').Rules} */
export default {
  program: ($) =>
    seq(
      repeat(help($)),
      repeat($._using_line),
      optional(choice($.using_statement, statements($).short, $._script_body)),
    ),

  script_block: ($) =>
    seq('{', optional(choice(statements($).short, $._script_body, $._documented_body)), '}'),

  _documented_body: ($) =>
    seq(repeat1(help($)), optional(choice(statements($).short, $._script_body))),

  block: ($) => seq('{', optional(choice(statements($).short, $._block_body)), '}'),

  _script_body: ($) =>
    choice(
      $._long_statements,
      $._named_blocks,
      seq(
        choice($.param_block, ';'),
        optional($._padding),
        optional(choice(statements($).short, $._long_statements, $._named_blocks)),
      ),
    ),

  _block_body: ($) =>
    choice(
      $._long_statements,
      seq($._padding, optional(choice(statements($).short, $._long_statements))),
    ),

  _long_statements: ($) => statements($).long,

  _enclosed_statements: ($) => choice(statements($).short, $._block_body),

  _terminator: ($) => choice($._newline, ';'),

  _any_resync: ($) => choice($._resync, $._resync_at_entry, $._resync_at_parameter),

  _padding: ($) => prec.right(repeat1(choice(';', help($)))),

  _late_parenthesis: ($) => seq($._newline, choice(')', $._closer_due)),

  _named_blocks: ($) =>
    seq($.named_block, repeat(choice($.named_block, ';', help($), $._any_resync))),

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
