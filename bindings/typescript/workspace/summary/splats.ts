// Keys that name parameters: those of a splatted hashtable, and those of `$PSBoundParameters`.

import { nameKey, variableName } from '../../syntax/names.js';
import { assignedVariables, fieldOf, operatorOf, partsOf } from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import { lastAtOrBefore } from '../../text/ranges.js';
import type { Builder, Mention } from './builder.js';
import type { NodeRule, NodeRules, Reader } from './reader.js';
import type { CommandSite, FileSite, Scope, VariableSite } from './sites.js';
import { keysOf } from './types.js';

const KEYED_METHODS =
  /^(?:add|tryadd|remove|contains|containskey|trygetvalue|set_item|get_item|item)$/i;
const OWN_MEMBERS = /^(?:keys|values|count|psbase|psobject)$/i;

/** The key in `$table.Key`, `$table['Key']` or `$table.ContainsKey('Key')`. */
function keyUsedOn(builder: Builder, table: Node): Mention | undefined {
  const access = table.field === 'object' ? table.parent : undefined;
  if (access?.type === 'index_expression') return builder.mentionIn(fieldOf(access, 'index'));
  const member = builder.mentionIn(fieldOf(access, 'member'));
  if (access?.type !== 'method_call')
    return member && !OWN_MEMBERS.test(member.name) ? member : undefined;
  const isKeyed = member && KEYED_METHODS.test(member.name);
  return isKeyed ? builder.mentionIn(partsOf(fieldOf(access, 'arguments'))[0]) : undefined;
}

/** The key in `$table.Keys -contains 'Key'` or `'Key' -in $table.Keys`. */
function keySoughtIn(builder: Builder, table: Node): Mention | undefined {
  const keys = table.field === 'object' ? table.parent : undefined;
  const isKeys = stringOf(builder.snapshot, fieldOf(keys, 'member'))?.toLowerCase() === 'keys';
  const test = isKeys && keys?.parent?.type === 'binary_expression' ? keys.parent : undefined;
  return builder.mentionIn(partsOf(test).find((operand) => operand !== keys));
}

function readBoundParameters(builder: Builder, table: Node): void {
  const key = keyUsedOn(builder, table) ?? keySoughtIn(builder, table);
  if (!key) return;
  builder.addParameterMention(key);
  // A key that the function adds by itself is for the commands that it hands them all to.
  const { callable } = builder.frame;
  const isOwn = callable?.signature.parameters.some(
    ({ name }) => name.toLowerCase() === key.name.toLowerCase(),
  );
  if (isOwn) return;
  builder.afterwards.push(() => {
    for (const call of callable?.forwardsTo.slice(0, MOST_CALLS) ?? [])
      builder.addArgument(key, call);
  });
}

const BOUND = '$psboundparameters';

const readVariable: NodeRule = (node, { builder }) => {
  const isBound =
    node.end - node.start === BOUND.length && builder.snapshot.textOf(node).toLowerCase() === BOUND;
  if (isBound) readBoundParameters(builder, node);
};

export const SPLAT_RULES: NodeRules = {
  variable: readVariable,
  // `$MyInvocation.BoundParameters`
  member_expression(node, { builder }) {
    const member = stringOf(builder.snapshot, fieldOf(node, 'member'));
    if (member?.toLowerCase() === 'boundparameters') readBoundParameters(builder, node);
  },
};

/** What happens to one variable, in the text's order. */
interface Story {
  keys: Mention[];
  splats: { at: number; call: CommandSite | FileSite }[];
  /** Where it gets a new hashtable. */
  renewals: number[];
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

/** A bound on the calls that one key is tied to, which keeps a summary linear. */
const MOST_CALLS = 12;

/** The calls that get a key: the next ones, until the variable is given another hashtable. */
function callsGetting(key: Mention, { splats, renewals }: Story): (CommandSite | FileSite)[] {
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

/** Ties the keys of each splatted variable to the calls that get them. */
export function readSplats({ builder, splats }: Reader): void {
  if (!splats.length) return;
  const { snapshot } = builder;
  const nameOf = (variable: Node): string => nameKey(variableName(snapshot, variable));
  const splatted = new Set(splats.map(({ splat }) => nameOf(splat)));
  const stories = new Map<Scope, Map<string, Story>>();
  const storyOf = (variable: Node): Story | undefined => {
    const site = builder.siteOf.get(variable);
    if (typeof site !== 'object' || site.space !== 'variable' || !splatted.has(site.key.slice(1)))
      return undefined;
    const home = homeOf(site);
    const byKey = stories.get(home) ?? new Map<string, Story>();
    const story = byKey.get(site.key) ?? { keys: [], splats: [], renewals: [] };
    stories.set(home, byKey.set(site.key, story));
    return story;
  };

  for (const { splat, call } of splats) storyOf(splat)?.splats.push({ at: splat.start, call });
  for (const assignment of snapshot.ofType('assignment')) {
    const [variable] = assignedVariables(assignment);
    const story = variable && storyOf(variable);
    if (!story) continue;
    if (operatorOf(assignment) === '=') story.renewals.push(assignment.start);
    for (const table of hashtablesIn(fieldOf(assignment, 'right')))
      for (const key of keysOf(builder, table)) story.keys.push(key);
  }
  for (const variable of snapshot.ofType('variable')) {
    const story = variable.field === 'object' ? storyOf(variable) : undefined;
    const key = story && keyUsedOn(builder, variable);
    if (key) story.keys.push(key);
  }
  for (const story of [...stories.values()].flatMap((byKey) => [...byKey.values()])) {
    story.splats.sort((a, b) => a.at - b.at);
    for (const key of story.keys)
      for (const call of callsGetting(key, story)) builder.addArgument(key, call);
  }
}
