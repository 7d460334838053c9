// The state of the one pass that summarizes a file, and the ways to add to the summary.

import type { Platform } from '../../builtins/platform.js';
import type { Signature } from '../../builtins/signature.js';
import { signatureOf } from '../../commands/signatures.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import { isDoubleQuote, isSingleQuote } from '../../text/characters.js';
import type { Span } from '../../text/ranges.js';
import {
  addTo,
  type ArgumentSite,
  type FileSite,
  type Callable,
  type CommandSite,
  type Definition,
  keyOf,
  type MemberSite,
  type Reach,
  type Scope,
  type ScopeKind,
  type Site,
  type Source,
  type Summary,
  type TypeSite,
  type VariableSite,
  withItem,
  type Write,
} from './sites.js';

/** What holds for the nodes inside one node. */
export interface Frame {
  readonly scope: Scope;
  /** The start of the scope's outermost loop around here. */
  readonly loopStart?: number | undefined;
  /** The end of the innermost branch or loop, or else of the scope. */
  readonly until: number;
  /** The function or script that this is part of. */
  readonly callable: Callable | undefined;
  /** The type of `$this`. */
  readonly self?: TypeSite | undefined;
  /** The elements of the pipeline that `$_` comes from. */
  readonly input?: Node[] | undefined;
  /** The Pester block that this is part of. */
  readonly suite?: Suite | undefined;
}

export interface Suite {
  /** Where `BeforeAll` and `AfterAll` run. */
  readonly run: Scope;
  /** Where `BeforeEach` and `AfterEach` run. */
  readonly each: Scope;
  /** `each`, and then those of the suites around it. */
  readonly eachScopes: Scope[];
}

/** A constant that holds a name. The span is without its quotes. */
export interface Mention extends Span {
  readonly name: string;
}

const SCOPE_PREFIX = /^(global|script|local|private|using|workflow|variable):/i;

const REACHES: Partial<Record<string, Reach>> = {
  global: 'global',
  script: 'script',
  local: 'local',
  private: 'local',
  using: 'using',
};

export function splitScope(name: string): { prefix: string; bare: string } {
  const [whole = '', prefix = ''] = (name.includes(':') && SCOPE_PREFIX.exec(name)) || [];
  return { prefix: prefix.toLowerCase(), bare: name.slice(whole.length) };
}

export const spanOf = ({ start, end }: Span): Span => ({ start, end });

/** In nodes: a hashtable of about twenty entries. */
const LARGEST_REREAD = 120;

export class Builder {
  readonly summary: Summary;
  /** For the node that is being visited. */
  frame: Frame;
  /** The frames for the insides of nodes that are yet to be visited. */
  readonly frames = new Map<Node, Frame>();
  /** The site of each node that has one, and that a type may come from. */
  readonly siteOf = new Map<Node, Source>();
  /** The variables that the node around them has already made a site for. */
  readonly written = new Set<Node>();
  /** Those of the script blocks that are called, each of which is read once. */
  readonly signatures = new Map<Node, Signature>();
  /** Work that needs the sites of nodes further on. */
  readonly afterwards: (() => void)[] = [];
  fileSuite: Suite | undefined;
  readonly #purposes = new Map<Node, Set<string>>();

  constructor(
    readonly snapshot: Snapshot,
    path: string,
    readonly platform: Platform,
    /** Gives one string for all equal keys, which saves much of a summary's memory. */
    readonly intern: (key: string) => string,
  ) {
    const { text, root } = snapshot;
    const lists = { sites: [], regions: [], loads: [], aliases: [], unread: [] };
    const exported = { exports: {}, wildExports: [] };
    const adHocMembers = new Set<string>();
    const parts = { path, text, ...lists, ...exported, adHocMembers, hasTests: false };
    // The scopes and the summary refer to each other.
    const summary = (this.summary = parts as unknown as Summary);
    const whole = { start: 0, end: text.length };
    const global = this.addScope('global', whole, undefined);
    const top = this.addScope('file', whole, undefined);
    const script = this.callable(root, top, whole.end);
    Object.assign(summary, { global, top, script });
    this.frame = { scope: top, until: Infinity, callable: script };
  }

  addScope(kind: ScopeKind, { start, end }: Span, parent: Scope | undefined): Scope {
    const { summary: file } = this;
    const phase = parent?.phase;
    return {
      kind,
      start,
      end,
      parent,
      file,
      phase,
      definitions: undefined,
      loads: undefined,
      links: undefined,
    };
  }

  /** Makes a node's inside a scope of its own. */
  openScope(kind: ScopeKind, node: Node, change: Partial<Frame> = {}): Scope {
    const scope = this.addScope(kind, node, change.scope ?? this.frame.scope);
    const { self, input, suite, callable } = this.frame;
    this.frames.set(node, { self, input, suite, callable, ...change, scope, until: Infinity });
    return scope;
  }

