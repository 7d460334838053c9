// Assignments and redirections: what they change besides the script's own variables.

import { builtinVariableKind } from '../builtins/variables.js';
import { constantOf, textOf, withoutParentheses } from '../commands/constants.js';
import { sessionItemAt, splitScope } from '../commands/drives.js';
import { commandKey } from '../commands/names.js';
import { assignedValue, targetsOf } from '../commands/targets.js';
import { variableName } from '../syntax/names.js';
import { fieldOf, operatorOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';
import { isPlainCast } from './conversions.js';
import type { Rule, Scene } from './scene.js';

const isPreference = (name: string): boolean =>
  builtinVariableKind(name) === 'preference' || builtinVariableKind(name, '5.1') === 'preference';

/** @param name With any scope. */
function addVariable(scene: Scene, name: string | null, node: Node): void {
  if (name === null) return scene.add('session', null, node);
  const { scope, bare } = splitScope(name);
  if (scope === 'global' || isPreference(bare)) scene.add('session', bare, node);
}

/** @param path All that follows the `$`: a name, with any scope or drive. */
export function addWrite(scene: Scene, path: string, node: Node, value?: Node): void {
  const item = sessionItemAt(path);
  if (!item) {
    const hasDrive = path.indexOf(':') > 0 && !splitScope(path).scope && !/^workflow:/i.test(path);
    return hasDrive ? scene.add('file', path, node) : addVariable(scene, path, node);
  }
  const { drive, name } = item;
  if (drive === 'environment') return scene.add('environment', name, node);
  if (drive === 'variable') return addVariable(scene, name, node);
  scene.add('session', name && splitScope(name).bare, node);
  // Text becomes a function's body, and an alias of unknown name may replace any command.
  if (drive === 'function' ? !scene.facts.isOwnBlock(value) : name === null) scene.addCode(node);
}

const DATA_COMMAND = /^(?:get-content|import-csv|convertfrom-(?:csv|json|stringdata))$/;

/** Whether a value is a collection that was just made, so that nothing else knows of it. */
function isNewCollection(scene: Scene, value: Node): boolean {
  switch (value.type) {
    case 'hashtable':
    case 'array_expression':
    case 'array_literal':
      return true;
    case 'assignment':
      return operatorOf(value) === '+=';
    case 'binary_expression':
      return /^(?:\.\.|-[ci]?split)$/.test(operatorOf(value) ?? '');
    case 'cast_expression':
      return (
        isPlainCast(scene, value) &&
        /^(?:hashtable|array_expression)$/.test(fieldOf(value, 'value')?.type ?? '')
      );
    case 'pipeline':
      return isNewCollection(scene, value.children.at(-1) ?? value);
    default:
      return value.type === 'command' && DATA_COMMAND.test(commandKey(scene.snapshot, value));
  }
}

/** The `Value` of an object that stands for a variable or a property is that very thing. */
export function addUnknownValue(scene: Scene, node: Node): void {
  scene.add('session', null, node);
  scene.add('property', null, node);
}

/** A handler of these can put any command in the place of another. */
const LOOKUP_HOOK = /^(?:(?:pre|post)commandlookup|commandnotfound)action$/i;

export function addProperty(scene: Scene, name: string | undefined, node: Node): void {
  scene.add('property', name, node);
  if (LOOKUP_HOOK.test(name ?? '')) scene.add('command', null, node);
}

/** Sets `object.member`, `object.member(index)` or `object[index]`. */
function addPart(scene: Scene, target: Node): void {
  const object = fieldOf(target, 'object');
  const isOwn = scene.facts.isAlways(object, (value) => isNewCollection(scene, value));
  if (target.type !== 'index_expression')
    addProperty(scene, textOf(scene, fieldOf(target, 'member')), target);
  // An indexer is the property `Item`.
  else if (!isOwn) scene.add('property', 'Item', target);

  let root = target;
  let mayStandForAnother = false;
  for (let inner; (inner = fieldOf(root, 'object')); root = withoutParentheses(inner)) {
    if (root.type !== 'member_expression') continue;
    mayStandForAnother ||= /^value$/i.test(textOf(scene, fieldOf(root, 'member')) ?? 'value');
  }
  const path = root.type === 'variable' ? variableName(scene.snapshot, root) : undefined;
  const name = path && (sessionItemAt(path)?.name ?? path);
  if (name) addVariable(scene, name, target);
  if (isOwn || isPreference(splitScope(name ?? '').bare)) return;
  if (mayStandForAnother) addUnknownValue(scene, target);
  for (const preference of scene.facts.mutablePreferences) scene.add('session', preference, target);
}

export function addTarget(scene: Scene, target: Node, value?: Node): void {
  if (target.type === 'variable')
    addWrite(scene, variableName(scene.snapshot, target), target, value);
  else if (fieldOf(target, 'object')) addPart(scene, target);
  // PowerShell refuses any other target, but a newer one might not.
  else scene.addCode(target);
}

/** For an assignment, `++`, `--`, the variable of a `foreach`, and a parameter. */
export const writer: Rule = (node, scene) => {
  for (const target of targetsOf(node)) addTarget(scene, target, assignedValue(node, target));
};

export const dataStatement: Rule = (node, scene) => {
  const name = fieldOf(node, 'name');
  if (name) addVariable(scene, textOf(scene, name) ?? null, name);
};

/** The source of a path whose start is text that cannot be `variable:`. */
const STARTS_AS_FILE = /^["']?(?:[./\\~]|[a-z]:|(?!v)[\w-]+\/)/i;

export const redirection: Rule = (node, scene) => {
  const target = fieldOf(node, 'target');
  if (operatorOf(node) === '>&1') return;
  const constant = constantOf(scene, target);
  const isDiscarded =
    (target?.type === 'variable' && /^null$/i.test(variableName(scene.snapshot, target))) ||
    (!Array.isArray(constant) && constant?.value === null);
  if (isDiscarded) return;

  const path = textOf(scene, target);
  const item = path === undefined ? undefined : sessionItemAt(path);
  if (item?.drive === 'variable') return addVariable(scene, item.name, node);
  scene.add('file', path, node);
  // A pattern leads to the one file that it matches.
  if (path && /[*?[]/.test(path)) scene.add('file', null, node);
  const start = scene.snapshot.text.substr(target?.start ?? 0, 40);
  if (path === undefined && !STARTS_AS_FILE.test(start)) scene.add('session', null, node);
};
