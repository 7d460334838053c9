// Keywords and blocks that have lost the statement that they belong to. PowerShell reads such a
// keyword as the name of a command.

import {
  argumentsOf,
  childOf,
  fieldOf,
  isOneOf,
  isPart,
  nextOf,
  previousOf,
} from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import { indentAt, insert, lineEndOf, replace, suggestion } from '../fixes.js';
import { type Explanation, type Fix, quote } from '../report.js';
import { PARAM_COMES_FIRST } from '../syntax/in-parameters.js';
import type { Topic } from '../topic.js';
import { functionNamed, plainNameOf } from './calls.js';

type Explainer = (snapshot: Snapshot, command: Node, name: Node) => Explanation | undefined;

const mayHaveParameters = isOneOf('program', 'script_block');

function moveToTop({ text }: Snapshot, command: Node): Fix | undefined {
  const body = command.parent;
  const above = previousOf(command);
  if (!body || !above || !mayHaveParameters(body)) return undefined;
  if (body.field === 'body' && childOf(fieldOf(body.parent, 'parameters'), 'parameter')) {
    return undefined;
  }
  const first = body.children.find((node) => isPart(node) && node.type !== 'using_statement');
  if (!first || first === command || first.type === 'param_block') return undefined;
  const moved = text.slice(command.start, command.end) + lineEndOf(text);
  const place = body.children[command.place - 1] ?? above;
  return suggestion(
    'Move param to the top',
    insert(first.start, moved + indentAt(text, first.start)),
    replace({ start: place.end, end: command.end }, ''),
  );
}

const lateParam: Explainer = (snapshot, command, name) => {
  const [list] = argumentsOf(command);
  if ((list ?? nextOf(command))?.type !== 'parenthesized_expression') return undefined;
  const message = `${PARAM_COMES_FIRST}; here it runs a command of that name`;
  return ['misplaced-param', name, message, list && moveToTop(snapshot, command)];
};

const hasBlock = (command: Node): boolean =>
  argumentsOf(command).some(({ type }) => type === 'script_block') ||
  nextOf(command)?.type === 'script_block';

const foreignElseIf: Explainer = (snapshot, command, name) => {
  if (!hasBlock(command)) return undefined;
  const message = `${quote(snapshot, name)} runs a command of that name; write \`elseif\``;
  return ['foreign-syntax', name, message, suggestion('Write elseif', replace(name, 'elseif'))];
};

function detachedFrom(keyword: string): Explainer {
  return (snapshot, command, name) => {
    const above = previousOf(command);
    // The clause above has been reported, and takes this one with it.
    const followsStray = Object.hasOwn(EXPLAINERS, plainNameOf(snapshot, above));
    if (!hasBlock(command) || followsStray) return undefined;
    const fault = `${quote(snapshot, name)} follows no \`${keyword}\`, and runs as a command`;
    if (above?.type !== ';' || previousOf(above)?.type !== `${keyword}_statement`) {
      return ['detached-clause', name, fault];
    }
    const fix = suggestion('Remove the ;', replace(above, ''));
    return ['detached-clause', name, `${fault}, since the \`;\` has ended that statement`, fix];
  };
}

/** A command ends with its line, unlike `if` or `foreach`. */
const blockOnNextLine: Explainer = (snapshot, command, name) => {
  const statement = command.parent?.type === 'pipeline' ? command.parent : undefined;
  if (statement?.end !== command.end || argumentsOf(command).length) return undefined;
  const block = nextOf(statement.parent?.type === 'assignment' ? statement.parent : statement);
  if (block?.type !== 'script_block') return undefined;
  const gap = { start: command.end, end: block.start };
  const isBlank = !snapshot.textOf(gap).trim();
  const fix = isBlank ? suggestion('Move the { up', replace(gap, ' ')) : undefined;
  const fault = `${quote(snapshot, name)} ends with its line, and does not get the block below`;
  return ['detached-clause', name, `${fault}; put the \`{\` on this line`, fix];
};

/** By a command's name. */
const EXPLAINERS: Record<string, Explainer> = {
  param: lateParam,
  elif: foreignElseIf,
  elsif: foreignElseIf,
  else: detachedFrom('if'),
  elseif: detachedFrom('if'),
  catch: detachedFrom('try'),
  finally: detachedFrom('try'),
  'foreach-object': blockOnNextLine,
  foreach: blockOnNextLine,
  '%': blockOnNextLine,
  'where-object': blockOnNextLine,
  where: blockOnNextLine,
  '?': blockOnNextLine,
};

function explain(snapshot: Snapshot, command: Node): Explanation | undefined {
  const name = plainNameOf(snapshot, command);
  const explainer = Object.hasOwn(EXPLAINERS, name) ? EXPLAINERS[name] : undefined;
  return explainer?.(snapshot, command, command.children[0] ?? command);
}

const SUSPECTS = new Survey({
  command: (command: Node, snapshot: Snapshot) => explain(snapshot, command) && command,
});

export const checkMisplacedKeywords: Topic = ({ snapshot }, report) => {
  for (const command of SUSPECTS.of(snapshot)) {
    const isDefined = functionNamed(snapshot, plainNameOf(snapshot, command)) !== undefined;
    const explanation = isDefined ? undefined : explain(snapshot, command);
    if (explanation) report(...explanation);
  }
};
