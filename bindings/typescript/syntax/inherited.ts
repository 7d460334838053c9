import type { Node } from './node.js';
import type { Snapshot } from './snapshot.js';

/**
 * Something that a node inherits from its ancestors. Each ancestor is asked once for a snapshot,
 * where climbing from every node would take quadratic time in a deep tree.
 */
export class Inherited<Value> {
  readonly #outermost: Value;
  readonly #handOn: (node: Node, outer: Value) => Value;
  /** For each snapshot, the value inside the nodes that have been asked. */
  readonly #known = new WeakMap<Snapshot, Map<Node, Value>>();

  /** @param handOn Gives the value inside a node from that around it. */
  constructor(outermost: Value, handOn: (node: Node, outer: Value) => Value) {
    this.#outermost = outermost;
    this.#handOn = handOn;
  }

  /** The value around a node. */
  at(snapshot: Snapshot, node: Node): Value {
    let known = this.#known.get(snapshot);
    if (!known) this.#known.set(snapshot, (known = new Map<Node, Value>()));

    const unasked: Node[] = [];
    let ancestor = node.parent;
    for (; ancestor && !known.has(ancestor); ancestor = ancestor.parent) unasked.push(ancestor);
    let value = ancestor ? (known.get(ancestor) as Value) : this.#outermost;
    for (let next; (next = unasked.pop());) {
      value = this.#handOn(next, value);
      known.set(next, value);
    }
    return value;
  }
}
