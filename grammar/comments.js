// @ts-check
// Comment-based help, which has nodes for its keywords where it stands between statements.
// It is no extra there: one extra with children would stop Tree-sitter from removing any unit
// reduction, and cost a third of the speed.

import { many } from './helpers.js';

/** @param {import('./helpers.js').Symbols} $ */
export const help = ($) => alias($._help, $.comment);

/** @type {import('./helpers.js').Rules} */
export default {
  _help: ($) =>
    choice(
      seq(
        $._block_help_head,
        $.help_keyword,
        many(seq($._block_help_text, $.help_keyword), 4),
        $._block_help_tail,
      ),
      seq($._line_help_head, $.help_keyword, $._line_help_tail),
      // A `#` line right under a line of help. A query cannot see that no blank line parts them.
      alias($._help_line, 'help_line'),
    ),
};
