// @ts-check
// What each %NAME% in the sources stands for.

import * as vocabulary from '../../grammar/vocabulary.js';

/**
 * about_Automatic_Variables, less those that the highlights spell out: `$$`, `$?`, `$^`, `$_`,
 * `$true`, `$false` and `$null`.
 */
const AUTOMATIC_VARIABLES = [
  'args',
  'ConsoleFileName',
  'EnabledExperimentalFeatures',
  'Error',
  'Event',
  'EventArgs',
  'EventSubscriber',
  'ExecutionContext',
  'foreach',
  'HOME',
  'Host',
  'input',
  'IsCoreCLR',
  'IsLinux',
  'IsMacOS',
  'IsWindows',
  'LASTEXITCODE',
  'Matches',
  'MyInvocation',
  'NestedPromptLevel',
  'PID',
  'PROFILE',
  'PSBoundParameters',
  'PSCmdlet',
  'PSCommandPath',
  'PSCulture',
  'PSDebugContext',
  'PSEdition',
  'PSHOME',
  'PSItem',
  'PSScriptRoot',
  'PSSenderInfo',
  'PSUICulture',
  'PSVersionTable',
  'PWD',
  'Sender',
  'ShellId',
  'StackTrace',
  'switch',
  'this',
];

/** The short names of the language's own values. */
const BUILTIN_TYPES = [
  'array',
  'bigint',
  'bool',
  'byte',
  'char',
  'datetime',
  'decimal',
  'double',
  'float',
  'hashtable',
  'int',
  'int16',
  'int32',
  'int64',
  'long',
  'object',
  'ordered',
  'pscustomobject',
  'psobject',
  'ref',
  'regex',
  'sbyte',
  'scriptblock',
  'short',
  'single',
  'string',
  'switch',
  'type',
  'uint',
  'uint16',
  'uint32',
  'uint64',
  'ulong',
  'ushort',
  'void',
  'xml',
];

/** The keywords of help that have a line to themselves. Also listed in src/scanner/help.h. */
const HELP_SECTIONS = [
  'synopsis',
  'description',
  'example',
  'inputs',
  'outputs',
  'notes',
  'link',
  'component',
  'role',
  'functionality',
];

/** Those that need a value on their line. */
const HELP_SETTINGS = [
  'parameter',
  'forwardhelptargetname',
  'forwardhelpcategory',
  'remotehelprunspace',
  'externalhelp',
];

const OPERATORS = [
  ...new Set([
    ...vocabulary.LOGICAL_OPERATORS,
    ...vocabulary.BITWISE_OPERATORS,
    vocabulary.FORMAT_OPERATOR,
    ...vocabulary.REGEX_OPERATORS,
    ...vocabulary.COMPARISON_OPERATORS,
    ...vocabulary.PREFIX_OPERATORS,
    ...vocabulary.ASSIGNMENT_OPERATORS,
  ]),
];

const STRINGS = [
  'verbatim_string',
  'expandable_string',
  'verbatim_here_string',
  'expandable_here_string',
];

/** The nodes that run from an opening bracket to its closing one, and may hold lines. */
const BRACKETED = [
  'script_block',
  'block',
  'switch_body',
  'class_body',
  'enum_body',
  'dsc_settings',
  'hashtable',
  'argument_enclosure',
  'array_expression',
  'subexpression',
  'parenthesized_expression',
  'parameter_list',
  'argument_list',
];

/** The expressions that may go on in the next line after an operator of theirs. */
const WRAPPED_EXPRESSIONS = [
  'binary_expression',
  'ternary_expression',
  'array_literal',
  'member_expression',
  'method_call',
];

/** @param {string[]} names */
const tokens = (names) => names.map((name) => `"${name}"`);

/** @type {Record<string, string[]>} */
export const LISTS = {
  AUTOMATIC_VARIABLES,
  BUILTIN_TYPES,
  HELP_SECTIONS,
  HELP_SETTINGS,
  TEST_NAME: ['n', 'na', 'nam', 'name'],
  TEST_SWITCHES: ['skip', 'pending', 'focus'],
  OPERATORS: tokens(OPERATORS),
  REGEX_OPERATORS: tokens(vocabulary.REGEX_OPERATORS),
  ASSIGNMENT_OPERATORS: tokens(vocabulary.ASSIGNMENT_OPERATORS),
  STRINGS: STRINGS.map((type) => `(${type})`),
  WRAPPED_EXPRESSIONS: WRAPPED_EXPRESSIONS.map((type) => `(${type})`),
  BRACKETED: BRACKETED.map((type) => `(${type})`),
};
