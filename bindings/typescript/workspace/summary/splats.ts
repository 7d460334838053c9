// The keys of a splatted hashtable, which name parameters.

import { nameKey, variableName } from '../../syntax/names.js';
import {
  assignedVariables,
  childrenOf,
  fieldOf,
  operatorOf,
  partsOf,
} from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { memberNameOf } from '../../syntax/values.js';
import { lastAtOrBefore, type Span } from '../../text/ranges.js';
import type { Builder, Mention } from './builder.js';
import { keyUsedOn, MOST_CALLS } from './keys.js';
import type { Reader } from './reader.js';
import {
  bareName,
  type CommandSite,
  type FileSite,
  type Scope,
  type VariableSite,
} from './sites.js';
import { keysOf } from './types.js';

/** What happens to one variable, in the text's order. */
interface Story {
  keys: Mention[];
  splats: { at: number; call: CommandSite | FileSite }[];
  /** Where it gets a new hashtable. */
  renewals: number[];
  /** Where it gets the entries of another variable. */
  copies: { assignment: Node; original: Story }[];
  /** Whether it gets a hashtable from elsewhere. */
  isBlind?: boolean;
}

/** The scope of this file that holds a variable. */
function homeOf({ scope, key, reach }: VariableSite): Scope {
  const { top } = scope.file;
  if (reach === 'script' || reach === 'global') return top;
  for (let each: Scope | undefined = scope; each; each = each.parent) {
    const sharing = [each, ...(each.links?.peers ?? []), each.links?.run];
    const home = sharing.findLast((one) => one?.definitions?.has(key));
    if (home) return home;
  }
  return top;
}

/** The calls that get a key: the next ones, until the variable is given another hashtable. */
function callsGetting(key: Span, { splats, renewals }: Story): (CommandSite | FileSite)[] {
  const first = lastAtOrBefore(splats, key.start, ({ at }) => at) + 1;
  // With no splat below, the key is only looked at, or a function above splats it.
  const from = Math.min(first, splats.length - 1);
  const start = splats[from]?.at ?? 0;
  const limit = renewals[lastAtOrBefore(renewals, start, (at) => at) + 1] ?? Infinity;
  const getting = splats.slice(from, from + 8 * MOST_CALLS).filter(({ at }) => at < limit);
  const byName = new Map(
    getting.map(({ call }) => [call.space === 'file' ? call : call.key, call]),
  );
  return [...byName.values()].slice(0, MOST_CALLS);
}

function hashtablesIn(value: Node | undefined): (Node | undefined)[] {
  const isSum = value?.type === 'binary_expression' && operatorOf(value) === '+';
  return isSum ? partsOf(value) : [value];
}

/** The entries of the hashtable that a splatted variable was last given. */
export function splattedEntries({ builder, values }: Reader, splat: Node, purpose: string): Node[] {
  const table = values.of(splat).at(-1);
  return table && builder.mayRead(table, purpose) ? childrenOf(table, 'hash_entry') : [];
}

/** Whether a value shows all that it holds. An array has no keys. */
function isWrittenOut(value: Node | undefined): boolean {
  const { type } = (value?.type === 'cast_expression' ? fieldOf(value, 'value') : value) ?? {};
  return type === 'hashtable' || type === 'array_expression' || type === 'array_literal';
}

/** The variable in `$defaults` or `$defaults.Clone()`. */
function copiedIn(snapshot: Snapshot, value: Node | undefined): Node | undefined {
  const isClone = memberNameOf(snapshot, value) === 'clone';
  const original = isClone ? fieldOf(value, 'object') : value;
  return original?.type === 'variable' ? original : undefined;
}

/** The stories of the variables that are splatted, and of those that they are copied from. */
class Stories {
  readonly all: Story[] = [];
  readonly #byHome = new Map<Scope, Map<string, Story>>();
  readonly #splatted: Set<string>;
  readonly #names: Set<string>;

  constructor(
    private readonly builder: Builder,
    splats: Node[],
  ) {
    const { snapshot } = builder;
    this.#splatted = new Set(splats.map((splat) => this.#nameOf(splat)));
    this.#names = new Set(this.#splatted);
    for (const assignment of snapshot.ofType('assignment')) {
      if (!this.isSplatted(assignedVariables(assignment)[0])) continue;
      for (const table of hashtablesIn(fieldOf(assignment, 'right'))) {
        const original = copiedIn(snapshot, table);
        if (original) this.#names.add(this.#nameOf(original));
      }
    }
  }

  isSplatted(variable: Node | undefined): boolean {
    return variable !== undefined && this.#splatted.has(this.#nameOf(variable));
  }

  of(variable: Node | undefined): Story | undefined {
    const site = variable && this.builder.siteOf.get(variable);
    if (typeof site !== 'object' || site.space !== 'variable') return undefined;
    if (!this.#names.has(bareName(site))) return undefined;
    const home = homeOf(site);
    const byKey = this.#byHome.get(home) ?? new Map<string, Story>();
    this.#byHome.set(home, byKey);
    if (!byKey.has(site.key)) {
      const story = { keys: [], splats: [], renewals: [], copies: [] };
      this.all.push(story);
      byKey.set(site.key, story);
    }
    return byKey.get(site.key);
  }

  #nameOf(variable: Node): string {
    return nameKey(variableName(this.builder.snapshot, variable));
  }
}

function readAssignment(builder: Builder, stories: Stories, assignment: Node): void {
  const [variable] = assignedVariables(assignment);
  const story = stories.of(variable);
  if (!story) return;
  if (operatorOf(assignment) === '=') story.renewals.push(assignment.start);
  for (const table of hashtablesIn(fieldOf(assignment, 'right'))) {
    // What a copy was itself copied from is not followed.
    const original = stories.isSplatted(variable) && stories.of(copiedIn(builder.snapshot, table));
    if (original) story.copies.push({ assignment, original });
    else if (!isWrittenOut(table)) story.isBlind = true;
    for (const key of keysOf(builder, table)) story.keys.push(key);
  }
}

/** Where a hashtable is copied, it goes to the calls that get the copy. */
function followCopies(stories: Story[]): void {
  const inOrder = (story: Story): unknown => story.splats.sort((a, b) => a.at - b.at);
  stories.forEach(inOrder);
  const copies = stories.flatMap((story) =>
    story.copies.map(({ assignment, original }) => {
      if (original !== story && original.copies.length) story.isBlind = true;
      return { original, at: assignment.start, calls: callsGetting(assignment, story) };
    }),
  );
  for (const { original, at, calls } of copies)
    for (const call of calls) original.splats.push({ at, call });
  stories.forEach(inOrder);
}

/** Ties the keys of each splatted variable to the calls that get them. */
export function readSplats({ builder, splats }: Reader): void {
  if (!splats.length) return;
  const { snapshot } = builder;
  const stories = new Stories(
    builder,
    splats.map(({ splat }) => splat),
  );
  for (const { splat, call } of splats) stories.of(splat)?.splats.push({ at: splat.start, call });
  for (const assignment of snapshot.ofType('assignment'))
    readAssignment(builder, stories, assignment);
  for (const variable of snapshot.ofType('variable')) {
    const story = variable.field === 'object' ? stories.of(variable) : undefined;
    const key = story && keyUsedOn(builder, variable);
    if (key) story.keys.push(key);
  }
  followCopies(stories.all);
  for (const story of stories.all) {
    if (story.isBlind || !story.renewals.length)
      for (const { call } of story.splats) call.hasBlindSplat = true;
    for (const key of story.keys)
      for (const call of callsGetting(key, story)) builder.addArgument(key, call);
  }
}
