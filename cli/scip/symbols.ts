// Gives each thing of a workspace its symbol, in the syntax that scip.proto defines.

import { relative, sep } from 'node:path';
import type { Declaration, DeclarationKind, Location, Workspace } from 'tree-sitter-posh';

/** The scheme, and then a package's manager, name and version, which a folder of scripts lacks. */
const PREFIX = 'tree-sitter-posh . . . ';

function escaped(name: string): string {
  return /^[\w+$-]+$/.test(name) ? name : `\`${name.replaceAll('`', '``')}\``;
}

/** `repeat` counts the earlier things that would have had the same descriptor. */
type Descriptor = (name: string, repeat: number) => string;

const numbered = (name: string, repeat: number): string =>
  escaped(repeat ? `${name}+${repeat}` : name);
const asType: Descriptor = (name, repeat) => `${numbered(name, repeat)}#`;
const asTerm: Descriptor = (name, repeat) => `${numbered(name, repeat)}.`;
const asMethod: Descriptor = (name, repeat) => `${escaped(name)}(${repeat ? `+${repeat}` : ''}).`;

const DESCRIPTORS: Record<Exclude<DeclarationKind, 'file'>, Descriptor> = {
  class: asType,
  enum: asType,
  function: asMethod,
  method: asMethod,
  constructor: asMethod,
  alias: asTerm,
  property: asTerm,
  enum_member: asTerm,
  variable: (name, repeat) => asTerm(`$${name}`, repeat),
  parameter: (name, repeat) => `(${numbered(name, repeat)})`,
};

type Place = Pick<Location, 'path' | 'startIndex'>;

const idOf = ({ path, startIndex }: Place): string => `${startIndex} ${path}`;

export class SymbolTable {
  readonly #symbols = new Map<string, string>();
  /** The places that define a symbol first. */
  readonly #firsts = new Set<string>();
  readonly #repeats = new Map<string, number>();
  #locals = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly root: string,
  ) {}

  ofFile(path: string): string {
    return (
      PREFIX +
      relative(this.root, path)
        .split(sep)
        .map((part) => `${escaped(part)}/`)
        .join('')
    );
  }

  of(declaration: Declaration): string | undefined {
    return declaration.kind === 'file'
      ? this.ofFile(declaration.path)
      : this.#symbols.get(idOf(declaration));
  }

  isFirst(place: Place): boolean {
    return this.#firsts.has(idOf(place));
  }

  /** A file's declarations must come in the text's order. */
  addAll(declarations: Declaration[]): void {
    const open: Declaration[] = [];
    for (const declaration of declarations) {
      while (open.length && (open.at(-1)?.extent.endIndex ?? 0) <= declaration.startIndex)
        open.pop();
      this.#add(declaration, open.at(-1));
      if (declaration.extent.endIndex > declaration.endIndex) open.push(declaration);
    }
  }

  #add(declaration: Declaration, holder: Declaration | undefined): void {
    const { kind, name, path, startIndex, container } = declaration;
    if (kind === 'file' || this.#symbols.has(idOf(declaration))) return;
    // A variable is one thing with all its assignments, in any file.
    const isVariable = kind === 'variable' || kind === 'parameter';
    const uses = isVariable ? this.workspace.references(path, startIndex) : [];
    const isLocal =
      kind === 'variable' && container !== null && uses.every((use) => use.path === path);
    const owner = (container !== null && holder && this.of(holder)) || this.ofFile(path);
    const symbol = isLocal
      ? `local ${this.#locals++}`
      : this.#unique(owner, name, DESCRIPTORS[kind]);
    this.#firsts.add(idOf(declaration));
    for (const place of [declaration, ...uses.filter(({ role }) => role === 'definition')]) {
      this.#symbols.set(idOf(place), symbol);
    }
  }

  #unique(owner: string, name: string, describe: Descriptor): string {
    const first = owner + describe(name, 0);
    const repeat = this.#repeats.get(first) ?? 0;
    this.#repeats.set(first, repeat + 1);
    return owner + describe(name, repeat);
  }
}
