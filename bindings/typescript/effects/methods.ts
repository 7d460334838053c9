// Calls of methods, however they are spelt.

import { shortTypeName } from '../builtins/types.js';
import { textOf, withoutParentheses } from '../commands/constants.js';
import { sessionItemAt } from '../commands/drives.js';
import { fieldOf, operatorOf, partsOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';
import { addConversion } from './conversions.js';
import type { Rule, Scene } from './scene.js';
import { addProperty, addUnknownValue } from './writes.js';

const namesIn = (list: string): Set<string> => new Set(list.toLowerCase().split(/\s+/));

/** These run text or a command, make a script block of text, or call a method by its name. */
const CODE_METHODS = namesIn(
  `InvokeScript ExpandString NewScriptBlock GetScriptBlock AddScript AddCommand CreatePipeline
   CreateNestedPipeline GetPowerShell GetSteppablePipeline InvokeMember InvokeMethod CreateDelegate
   EnterNestedPrompt`,
);

/** These run the script block, method or delegate that they are called on. */
const INVOKERS = namesIn(
  'Invoke InvokeReturnAsIs InvokeWithContext InvokeAsync BeginInvoke DynamicInvoke',
);

const FOR_EACH = namesIn('ForEach PSForEach');
const WHERE = namesIn('Where PSWhere');

/** Expressions that give PowerShell's own arrays, which have no `ForEach` of their own. */
const PLAIN_COLLECTIONS = new Set([
  'command',
  'pipeline',
  'array_expression',
  'array_literal',
  'binary_expression',
]);

function addName(scene: Scene, name: string | undefined, node: Node): void {
  const key = name?.toLowerCase();
  scene.add('method', key === 'new' ? key : name, node);
  if (key === undefined || CODE_METHODS.has(key)) scene.addCode(node);
  else if (key === 'set_value' || key === 'setvalue') addUnknownValue(scene, node);
  else if (key.startsWith('set_')) addProperty(scene, name?.slice('set_'.length), node);
  else if (key === 'createinstance') scene.add('method', 'new', node);
}

/** For a member that is named by an argument, on objects that the text does not show. */
export function addMemberByName(scene: Scene, name: string | undefined, node: Node): void {
  addName(scene, name, node);
  const key = name?.toLowerCase() ?? '';
  if (INVOKERS.has(key) || FOR_EACH.has(key) || WHERE.has(key)) scene.addCode(node);
}

function addInvocation(scene: Scene, object: Node | undefined, node: Node): void {
  if (scene.facts.isOwnBlock(object)) return;
  const reference = object && withoutParentheses(object);
  if (reference?.type !== 'member_expression') {
    scene.add('method', null, node);
    return scene.addCode(node);
  }
  // `[IO.File]::Delete.Invoke()` calls Delete. A property may hold any other method, or a block.
  const name = textOf(scene, fieldOf(reference, 'member'));
  addMemberByName(scene, name, node);
  scene.add('method', null, node);
  if (scene.facts.hasForeignBlocks || /^(?:create|value)$/i.test(name ?? '')) scene.addCode(node);
}

/** `.ForEach()` takes a script block, a type to convert to, or a member's name. */
function addForEach(scene: Scene, [first, second]: Node[], node: Node): void {
  if (!first || scene.facts.isOwnBlock(first)) return;
  if (withoutParentheses(first).type === 'type_literal') return addConversion(scene, first, node);
  const name = textOf(scene, first);
  addMemberByName(scene, name, node);
  if (second) addProperty(scene, name, node);
  if (second && /^value$/i.test(name ?? '')) addUnknownValue(scene, node);
}

/** Whether `object::Create()` may be that of a script block. */
function mayBeScriptBlockType({ snapshot }: Scene, object: Node | undefined): boolean {
  const [type] = object?.type === 'type_literal' ? partsOf(object) : [];
  return !type || /(?:^|\.)scriptblock$/.test(shortTypeName(snapshot.textOf(type)));
}

/** Whether a method is given a path on which it could define an alias or a function. */
function mayDefine(scene: Scene, object: Node | undefined, [path]: Node[]): boolean {
  const drive = sessionItemAt(textOf(scene, path) ?? '')?.drive;
  const owner = textOf(scene, fieldOf(fieldOf(object, 'object'), 'member'));
  return drive === 'alias' || drive === 'function' || owner?.toLowerCase() === 'invokeprovider';
}

export const methodCall: Rule = (node, scene) => {
  const [object, list] = [fieldOf(node, 'object'), fieldOf(node, 'arguments')];
  const given = list?.type === 'script_block' ? [list] : partsOf(list);
  const name = textOf(scene, fieldOf(node, 'member'));
  const key = name?.toLowerCase() ?? '';
  const isStatic = operatorOf(node) === '::';

  // PowerShell itself supplies `.Where()` and `.ForEach()`.
  if (!isStatic && WHERE.has(key) && scene.facts.isOwnBlock(given[0])) return;
  if (!isStatic && FOR_EACH.has(key)) {
    addForEach(scene, given, node);
    if (scene.facts.isAlways(object, ({ type }) => PLAIN_COLLECTIONS.has(type))) return;
  }
  addName(scene, name, node);
  if (!isStatic && INVOKERS.has(key)) addInvocation(scene, object, node);
  const makesBlock = isStatic && key === 'create' && mayBeScriptBlockType(scene, object);
  const runsBlock = !isStatic && WHERE.has(key);
  if (makesBlock || runsBlock || mayDefine(scene, object, given)) scene.addCode(node);
};
