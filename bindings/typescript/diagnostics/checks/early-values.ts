// Arguments that PowerShell works out at another time than their author meant, or not at all.

import { Inherited } from '../../syntax/inherited.js';
import {
  argumentsOf,
  fieldOf,
  isBody,
  isOneOf,
  nextOf,
  previousOf,
} from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { insert, suggestion } from '../fixes.js';
import { quote } from '../report.js';
import { type Check, topic } from '../topic.js';
import { isFilter, plainNameOf, VERB_AND_NOUN } from './calls.js';

/** A program may take any text. */
function isCmdlet(snapshot: Snapshot, command: Node | null): boolean {
  const name = plainNameOf(snapshot, command);
  return VERB_AND_NOUN.test(name) || name === 'echo';
}

const STATIC_MEMBER = /^\[[a-z][\w.]*\]::[a-z_]/i;

/** `Write-Host [DateTime]::Now` prints just that. */
const checkStaticArgument: Check = (word, { snapshot }, report) => {
  if (snapshot.text[word.start] !== '[' || !STATIC_MEMBER.test(snapshot.textOf(word))) return;
  const argument = word.parent?.type === 'bound_parameter' ? word.parent : word;
  if (!isCmdlet(snapshot, argument.parent)) return;
  // The parentheses of a call are an argument of their own.
  const next = nextOf(argument);
  const end = next?.start === word.end && snapshot.text[word.end] === '(' ? next.end : word.end;
  const fix = suggestion('Put it in parentheses', insert(word.start, '('), insert(end, ')'));
  const fault = `${quote(snapshot, word)} is passed to the command as text`;
  report('operator-as-argument', word, `${fault}; for its value, put it in parentheses`, fix);
};

const PLACEHOLDER = /\{0[,:}]/;

/** In `Write-Host '{0}' -f $a`, the `-f` is `-ForegroundColor`. */
const checkFormatArgument: Check = (flag, { snapshot }, report) => {
  if (flag.end - flag.start !== 2 || !/f/i.test(snapshot.text.charAt(flag.end - 1))) return;
  const [format, values] = [previousOf(flag), nextOf(flag)];
  if (!values || !format?.type.endsWith('_string') || format.field !== 'argument') return;
  if (!isCmdlet(snapshot, flag.parent) || !PLACEHOLDER.test(snapshot.textOf(format))) return;
  const edits = [insert(format.start, '('), insert(values.end, ')')];
  const fault = '`-f` is passed to the command as a parameter';
  const message = `${fault}; to format the string, put it and its values in parentheses`;
  report('operator-as-argument', flag, message, suggestion('Put them in parentheses', ...edits));
};

const setsItem = isOneOf('catch_clause', 'trap_statement', 'switch_statement', 'named_block');

/** Whether something around may give `$_` a value. A function's caller hardly ever means to. */
const MAY_HAVE_ITEM = new Inherited(false, (node, outer) => {
  if (node.type === 'function_definition') return node.children[0]?.type === 'filter';
  return outer || setsItem(node) || (node.type === 'script_block' && !isBody(node));
});

const LOOPS = new Set(['foreach-object', 'foreach', '%']);
const STARTS_WITH_ITEM = /^[(\s!]*\$(?:_|psitem)\b/i;

function takesBlock(snapshot: Snapshot, command: Node): boolean {
  return isFilter(snapshot, command) || LOOPS.has(plainNameOf(snapshot, command));
}

/** In `where $_.Size -gt 1`, `$_` is read once, before any item comes. */
const checkItemOutsideBlock: Check = (command, { snapshot }, report) => {
  if (command.parent?.type !== 'pipeline' || !takesBlock(snapshot, command)) return;
  const [first, ...rest] = argumentsOf(command);
  if (!first || !STARTS_WITH_ITEM.test(snapshot.text.slice(first.start, first.start + 20))) return;
  if (MAY_HAVE_ITEM.at(snapshot, command)) return;
  const name = quote(snapshot, fieldOf(command, 'name') ?? command);
  const edits = [insert(first.start, '{ '), insert((rest.at(-1) ?? first).end, ' }')];
  const message = `\`$_\` has no value here; give ${name} a block in braces`;
  report('item-outside-block', first, message, suggestion('Put it in braces', ...edits));
};

export const checkEarlyValues = topic({
  local: {
    bareword: checkStaticArgument,
    command_parameter: checkFormatArgument,
    command: checkItemOutsideBlock,
  },
});
