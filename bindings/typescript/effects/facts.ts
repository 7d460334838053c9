// What a whole session tells of the values that its expressions can have.

import { withoutParentheses } from '../commands/constants.js';
import type { Session } from '../commands/session.js';
import { COMMANDS } from '../commands/units.js';
import type { Node } from '../syntax/snapshot.js';
import { Variables } from './variables.js';

const OUTPUT_VARIABLE = /\b(?:[oewip]v|(?:out|error|warning|information|pipeline)v\w*)\b|\s.pip/;
const INDIRECT_WRITE = new RegExp(
  `variable|\\[\\s*ref\\b|psreference|\\bdata\\s+\\w+\\s*[-{]|${OUTPUT_VARIABLE.source}`,
  'i',
);
const VARIABLE_COMMAND =
  /(?:variable|alias)$|^(?:tee-object|set-item|invoke-expression|import-localized)/;

/** What hands out script blocks whose text is not in the script. */
const BLOCK_COMMAND = /^get-(?:command|alias|module|member|pscallstack)$|^(?:get|import)-.*data/;
const BLOCK_SOURCE = /\b(?:function|alias):|\$\{?(?:executioncontext|myinvocation|pscmdlet)\b/i;

/** The preference variables that hold an object, which can be changed under any name. */
const MUTABLE_PREFERENCES = ['PSDefaultParameterValues', 'PSSessionOption', 'PSStyle'];

export class Facts {
  /** Null if variables can be set in ways that the tree does not show. */
  #variables: Variables | null | undefined;
  #hasForeignBlocks: boolean | undefined;
  #hasClasses: boolean | undefined;
  #mutablePreferences: string[] | undefined;

  constructor(private readonly session: Session) {}

  /** Whether the session gets hold of script blocks from elsewhere, as `Get-Command` gives them. */
  get hasForeignBlocks(): boolean {
    return (this.#hasForeignBlocks ??= this.#mentions(BLOCK_SOURCE, BLOCK_COMMAND));
  }

  get hasClasses(): boolean {
    return (this.#hasClasses ??= this.session.units.some(
      ({ snapshot }) => snapshot.ofType('class_definition').length > 0,
    ));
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
    return values?.every(test) ?? false;
  }

  /** Whether an expression is a script block whose text is in the script, and so is listed. */
  isOwnBlock(expression: Node | undefined): boolean {
    return this.isAlways(expression, ({ type }) => type === 'script_block');
  }

  #valuesOf(variable: Node): Node[] | undefined {
    if (this.#variables === undefined) {
      const areSetUnseen = this.#mentions(INDIRECT_WRITE, VARIABLE_COMMAND);
      this.#variables = areSetUnseen ? null : new Variables(this.session.root);
    }
    return this.#variables?.valuesOf(variable);
  }

  #mentions(text: RegExp, command?: RegExp): boolean {
    return this.session.units.some(
      (unit) =>
        text.test(unit.snapshot.text) ||
        COMMANDS.of(unit.snapshot, unit).some(({ key }) => command?.test(key)),
    );
  }
}
