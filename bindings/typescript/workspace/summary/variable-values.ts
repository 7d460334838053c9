// The expressions that a variable of this file may have got its value from.

import { Inherited } from '../../syntax/inherited.js';
import { nameKey, variableName } from '../../syntax/names.js';
import { assignedVariables, fieldOf, isPart, operatorOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { lastAtOrBefore } from '../../text/ranges.js';
import { addTo } from './sites.js';

interface Setting {
  /** Where it takes effect. */
  at: number;
  /** The end of the block that it stands in. */
  until: number;
  /** The end of the function that it stands in. */
  limit: number;
  /** For a loop's variable, the collection. */
  value: Node | undefined;
  isAddition: boolean;
}

/** Bounds that keep a summary's time linear. */
const MOST_SETTINGS = 30;
const LONGEST_PIPELINE = 24;

const BLOCK = new Inherited<Node | undefined>(undefined, (node, outer) =>
  node.type === 'block' || node.type === 'script_block' ? node : outer,
);

const FUNCTION = new Inherited<Node | undefined>(undefined, (node, outer) =>
  node.type === 'function_definition' || node.type === 'method_definition' ? node : outer,
);

/** The command or method call whose script block a node is in. */
const BLOCK_TAKER = new Inherited<Node | undefined>(undefined, (node, outer) => {
  const isTaken = node.type === 'script_block' && node.field !== 'body';
  const taker = node.parent?.type === 'argument_list' ? node.parent.parent : node.parent;
  return isTaken ? (taker ?? undefined) : outer;
});

/** The elements of the pipeline before a command, or the object of `.ForEach{ }`. */
export function inputOf(taker: Node): Node[] | undefined {
  if (taker.type === 'method_call') return taker.children.slice(0, 1);
  if (taker.parent?.type !== 'pipeline' || taker.place === 0) return undefined;
  return taker.parent.children
    .slice(Math.max(0, taker.place - LONGEST_PIPELINE), taker.place)
    .filter(isPart);
}

export const isCurrentItem = (name: string): boolean =>
  name === '_' || name.toLowerCase() === 'psitem';

export class VariableValues {
  readonly #snapshot: Snapshot;
  #settings: Map<string, Setting[]> | undefined;

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
  }

  /** The settings above a read, back to one that has surely run. */
  of(variable: Node): Node[] {
    const settings = (this.#settings ??= this.#findSettings()).get(this.#keyOf(variable)) ?? [];
    const last = lastAtOrBefore(settings, variable.start, ({ at }) => at);
    const above = settings.slice(Math.max(0, last - MOST_SETTINGS), last + 1).reverse();
    const values: Node[] = [];
    for (const { until, limit, value, isAddition } of above) {
      if (limit < variable.start) continue;
      if (value) values.unshift(value);
      if (variable.start < until && !isAddition) break;
    }
    // A function runs later, and so sees what its file sets below it.
    const below = settings[last + 1];
    return !values.length && below?.value && below.limit === Infinity ? [below.value] : values;
  }

  /** For `$_`, what it is an item of. */
  pipelineBefore(variable: Node): Node[] | undefined {
    const taker = isCurrentItem(this.#keyOf(variable)) && BLOCK_TAKER.at(this.#snapshot, variable);
    return taker ? inputOf(taker) : undefined;
  }

  #keyOf(variable: Node): string {
    return nameKey(variableName(this.#snapshot, variable));
  }

  #findSettings(): Map<string, Setting[]> {
    const snapshot = this.#snapshot;
    const settings = new Map<string, Setting[]>();
    const add = (variable: Node | undefined, value: Node | undefined, isAddition = false): void => {
      if (!variable) return;
      const isLocal = !variableName(snapshot, variable).includes(':');
      const until = BLOCK.at(snapshot, variable)?.end ?? Infinity;
      const limit = (isLocal && FUNCTION.at(snapshot, variable)?.end) || Infinity;
      const at = (value ?? variable).end;
      addTo(settings, this.#keyOf(variable), { at, until, limit, value, isAddition });
    };
    for (const node of snapshot.ofType('assignment')) {
      const [variable, second] = assignedVariables(node);
      if (!second) add(variable, fieldOf(node, 'right'), operatorOf(node) !== '=');
    }
    for (const node of snapshot.ofType('foreach_statement')) {
      add(fieldOf(node, 'variable'), fieldOf(node, 'collection'));
    }
    for (const node of snapshot.ofType('parameter'))
      add(fieldOf(node, 'name'), fieldOf(node, 'default'));
    for (const list of settings.values()) list.sort((a, b) => a.at - b.at);
    return settings;
  }
}
