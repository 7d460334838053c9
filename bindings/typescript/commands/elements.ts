// A command's arguments as its binder first sees them.

import type { Parameter } from '../builtins/signature.js';
import { parameterName } from '../syntax/names.js';
import { argumentsOf, childOf, fieldOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';

/** A name, a value, or both. */
export interface Element {
  /** The `command_parameter` node. */
  flag?: Node | undefined;
  /** The flag's name, without its dash and colon. */
  written?: string | undefined;
  /** A `command_parameter` here is passed as text. */
  value?: Node | undefined;
  parameter?: Parameter | undefined;
}

const isEndOfParameters = (written: string): boolean => /^[-\u2013-\u2015]$/.test(written);

export function elementsOfCall(snapshot: Snapshot, command: Node): Element[] {
  const elements: Element[] = [];
  for (const node of argumentsOf(command)) {
    const isBound = node.type === 'bound_parameter';
    const flag = node.type === 'command_parameter' ? node : fieldOf(node, 'name');
    if (flag && (isBound || flag === node)) {
      const written = parameterName(snapshot, flag);
      const value = isBound ? fieldOf(node, 'value') : undefined;
      if (!isEndOfParameters(written)) elements.push({ flag, written, value });
    } else {
      const value = node.type === 'stop_parsing' ? childOf(node, 'verbatim_argument') : node;
      if (value) elements.push({ value });
    }
  }
  return elements;
}

export const isSplat = ({ value }: Element): boolean => value?.type === 'splat';

/** Without a signature, a name is taken to go with the value after it. */
export function pairUnbound(elements: Element[]): Element[] {
  const paired: Element[] = [];
  for (const element of elements) {
    const last = paired.at(-1);
    const isWaiting = last?.flag && !last.value && !last.parameter;
    const isFree = !element.flag && !element.parameter && !isSplat(element);
    if (isWaiting && isFree) last.value = element.value;
    else paired.push(element);
  }
  return paired;
}
