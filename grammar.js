// @ts-check
// PowerShell 7.6, with 5.1's workflows and DSC. docs/architecture.md explains the design.

import commands from './grammar/commands.js';
import comments from './grammar/comments.js';
import control from './grammar/control.js';
import definitions from './grammar/definitions.js';
import expressions from './grammar/expressions.js';
import { externals } from './grammar/externals.js';
import script from './grammar/script.js';
import strings from './grammar/strings.js';
import types from './grammar/types.js';

const BLANK = '[ \\t\\v\\f\\u0085\\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000]';

export default grammar({
  name: 'powershell',

  externals,

  // The scanner runs first, so a newline only gets this far where it does not end anything.
  extras: ($) => [
    new RustRegex(`\`?${BLANK}|[\\r\\n]`),
    $.comment,
    $.requires_directive,
    $.line_continuation,
    $._gap,
  ],

  // Both are on purpose: see grammar/commands.js.
  conflicts: ($) => [
    [$._wrapped_tail, $._wrapped_tail_twin],
    [$._wrapped_literal_tail, $._wrapped_literal_tail_twin],
  ],

  supertypes: ($) => [$.statement, $.expression, $.type],

  rules: {
    ...script,
    ...control,
    ...definitions,
    ...commands,
    ...expressions,
    ...strings,
    ...types,
    ...comments,
  },
});
