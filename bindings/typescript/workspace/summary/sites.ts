// What a workspace keeps of a file in place of its tree: the places where names stand, and the
// scopes that they stand in. Nothing here depends on another file.

import type { Signature } from '../../builtins/signature.js';
import type { Span } from '../../text/ranges.js';

export interface Summary {
  /** As `identityOf` gives it. */
  readonly path: string;
  readonly text: string;
  readonly top: Scope;
  /** What the file defines with `global:`. */
  readonly global: Scope;
  /** The file as a command. */
  readonly script: Callable;
  /** In the text's order. Several may share a place, as a key that is splatted twice does. */
  readonly sites: Site[];
  /** The parts of the text that run in another scope than the one around them, outermost first. */
  readonly regions: (Span & { scope: Scope })[];
  readonly loads: FileSite[];
  readonly aliases: CommandSite[];
  /** Code in which a name may hide: what did not parse, and text that is run as code. */
  readonly unread: Span[];
  /** The patterns of what a module or a manifest exports, where it says so. */
  readonly exports: { command?: string[]; variable?: string[] };
  /** Where the patterns for commands that have wildcards stand. */
  readonly wildExports: (Span & { pattern: string })[];
  /** The keys of members that something other than a class has, such as a hashtable. */
  readonly adHocMembers: Set<string>;
  hasTests: boolean;
}

export type ScopeKind =
  | 'global'
  | 'file'
  | 'function'
  | 'method'
  /** A script block that runs at some later time. */
  | 'block'
  /** A script block that runs where it stands. */
  | 'call'
  /** A script block that runs in another session, and sees this one only through `$using:`. */
  | 'remote';

export interface Scope extends Span {
  readonly kind: ScopeKind;
  readonly parent: Scope | undefined;
  readonly file: Summary;
  /** Pester reads a file first and runs its tests afterwards, each time with other variables. */
  phase: 'discovery' | 'run' | undefined;
  /** By key, the sites that define something here, in the text's order. */
  definitions: Map<string, Definition[]> | undefined;
  /** The files that are loaded here. */
  loads: FileSite[] | undefined;
  /** What only a few scopes have. */
  links: ScopeLinks | undefined;
}

export interface ScopeLinks {
  /** The function whose body this is. */
  owner?: CommandSite;
  /** The method whose body this is. */
  method?: MemberSite | undefined;
  /** The call that this block is handed to. */
  handedTo?: CommandSite;
  /** The command that this block stands in for, and whose parameters it sees. */
  mocks?: CommandSite;
  /** The module whose inside this block sees. */
  inside?: FileSite;
  /** Scopes that are this very one at run time, as a test's is that of its `BeforeEach`. */
  peers?: Scope[];
  /** For the scope of `BeforeEach`, those of the tests that it runs with. */
  tests?: Scope[];
  /** For a suite's own scope, that of its `BeforeAll`. */
  run?: Scope;
}

interface Place extends Span {
  /** A sign for the site's `space`, and then the name in lower case, without a scope. */
  key: string;
  readonly scope: Scope;
}

/** Where a value's type comes from: a site that has a type, or the name of a .NET type. */
export type Source = VariableSite | CommandSite | TypeSite | MemberSite | Element | string;

/** An item of a collection. */
export interface Element {
  readonly space: 'element';
  readonly of: Source;
}

/** A source for a value that is of no class of the workspace, whatever else it is. */
export const FOREIGN = '';

/** Which scopes a variable is looked for in. */
export type Reach =
  | 'nearest'
  | 'local'
  | 'script'
  | 'global'
  | 'using'
  /** The nearest parameter, as named in `$PSBoundParameters` or in help. */
  | 'parameter';

export interface VariableSite extends Place {
  readonly space: 'variable';
  readonly reach: Reach;
  readonly write: Write | undefined;
}

export interface Write {
  /** Reads in the same scope see it from here on. In a loop, that is the loop's start. */
  readonly from: number;
  /** The end of the branch or loop that it stands in. Past that it may not have run. */
  readonly until: number;
  /** `argument` is by a command that is given the name; `case` by one of Pester's test cases. */
  readonly how:
    'assign' | 'declare' | 'parameter' | 'private' | 'append' | 'increment' | 'argument' | 'case';
  /** For a parameter, where its attributes start. */
  extentStart?: number;
  /** With `declare` and `parameter`, the type holds for all later values too. */
  source: Source | undefined;
}

interface Callee extends Place {
  arguments: ArgumentSite[] | undefined;
  /** Whether it gets a splat whose keys the file does not show. */
  hasBlindSplat?: boolean;
}

