// The arguments of a call of a command whose parameters are known here.

import { parameterName } from '../../syntax/names.js';
import { argumentsOf, fieldOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';

/** All in lower case. A name may be followed by its aliases: `name|n`. */
export interface Shape {
  /** In the order of their positions. */
  positional: string[];
  /** The other parameters that are asked for. */
  named?: string[];
  /** Any other parameter takes the value after it. */
  switches?: string[];
}

const COMMON_SWITCHES = ['verbose', 'debug', 'whatif', 'confirm', 'force', 'passthru'];

function findName(written: string, names: string[]): string | undefined {
  const spellings = names.map((name) => name.split('|'));
  const found =
    spellings.find((each) => each.includes(written)) ??
    spellings.find((each) => each.some((spelling) => spelling.startsWith(written)));
  return found?.[0];
}

export class Call {
  /** The values that no name or position has taken. */
  readonly rest: Node[] = [];
  /** A switch has itself for a value. */
  readonly #values = new Map<string, Node>();

  /** @param entriesOf Gives the entries of the hashtable behind a splat, where they are known. */
  constructor(
    snapshot: Snapshot,
    command: Node,
    { positional, named = [], switches = [] }: Shape,
    entriesOf: (splat: Node) => Node[] = () => [],
  ) {
    const allSwitches = [...switches, ...COMMON_SWITCHES];
    const names = [...positional, ...named, ...allSwitches];
    const nameOf = (parameter: Node): string => {
      const written = parameterName(snapshot, parameter).toLowerCase();
      return findName(written, names) ?? written;
    };

    let waiting: string | undefined;
    for (const argument of argumentsOf(command)) {
      const name = argument.type === 'command_parameter' ? nameOf(argument) : undefined;
      if (name !== undefined) {
        this.#values.set(name, argument);
      } else if (argument.type === 'bound_parameter') {
        const [parameter = argument, value = argument] = [
          fieldOf(argument, 'name'),
          fieldOf(argument, 'value'),
        ];
        this.#values.set(nameOf(parameter), value);
      } else if (waiting !== undefined) {
        this.#values.set(waiting, argument);
      } else if (argument.type !== 'splat') {
        this.rest.push(argument);
      }
      for (const entry of argument.type === 'splat' ? entriesOf(argument) : []) {
        const key = stringOf(snapshot, fieldOf(entry, 'key'))?.toLowerCase();
        const value = fieldOf(entry, 'value');
        const isOff = value?.type === 'variable' && /^\$false$/i.test(snapshot.textOf(value));
        if (key && value && !isOff) this.#values.set(findName(key, names) ?? key, value);
      }
      waiting = name === undefined || findName(name, allSwitches) === name ? undefined : name;
    }
    for (const spellings of positional) {
      const [name = ''] = spellings.split('|');
      const value = this.has(name) ? undefined : this.rest.shift();
      if (value) this.#values.set(name, value);
    }
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  get(name: string): Node | undefined {
    return this.#values.get(name);
  }
}
