// What a class needs to be a DSC resource.

import { attributeKey, isConstructor, typeKey } from '../../syntax/names.js';
import { childOf, childrenOf, fieldOf, partsOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { topic } from '../topic.js';
import { methodParameters, nameOf } from './classes.js';

function findAttribute(snapshot: Snapshot, node: Node, key: string): Node | undefined {
  return childrenOf(node, 'attribute').find((each) => attributeKey(snapshot, each) === key);
}

const KEY_ARGUMENT = /^key(?!\s*=\s*\$false)\b/i;

function isKey(snapshot: Snapshot, member: Node): boolean {
  const list = childOf(findAttribute(snapshot, member, 'dscproperty'), 'argument_list');
  return partsOf(list).some((argument) => KEY_ARGUMENT.test(snapshot.textOf(argument)));
}

/** In lower case, such as `[bool] test()`. */
function headOf(snapshot: Snapshot, method: Node): string {
  const type = typeKey(snapshot, fieldOf(method, 'type')) || 'void';
  const name = snapshot.textOf(nameOf(method)).toLowerCase();
  return `[${type === 'boolean' ? 'bool' : type}] ${name}()`;
}

function lackingParts(snapshot: Snapshot, resource: Node): string[] {
  const members = partsOf(fieldOf(resource, 'body'));
  const methods = members.filter(
    (each) => each.type === 'method_definition' && !childOf(each, 'static'),
  );
  const takesNothing = (method: Node): boolean => methodParameters(method).length === 0;
  const heads = methods.filter(takesNothing).map((method) => headOf(snapshot, method));
  const constructors = methods.filter((method) => isConstructor(snapshot, method));

  const needed = [`[${snapshot.textOf(nameOf(resource))}] Get()`, '[void] Set()', '[bool] Test()'];
  const lacking = needed
    .filter((head) => !heads.includes(head.toLowerCase()))
    .map((head) => `\`${head}\``);
  if (!members.some((member) => isKey(snapshot, member))) {
    lacking.push('a `[DscProperty(Key)]` property');
  }
  if (constructors.length && !constructors.some(takesNothing)) {
    lacking.push('a constructor without parameters');
  }
  return lacking;
}

export const checkDscResources = topic({
  local: {
    class_definition(node, { snapshot }, report) {
      // A base class may supply any of the parts.
      if (!findAttribute(snapshot, node, 'dscresource') || fieldOf(node, 'base')) return;
      const lacking = lackingParts(snapshot, node).join(' and ');
      if (lacking) report('invalid-dsc-resource', nameOf(node), `a DSC resource needs ${lacking}`);
    },
  },
});
