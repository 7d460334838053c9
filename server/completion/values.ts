// The values that a parameter, a variable or a key takes.

import { named, type Parameter } from '../facts/model.js';
import { builtinVariables } from '../facts/tables.js';
import { shapeOfSpan } from '../meaning/inference.js';
import { enumValuesOf } from '../meaning/members.js';
import { parameterNodesOf, readParameter } from '../meaning/signature.js';
import { nodeAround, variableName } from '../meaning/tree.js';
import { headOf, isString, tailOf, type Word } from '../reading/place.js';
import { asStrings, type Item, itemsOf, type Offer, type Request, type Source } from './item.js';

export function valuesOf({ project, path }: Request, parameter: Parameter | undefined): Item[] {
  const { values = [], suggestions = [], type } = parameter ?? {};
  const listed = [...values, ...suggestions];
  return itemsOf('value', listed.length || !type ? listed : enumValuesOf(project, path, type));
}

export const BOOLEANS = itemsOf('value', ['$true', '$false']);

export const isBoolean = (type = ''): boolean => /^(?:bool|(?:System\.)?Boolean)$/i.test(type);

/** For an expression, where a word needs quotes. */
export function valueOffer(request: Request, parameter: Parameter | undefined): Offer | undefined {
  const items = valuesOf(request, parameter);
  return items.length ? asStrings(request, items) : undefined;
}

/** What a variable or property may hold, told as a parameter. */
function constraintOn(request: Request, words: Word[]): Parameter | undefined {
  const { project, path } = request;
  const [first, last] = [words[0], words.at(-1)];
  if (!first || !last) return undefined;
  const name = variableName(last.text);
  const preference = named(builtinVariables(project.settings), name);
  if (preference) return preference;

  const definition = project.workspace.nameAt(path, last.endIndex - 1)?.definition;
  if (definition?.kind === 'parameter') {
    return project.withScript(definition.path, (script) => {
      const [node] = parameterNodesOf(nodeAround(script, definition, ['parameter'])?.parent).filter(
        (each) => each.endIndex >= definition.endIndex,
      );
      return node && readParameter(script, node);
    });
  }
  const span = { startIndex: first.startIndex, endIndex: last.endIndex };
  return { name, type: shapeOfSpan(project, path, span).types[0] };
}

/** After `$variable =` and `$variable -eq`. */
export const assignedOrCompared: Source = (request) => {
  const { place, code } = request;
  const { before, assignee, current } = code;
  if (isString(place) ? current.text : !/^\w*$/.test(current.text)) return undefined;
  const isComparison = /^-[ic]?(?:eq|ne|in|notin)$/i.test(before.at(-1)?.text ?? '');
  const subject = isComparison ? before.slice(-2, -1) : before.length ? [] : (assignee ?? []);
  if (!/^[$[]/.test(subject[0]?.text ?? '')) return undefined;
  return valueOffer(request, constraintOn(request, subject));
};

/** The patterns for a clause of `switch ($variable)`. */
export function clauseValues(request: Request): Item[] {
  const { project, path, code } = request;
  const head = headOf(code).at(-1);
  const [, value] = /\(\s*(\$[\w:.]+)\s*\)$/.exec(head ? tailOf(head) : '') ?? [];
  if (!head || !value) return [];
  const startIndex = project.textOf(path).lastIndexOf(value, head.endIndex - value.length);
  const word = { text: value, startIndex, endIndex: startIndex + value.length };
  return valuesOf(request, constraintOn(request, [word]));
}
