// Script blocks whose text is not in the script, and the places besides calls that run a block.

import { constantOf, textOf, withoutParentheses } from '../commands/constants.js';
import { sessionItemAt } from '../commands/drives.js';
import { variableName } from '../syntax/names.js';
import { fieldOf, operatorOf, partsOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';
import type { Rule, Scene } from './scene.js';

const NEVER_FOREIGN = /string$|^(?:script_block|bareword|number)$/;

/** For a place that runs its value if that is a script block. */
function addIfBlock(scene: Scene, value: Node | undefined): void {
  if (!value || !scene.facts.hasForeignBlocks || constantOf(scene, value)) return;
  // Only a class of the script could have such a block for a static member.
  const isOfType = fieldOf(value, 'object')?.type === 'type_literal';
  if (isOfType && value.type === 'member_expression' && !scene.facts.hasClasses) return;
  if (!scene.facts.isAlways(value, ({ type }) => NEVER_FOREIGN.test(type))) scene.addCode(value);
}

/** `-replace` runs its second operand for each match, and `-split` its first for each character. */
export const blockOperator: Rule = (node, scene) => {
  const [, name] = /^-[ci]?(replace|split)$/.exec(operatorOf(node) ?? '') ?? [];
  const right = name ? fieldOf(node, 'right') : undefined;
  const list = right && withoutParentheses(right);
  if (list?.type === 'array_literal') addIfBlock(scene, partsOf(list)[name === 'split' ? 0 : 1]);
  else addIfBlock(scene, list);
};

export const switchClause: Rule = (node, scene) => addIfBlock(scene, fieldOf(node, 'pattern'));

/** Whether a value is only shown, or is not read at all. */
function goesNowhere({ parent, field }: Node): boolean {
  return parent?.type === 'program' || (parent?.type === 'assignment' && field === 'left');
}

/** Many commands run a block that they are given, so one from elsewhere counts where it is read. */
export const memberExpression: Rule = (node, scene) => {
  const isBlock = textOf(scene, fieldOf(node, 'member'))?.toLowerCase() === 'scriptblock';
  if (isBlock && scene.facts.hasForeignBlocks && !goesNowhere(node)) scene.addCode(node);
};

export const variable: Rule = (node, scene) => {
  const item = sessionItemAt(variableName(scene.snapshot, node));
  if (item?.drive === 'function' && !goesNowhere(node)) scene.addCode(node);
};
