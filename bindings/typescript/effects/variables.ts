// The values that a script assigns to its own variables.

import { builtinVariableKind } from '../builtins/variables.js';
import { withoutParentheses } from '../commands/constants.js';
import { splitScope } from '../commands/drives.js';
import { foldCase } from '../commands/names.js';
import { targetsOf, WRITER_TYPES } from '../commands/targets.js';
import type { Unit } from '../commands/units.js';
import { variableName } from '../syntax/names.js';
import { fieldOf, operatorOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';

/** Past this, a variable's value counts as unknown, so that hostile input stays cheap. */
const MAX_WRITES = 32;

interface Writes {
  /** An assignment such as `+=` stands for its own result. */
  values: Node[];
  /** The assignments that give it a value in their own scope. */
  initialisers: Node[];
  /** False once it is set in another way, as a parameter or in a list. */
  areAllKnown: boolean;
}

export class Variables {
  readonly #writes = new Map<string, Writes>();

  constructor(private readonly unit: Unit) {
    for (const writer of unit.snapshot.ofType(...WRITER_TYPES))
      for (const target of targetsOf(writer))
        if (target.type === 'variable') this.#note(writer, target);
  }

  /** All that a variable can hold where it is read; undefined if it may be set from elsewhere. */
  valuesOf(variable: Node): Node[] | undefined {
    const { snapshot, order } = this.unit;
    const name = snapshot.holds(variable) ? variableName(snapshot, variable) : undefined;
    if (!name || name.includes(':') || builtinVariableKind(name)) return undefined;
    const writes = this.#writes.get(foldCase(name));
    if (!writes?.areAllKnown) return undefined;
    const isSet = writes.initialisers.some((writer) => order.alwaysPrecedes(writer, variable));
    return isSet ? writes.values : undefined;
  }

  #note(writer: Node, target: Node): void {
    const { scope, bare } = splitScope(variableName(this.unit.snapshot, target));
    const key = foldCase(bare);
    const writes = this.#writes.get(key) ?? { values: [], initialisers: [], areAllKnown: true };
    this.#writes.set(key, writes);
    const isDirect = writer.type === 'assignment' && target.parent === writer;
    writes.areAllKnown &&= isDirect && writes.values.length < MAX_WRITES;
    if (!writes.areAllKnown) return;
    const value = operatorOf(writer) === '=' ? fieldOf(writer, 'right') : undefined;
    writes.values.push(value ? withoutParentheses(value) : writer);
    if (value && !scope) writes.initialisers.push(writer);
  }
}