export interface CommandSite extends Callee {
  readonly space: 'command';
  /** Whether it is called here, or only named, as `Get-Command` names it. */
  readonly isCall: boolean;
  /** Whether the call, as `& $name`, may run other commands too. */
  isOneOfSeveral?: boolean;
  /** The module in `Module\Name`. */
  readonly module: string | undefined;
  declaration: Callable | Alias | undefined;
}

export interface Callable {
  readonly kind: 'function';
  readonly extent: Span;
  readonly signature: Signature;
  readonly body: Scope;
  /** The end of the branch that it stands in. */
  readonly until: number;
  /** What its `[OutputType()]` and its results say. */
  readonly results: Source[];
  /** The calls that get its `@PSBoundParameters`. */
  readonly forwardsTo: (CommandSite | FileSite)[];
  /** The calls that get its `@args`. */
  readonly relaysTo: (CommandSite | FileSite)[];
}

export interface Alias {
  readonly kind: 'alias';
  readonly extent: Span;
  readonly until: number;
  /** Undefined where it is only known at run time. */
  readonly target: CommandSite | undefined;
}

/** `-Name`, or a key that is splatted. */
export interface ArgumentSite extends Place {
  readonly space: 'argument';
  readonly call: CommandSite | FileSite;
  value: Source | undefined;
}

export interface TypeSite extends Place {
  readonly space: 'type';
  /** Whether it is the item's type in `[Name[]]` or `[List[Name]]`. */
  readonly isItem: boolean;
  declaration: TypeDeclaration | undefined;
}

export interface TypeDeclaration {
  readonly kind: 'class' | 'enum';
  readonly extent: Span;
  readonly bases: TypeSite[];
  /** By key, with the constructors under that of `new`. */
  readonly members: Map<string, MemberSite[]>;
}

export interface MemberSite extends Place {
  readonly space: 'member';
  /** How many arguments or parameters a method has. */
  readonly arity: number | undefined;
  readonly isStatic: boolean;
  receiver: Source | undefined;
  /** For a name in a string: it means nothing unless the receiver is known to be of this kind. */
  onlyOf?: TypeDeclaration['kind'];
  /** A call's arguments, if the receiver may be a class. */
  values?: (Source | undefined)[];
  declaration: MemberDeclaration | undefined;
}

export interface MemberDeclaration {
  readonly kind: 'property' | 'method' | 'constructor' | 'enum_member';
  readonly extent: Span;
  readonly owner: TypeSite;
  /** A method that only throws, as PowerShell has no other way to leave one to derived classes. */
  readonly isAbstract: boolean;
  type: Source | undefined;
}

export interface FileSite extends Callee {
  readonly space: 'file';
  /** `types` is `using module`; `look` only names a module, as `InModuleScope` does. */
  readonly how: 'dot' | 'call' | 'import' | 'types' | 'look';
  /** The paths that it may be, as paths.ts writes them. */
  readonly patterns: string[];
  /** Its place in `Summary.loads`. */
  readonly ordinal: number;
  /** The end of the branch that it stands in. */
  readonly until: number;
}

export type Site = VariableSite | CommandSite | ArgumentSite | TypeSite | MemberSite | FileSite;

export type Definition = VariableSite | CommandSite | TypeSite;

const SIGNS = { variable: '$', command: '&', argument: '-', type: '[', member: '.', file: '/' };

export function keyOf(space: Site['space'], name: string): string {
  return SIGNS[space] + name.toLowerCase();
}

/** In lower case. */
export const bareName = ({ key }: Site): string => key.slice(1);

export const CONSTRUCTOR_KEY = keyOf('member', 'new');

export function isDefinition(site: Site): boolean {
  if (site.space === 'variable') return site.write !== undefined;
  return 'declaration' in site && site.declaration !== undefined;
}

export function isAlias(site: Site | undefined): boolean {
  return site?.space === 'command' && site.declaration?.kind === 'alias';
}

export function callableOf(site: Site | undefined): Callable | undefined {
  const declaration = site?.space === 'command' ? site.declaration : undefined;
  return declaration?.kind === 'function' ? declaration : undefined;
}

/** The function or the script whose own scope this is. */
export function callableOwning(scope: Scope): Callable | undefined {
  return scope.kind === 'file' ? scope.file.script : callableOf(scope.links?.owner);
}

/** Up to this length, a list is copied to grow, since `push` would reserve room for 16 more. */
const SHORT_LIST = 16;

/** Most of a summary's lists stay short, and there are very many. */
export function withItem<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (!list) return [item];
  if (list.length < SHORT_LIST) return list.toSpliced(list.length, 0, item);
  list.push(item);
  return list;
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  lists.set(key, withItem(lists.get(key), item));
}