  callable(owner: Node, body: Scope, until: number): Callable {
    const signature = signatureOf(this.snapshot, owner);
    return {
      kind: 'function',
      extent: spanOf(owner),
      signature,
      body,
      until,
      results: [],
      forwardsTo: [],
      relaysTo: [],
    };
  }

  /** Many calls may get one value. A large one is read once for a purpose, to keep a summary linear. */
  mayRead(value: Node, purpose: string): boolean {
    if (value.size <= LARGEST_REREAD) return true;
    const purposes = this.#purposes.get(value) ?? new Set<string>();
    if (purposes.has(purpose)) return false;
    this.#purposes.set(value, purposes.add(purpose));
    return true;
  }

  key(space: Site['space'], name: string): string {
    return this.intern(keyOf(space, name));
  }

  add<Added extends Site>(site: Added): Added {
    this.summary.sites.push(site);
    return site;
  }

  /** In the scope that a prefix such as `global` names, or else in the site's own. */
  define(site: Definition, prefix = ''): void {
    if (site.start === site.end) return;
    const scope = this.scopeNamed(prefix, site.scope);
    const definitions = (scope.definitions ??= new Map<string, Definition[]>());
    const earlier = definitions.get(site.key);
    // A test's cases come before its parameters in the text, but only give them their values.
    if (earlier && site.space === 'variable' && site.write?.how === 'parameter')
      earlier.unshift(site);
    else addTo(definitions, site.key, site);
  }

  /** @param name With any prefix, such as `script:` or `env:`. */
  addVariable(
    { start, end }: Span,
    name: string,
    write?: Write,
    scope = this.frame.scope,
  ): VariableSite {
    const { prefix, bare } = splitScope(name);
    // A variable on a drive, such as `$env:Path`, is the same everywhere.
    const reach = bare.includes(':') ? 'global' : (REACHES[prefix] ?? 'nearest');
    const key = this.key('variable', bare);
    const site = this.add<VariableSite>({
      space: 'variable',
      key,
      start,
      end,
      scope,
      reach,
      write,
    });
    if (write) this.define(site, reach);
    return site;
  }

  /** Where something other than its variable names a parameter of the code around it. */
  addParameterMention({ start, end, name }: Mention, scope = this.frame.scope): void {
    const key = this.key('variable', name);
    this.add({ space: 'variable', key, start, end, scope, reach: 'parameter', write: undefined });
  }

  /** A write that takes effect at an index. */
  writeAt(index: number, how: Write['how'] = 'assign'): Write {
    const { loopStart = index, until } = this.frame;
    return { from: Math.min(index, loopStart), until, how, source: undefined };
  }

  addCommand({ start, end }: Span, name: string, isCall = false, module?: string): CommandSite {
    const [key, { scope }] = [this.key('command', splitScope(name).bare), this.frame];
    return this.add({
      space: 'command',
      key,
      start,
      end,
      scope,
      isCall,
      module,
      arguments: undefined,
      declaration: undefined,
    });
  }

  addArgument({ start, end, name }: Mention, call: CommandSite | FileSite): ArgumentSite {
    const key = this.key('argument', name);
    const site = this.add<ArgumentSite>({
      space: 'argument',
      key,
      start,
      end,
      scope: call.scope,
      call,
      value: undefined,
    });
    call.arguments = withItem(call.arguments, site);
    return site;
  }

  addType({ start, end }: Span, name: string, isItem = false): TypeSite {
    const [key, { scope }] = [this.key('type', name), this.frame];
    return this.add({ space: 'type', key, start, end, scope, isItem, declaration: undefined });
  }

  addMember({ start, end, name }: Mention, arity?: number, isStatic = false): MemberSite {
    const [key, { scope }] = [this.key('member', name), this.frame];
    return this.add({
      space: 'member',
      key,
      start,
      end,
      scope,
      arity,
      isStatic,
      receiver: undefined,
      declaration: undefined,
    });
  }

  /** Undefined unless the node is a constant on one line, without wildcards. */
  mentionIn(node: Node | undefined): Mention | undefined {
    const name = stringOf(this.snapshot, node);
    if (!node || !name || /[*\r\n]/.test(name) || node.type.endsWith('here_string'))
      return undefined;
    const first = this.snapshot.text[node.start];
    const margin =
      node.type.endsWith('string') && (isSingleQuote(first) || isDoubleQuote(first)) ? 1 : 0;
    return { name, start: node.start + margin, end: node.end - margin };
  }

  private scopeNamed(prefix: string, own: Scope): Scope {
    if (prefix === 'global') return this.summary.global;
    if (prefix !== 'script') return own;
    return this.summary.top;
  }
}

/** The part of a mention from an offset on, or up to another. */
export function partOf({ name, start }: Mention, from: number, to = name.length): Mention {
  return { name: name.slice(from, to), start: start + from, end: start + to };
}
