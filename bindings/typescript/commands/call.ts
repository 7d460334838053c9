// Reads the arguments of a call to a built-in command, by their parameters' names.

import { builtinCommand } from '../builtins/commands.js';
import { previousOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';
import { bind } from './binding.js';
import type { Source } from './constants.js';
import type { Element } from './elements.js';

/** The element of the pipeline that feeds a command. */
export function inputOf(command: Node): Node | undefined {
  const pipe = command.parent?.type === 'pipeline' ? previousOf(command) : undefined;
  return pipe && previousOf(pipe);
}

export class Call {
  readonly elements: Element[];
  readonly input: Node | undefined;

  constructor(
    readonly source: Source,
    readonly node: Node,
    /** Of the built-in command, in lower case. */
    readonly key: string,
  ) {
    this.elements = bind(source, node, builtinCommand(key, source.platform)?.signature).elements;
    this.input = inputOf(node);
  }

  /** Whether every argument is accounted for. If not, any parameter may be given any value. */
  get isPlain(): boolean {
    return this.elements.every(({ parameter }) => parameter);
  }

  has(...names: string[]): boolean {
    return this.elements.some(({ parameter }) => parameter && names.includes(parameter.name));
  }

  /** The value given to the first of these parameters that has one. */
  value(...names: string[]): Node | undefined {
    return this.elements.find(({ parameter }) => parameter && names.includes(parameter.name))
      ?.value;
  }
}
