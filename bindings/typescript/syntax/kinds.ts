// What one runtime's ids of types and fields mean, learnt as they turn up.

import { CHILD_TYPES, SUBTYPES } from '../generated/fields.js';
import type { Backend } from '../runtime/backend.js';
import { flatTreeOf } from '../runtime/flat-tree.js';
import type { SyntaxNode, TreeCursor } from '../runtime/nodes.js';
import { snapshotType, type SnapshotType, TEXT_TYPES } from './node.js';

export interface Kind {
  /** Small, unlike the runtime's id of ERROR. */
  readonly id: number;
  readonly type: SnapshotType;
  readonly isNamed: boolean;
  readonly isLeaf: boolean;
  readonly hasOwnText: boolean;
  /** Of a token that is always as long as its name; else 0. */
  readonly width: number;
  /** By a child's `id`: its field, null for none, or `VARIES`. */
  readonly childFields: (string | null | undefined)[];
}

const VARIES = '?';
const ERROR_ID = 65535;

const idOf = (typeId: number): number => (typeId === ERROR_ID ? 0 : typeId + 1);

const NAMED_LEAVES: ReadonlySet<string> = new Set([
  'variable',
  'splat',
  'number',
  'member_name',
  'type_name',
  'command_parameter',
  'escape_sequence',
  'string_content',
]);

/**
 * `2>` is named `>`, a here-string's marks take a line end along, `--%` may be quoted, and
 * `help_line` is a whole comment.
 */
const VARIABLE_WIDTH_TOKEN = /[>'"%]|^help_line$/;

export class Kinds {
  readonly #backend: Backend;
  readonly #kinds: (Kind | undefined)[] = [];
  readonly #fieldNames: (string | null | undefined)[] = [null];
  /** State 0 is that of recovery, in which every token is skipped. */
  readonly #tokensByState = new Map([[0, new Set<number>()]]);

  constructor(backend: Backend) {
    this.#backend = backend;
  }

  /** Undefined for a tree that only a cursor can read. */
  flatTreeOf(root: SyntaxNode): Int32Array | undefined {
    const { flatten } = this.#backend;
    return flatten && !root.hasError ? flatTreeOf(root, flatten) : undefined;
  }

  /** Undefined until `kindAt` has met it. */
  knownKind(typeId: number): Kind | undefined {
    return this.#kinds[idOf(typeId)];
  }

  /** Undefined until `fieldOf` has met it. */
  knownField(fieldId: number): string | null | undefined {
    return this.#fieldNames[fieldId];
  }

  kindAt(cursor: TreeCursor): Kind {
    const id = idOf(cursor.nodeTypeId);
    return (this.#kinds[id] ??= learnKind(cursor, id));
  }

  /**
   * Asks the cursor only where the two types leave a choice, or errors may have changed the rules.
   */
  fieldAt(cursor: TreeCursor, kind: Kind, parent: Kind, hasError: boolean): string | null {
    let field = parent.childFields[kind.id];
    if (field === undefined) field = parent.childFields[kind.id] = soleField(parent, kind);
    if (field !== VARIES && !(hasError && mayHaveField(parent, kind))) return field;
    return this.fieldOf(cursor);
  }

  fieldOf(cursor: TreeCursor): string | null {
    const fieldId = cursor.currentFieldId || 0;
    if (this.#fieldNames[fieldId] === undefined)
      this.#fieldNames[fieldId] = cursor.currentFieldName;
    return this.#fieldNames[fieldId] ?? null;
  }

  /** Whether the parser had a use for a token in the state in which it met it. */
  isExpected({ parseState, grammarId }: SyntaxNode): boolean {
    let tokens = this.#tokensByState.get(parseState);
    if (!tokens) {
      tokens = new Set(this.#backend.tokensIn(parseState));
      this.#tokensByState.set(parseState, tokens);
    }
    return tokens.has(grammarId);
  }
}

function learnKind({ nodeType: name, nodeIsNamed: isNamed }: TreeCursor, id: number): Kind {
  return {
    id,
    type: snapshotType(name, isNamed),
    isNamed,
    isLeaf: !isNamed || NAMED_LEAVES.has(name),
    hasOwnText: TEXT_TYPES.has(name),
    width: isNamed || VARIABLE_WIDTH_TOKEN.test(name) ? 0 : name.length,
    childFields: [],
  };
}

const PUNCTUATION: ReadonlySet<string> = new Set('()[]{},;');

function mayHaveField(parent: Kind, child: Kind): boolean {
  // A definition's attributes nest in hidden nodes, which the question would climb for each.
  if (child.type === 'attribute') return parent.type === 'attributed_expression';
  return !PUNCTUATION.has(child.type);
}

function covers(type: string, child: Kind): boolean {
  return type === child.type || (SUBTYPES[type]?.some((each) => covers(each, child)) ?? false);
}

/** By node-types.json. */
function soleField(parent: Kind, child: Kind): string | null {
  const places = Object.entries(CHILD_TYPES[parent.type] ?? {});
  const fitting = places.filter(([, types]) => types.some((type) => covers(type, child)));
  return fitting.length > 1 ? VARIES : fitting[0]?.[0] || null;
}
