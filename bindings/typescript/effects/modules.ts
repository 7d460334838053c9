// What PowerShell loads before it runs a script.

import { type Source, textOf } from '../commands/constants.js';
import { parameterName } from '../syntax/names.js';
import { childrenOf, elementsOf, fieldOf } from '../syntax/navigate.js';
import type { Directive } from '../syntax/requires.js';
import type { Node } from '../syntax/snapshot.js';
import type { Rule, Scene } from './scene.js';

const LOADING_REQUIREMENTS = ['modules', 'pssnapin', 'assembly'];

function moduleName(source: Source, module: Node | undefined): string | undefined {
  if (module?.type !== 'hashtable') return textOf(source, module);
  const entry = childrenOf(module, 'hash_entry').find(
    (one) => textOf(source, fieldOf(one, 'key'))?.toLowerCase() === 'modulename',
  );
  return textOf(source, fieldOf(entry, 'value'));
}

export const usingStatement: Rule = (node, scene) => {
  const kind = node.children.find(({ isNamed, type }) => !isNamed && type !== 'using')?.type;
  if (kind === 'module' || kind === 'assembly')
    scene.add('module', moduleName(scene, fieldOf(node, 'name')), node);
  else if (kind !== 'namespace') scene.addCode(node);
};

export function addRequirements(scene: Scene, { node, fragment, requirements }: Directive): void {
  const source = { snapshot: fragment, platform: scene.platform };
  for (const { parameter, value } of requirements) {
    const key = parameter ? parameterName(fragment, parameter).toLowerCase() : undefined;
    if (!value || !key || !LOADING_REQUIREMENTS.some((name) => name.startsWith(key))) continue;
    for (const module of elementsOf(value)) scene.add('module', moduleName(source, module), node);
  }
}
