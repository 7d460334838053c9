// What a whole session tells of the values in its variables.

import { builtinVariableKind } from '../builtins/variables.js';
import { withoutParentheses } from '../commands/constants.js';
import { sessionItemAt, splitScope } from '../commands/drives.js';
import { foldCase } from '../commands/names.js';
import type { Session } from '../commands/session.js';
import { targetsOf, WRITER_TYPES } from '../commands/targets.js';
import { COMMANDS } from '../commands/units.js';
import { variableName } from '../syntax/names.js';
import { fieldOf, operatorOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';

const MAX_WRITES_OF_A_VARIABLE = 32;

const OUTPUT_VARIABLE = /\b(?:[oewip]v|(?:out|error|warning|information|pipeline)v\w*)\b|-pi/;
const INDIRECT_WRITE = new RegExp(
  `variable|\\bref\\b|psreference|\\bdata\\s+\\w+\\s*[-{]|${OUTPUT_VARIABLE.source}`,
  'i',
);
const VARIABLE_COMMAND = /variable$|^(?:tee-object|set-item|invoke-expression|import-localized)/;

/** What hands out script blocks whose text is not in the script. */
const BLOCK_COMMAND = /^get-(?:command|alias|module|member|pscallstack|typedata|formatdata)$/;
const BLOCK_SOURCE = /\b(?:function|alias):|\$\{?(?:executioncontext|myinvocation|pscmdlet)\b/i;

/** The preference variables that hold an object, which can be changed under any name. */
const MUTABLE_PREFERENCES = ['PSDefaultParameterValues', 'PSSessionOption', 'PSStyle'];

export class Facts {
  #writes: Map<string, { writer: Node; target: Node }[]> | undefined;
  #hasForeignBlocks: boolean | undefined;
  #mutablePreferences: string[] | undefined;

  constructor(private readonly session: Session) {}

  /** Whether the session gets hold of script blocks from elsewhere, as `Get-Command` gives them. */
  get hasForeignBlocks(): boolean {
    return (this.#hasForeignBlocks ??= this.#mentions(BLOCK_SOURCE, BLOCK_COMMAND));
  }

  /** Those that the session names. */
  get mutablePreferences(): string[] {
    return (this.#mutablePreferences ??= MUTABLE_PREFERENCES.filter((name) =>
      this.#mentions(new RegExp(name, 'i')),
    ));
  }

  /**
   * Whether every value that an expression can have passes a test. For a variable, those are all
   * that the script assigns to it, provided that nothing else can have set it.
   */
  isAlways(expression: Node | undefined, test: (value: Node) => boolean): boolean {
    const node = expression && withoutParentheses(expression);
    const values = node?.type === 'variable' ? this.#valuesOf(node) : node && [node];
    return values?.every((value) => test(withoutParentheses(value))) ?? false;
  }

  /** Whether an expression is a script block whose text is in the script, and so is listed. */
  isOwnBlock(expression: Node | undefined): boolean {
    return this.isAlways(expression, ({ type }) => type === 'script_block');
  }

  /** An assignment such as `+=` stands for its own result. */
  #valuesOf(variable: Node): Node[] | undefined {
    const { snapshot, order } = this.session.root;
    if (!snapshot.holds(variable)) return undefined;
    const name = variableName(snapshot, variable);
    if (name.includes(':') || builtinVariableKind(name)) return undefined;
    const writes = (this.#writes ??= this.#findWrites()).get(foldCase(name)) ?? [];
    const areAssignments =
      writes.length <= MAX_WRITES_OF_A_VARIABLE &&
      writes.every(
        ({ writer, target }) => writer.type === 'assignment' && target.parent === writer,
      );
    const isSet = ({ writer, target }: (typeof writes)[number]): boolean =>
      operatorOf(writer) === '=' &&
      !variableName(snapshot, target).includes(':') &&
      order.alwaysPrecedes(writer, variable);
    if (!areAssignments || !writes.some(isSet)) return undefined;
    return writes.map(({ writer }) =>
      operatorOf(writer) === '=' ? (fieldOf(writer, 'right') ?? writer) : writer,
    );
  }

  /** None at all, if variables can be set in ways that the tree does not show. */
  #findWrites() {
    const { snapshot } = this.session.root;
    const writes = new Map<string, { writer: Node; target: Node }[]>();
    if (this.#mentions(INDIRECT_WRITE, VARIABLE_COMMAND)) return writes;
    for (const writer of snapshot.ofType(...WRITER_TYPES)) {
      for (const target of targetsOf(writer).filter(({ type }) => type === 'variable')) {
        const name = variableName(snapshot, target);
        const key = foldCase(splitScope(sessionItemAt(name)?.name ?? name).bare);
        if (!writes.get(key)?.push({ writer, target })) writes.set(key, [{ writer, target }]);
      }
    }
    return writes;
  }

  #mentions(text: RegExp, command?: RegExp): boolean {
    return this.session.units.some(
      (unit) =>
        text.test(unit.snapshot.text) ||
        COMMANDS.of(unit.snapshot, unit).some(({ key }) => command?.test(key)),
    );
  }
}
