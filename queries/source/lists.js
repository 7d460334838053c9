// @ts-check
// What each %NAME% in the sources stands for.

import * as vocabulary from '../../grammar/vocabulary.js';

/** about_Automatic_Variables, less those that the highlights spell out: `$$`, `$?`, `$^`, `$_`, `$true`, `$false` and `$null`. */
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

/** Also listed in src/scanner/help.h. */
const HELP_KEYWORDS = [
  'synopsis',
  'description',
  'parameter',
  'example',
  'inputs',
  'outputs',
  'notes',
  'link',
  'component',
  'role',
  'functionality',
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

/** @param {string[]} names */
const tokens = (names) => names.map((name) => `"${name}"`);

/** @type {Record<string, string[]>} */
export const LISTS = {
  AUTOMATIC_VARIABLES,
  BUILTIN_TYPES,
  HELP_KEYWORDS,
  OPERATORS: tokens(OPERATORS),
  REGEX_OPERATORS: tokens(vocabulary.REGEX_OPERATORS),
  ASSIGNMENT_OPERATORS: tokens(vocabulary.ASSIGNMENT_OPERATORS),
  STRINGS: STRINGS.map((type) => `(${type})`),
  BRACKETED: BRACKETED.map((type) => `(${type})`),
};
