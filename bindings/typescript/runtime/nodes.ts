// The types of the runtimes' own nodes, narrowed by the grammar's node-types.json.

import type { AnonymousType, NodeFields } from '../generated/node-types.js';
import type { Point, Range } from '../text/ranges.js';

export type NamedType = keyof NodeFields;
export type NodeType = NamedType | AnonymousType;

/** Any node. Test its `type` to get its fields. */
export type SyntaxNode = NodeOf<NodeType>;

export type NodeOf<Type extends NodeType> = Type extends NamedType
  ? NamedNode<Type>
  : Type extends AnonymousType
    ? Token<Type>
    : never;

/** A keyword, an operator or a piece of punctuation. */
export interface Token<Type extends AnonymousType = AnonymousType> extends NodeBase {
  readonly type: Type;
  childForFieldName(name: string): null;
  childrenForFieldName(name: string): [];
}

export type NamedNode<Type extends NamedType> = FieldAccess<Type> & FieldGetters<NodeFields[Type]>;

type NodesIn<Field> = Field extends { types: infer Types extends NodeType } ? NodeOf<Types> : never;

type CamelCase<Name extends string> = Name extends `${infer First}_${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Name;

/**
 * `nameNode` for the field `name`; `argumentNodes` for `argument`, which repeats. Any field can be
 * absent where the script has errors.
 */
type FieldGetters<Fields> = {
  readonly [
    Name in keyof Fields &
      string as `${CamelCase<Name>}${Fields[Name] extends { multiple: true } ? 'Nodes' : 'Node'}`
  ]: Fields[Name] extends { multiple: true }
    ? NodesIn<Fields[Name]>[]
    : NodesIn<Fields[Name]> | null;
};

type FieldOf<Type extends NamedType, Name> = Name extends keyof NodeFields[Type]
  ? NodesIn<NodeFields[Type][Name]>
  : never;

interface FieldAccess<Type extends NamedType> extends NodeBase {
  readonly type: Type;
  childForFieldName<Name extends keyof NodeFields[Type]>(name: Name): FieldOf<Type, Name> | null;
  childrenForFieldName<Name extends keyof NodeFields[Type]>(name: Name): FieldOf<Type, Name>[];
}

/** What a node has in both runtimes. */
export interface NodeBase extends Readonly<Range> {
  readonly id: number;
  readonly typeId: number;
  readonly grammarId: number;
  readonly parseState: number;
  readonly text: string;
  readonly isNamed: boolean;
  readonly isExtra: boolean;
  readonly isError: boolean;
  readonly isMissing: boolean;
  readonly hasError: boolean;
  readonly parent: SyntaxNode | null;
  readonly children: SyntaxNode[];
  readonly namedChildren: SyntaxNode[];
  readonly childCount: number;
  readonly namedChildCount: number;
  readonly descendantCount: number;
  readonly firstChild: SyntaxNode | null;
  readonly firstNamedChild: SyntaxNode | null;
  readonly lastChild: SyntaxNode | null;
  readonly lastNamedChild: SyntaxNode | null;
  readonly nextSibling: SyntaxNode | null;
  readonly nextNamedSibling: SyntaxNode | null;
  readonly previousSibling: SyntaxNode | null;
  readonly previousNamedSibling: SyntaxNode | null;
  child(index: number): SyntaxNode | null;
  namedChild(index: number): SyntaxNode | null;
  /** For a child with no field: null on WASM, and undefined natively. */
  fieldNameForChild(index: number): string | null | undefined;
  firstChildForIndex(index: number): SyntaxNode | null;
  descendantForIndex(start: number, end?: number): SyntaxNode | null;
  namedDescendantForIndex(start: number, end?: number): SyntaxNode | null;
  descendantForPosition(start: Point, end?: Point): SyntaxNode | null;
  namedDescendantForPosition(start: Point, end?: Point): SyntaxNode | null;
  descendantsOfType<Type extends NodeType>(
    types: Type | Type[],
    start?: Point,
    end?: Point,
  ): NodeOf<Type>[];
  walk(): TreeCursor;
  toString(): string;
}

export interface TreeCursor extends Readonly<Range> {
  readonly nodeType: string;
  readonly nodeTypeId: number;
  readonly nodeText: string;
  readonly nodeIsNamed: boolean;
  readonly nodeIsMissing: boolean;
  readonly currentNode: SyntaxNode;
  readonly currentFieldId: number | undefined;
  readonly currentFieldName: string | null | undefined;
  readonly currentDepth: number;
  gotoFirstChild(): boolean;
  gotoLastChild(): boolean;
  gotoNextSibling(): boolean;
  gotoPreviousSibling(): boolean;
  gotoParent(): boolean;
  gotoDescendant(index: number): void;
  /** Only on WASM, where it frees the cursor. */
  delete?(): void;
}
