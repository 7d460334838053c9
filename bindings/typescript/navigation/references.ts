// Where a script uses a name.

import { commandName } from '../commands/commands.js';
import { variableName } from '../syntax/names.js';
import { fieldOf, operatorOf } from '../syntax/navigate.js';
import type { Node, Snapshot, SnapshotType } from '../syntax/snapshot.js';
import { stringOf } from '../syntax/values.js';
import type { Range, Span } from '../text/ranges.js';
import type { Alone } from '../workspace/alone.js';
import { ANCHOR, leafOf, UNKNOWN } from '../workspace/paths.js';
import { spellingOf } from '../workspace/spelling.js';
import { type FileSite, isDefinition, type Site } from '../workspace/summary/sites.js';

/** `command` is one that is named but not called, as by `Mock` or `Set-Alias`. */
export type ReferenceKind =
  'call' | 'command' | 'method' | 'property' | 'type' | 'variable' | 'parameter' | 'import';

/** The range is the name's. */
export interface Reference extends Range {
  kind: ReferenceKind;
  name: string;
}

type Found = [kind: ReferenceKind, name: string | null | undefined, span: Span];

function isDefinedName({ field, parent }: Node): boolean {
  return (
    field === 'name' &&
    parent !== null &&
    (parent.type === 'parameter' || parent.type.endsWith('_definition'))
  );
}

type Reader = (snapshot: Snapshot, node: Node) => Found | undefined;

const variable: Reader = (snapshot, node) => ['variable', variableName(snapshot, node), node];

function member(kind: ReferenceKind): Reader {
  return (snapshot, access) => {
    const name = fieldOf(access, 'member');
    return name && [kind, stringOf(snapshot, name), name];
  };
}

/** The names that syntax alone shows. */
const READERS: Partial<Record<SnapshotType, Reader>> = {
  variable,
  splat: variable,
  type_name: (snapshot, node) => ['type', snapshot.textOf(node), node],
  member_expression: member('property'),
  method_call: member('method'),
  command(snapshot, command) {
    const name = fieldOf(command, 'name');
    if (!name) return undefined;
    return operatorOf(command) === '.'
      ? ['import', writtenPath(snapshot, name), name]
      : ['call', commandName(snapshot, command), name];
  },
};

const LONGEST_PATH = 1024;

/** A constant's value. One that expands, such as `"$PSScriptRoot/a.ps1"`, is given as written. */
function writtenPath(snapshot: Snapshot, node: Node): string | undefined {
  const constant = stringOf(snapshot, node);
  if (constant !== undefined || node.end - node.start > LONGEST_PATH) return constant;
  if (node.type === 'expandable_string') return snapshot.textOf(node).slice(1, -1);
  return node.type === 'bareword' || node.type === 'command_name'
    ? snapshot.textOf(node)
    : undefined;
}

/** As written, or else as worked out from the script's folder, with `*` for what is unknown. */
function importedName(snapshot: Snapshot, load: FileSite): string | undefined {
  let node: Node | null = snapshot.nodeAt(load.start);
  while (node && node.end < load.end) node = node.parent;
  const isInDirective = node?.start !== load.start;
  const written = isInDirective
    ? snapshot.textOf(load).replace(/^['"]|['"]$/g, '')
    : node && writtenPath(snapshot, node);
  const computed = load.patterns.find((pattern) => leafOf(pattern) !== UNKNOWN);
  return written ?? computed?.replaceAll(ANCHOR, '').replaceAll(UNKNOWN, '*');
}

/** A name in a string or an argument. Some count only if the script defines them. */
function mentionAt(snapshot: Snapshot, { resolver }: Alone, site: Site): Found | undefined {
  if (site.space === 'file') {
    return site.how === 'call' || site.how === 'look'
      ? undefined
      : ['import', importedName(snapshot, site), site];
  }
  if (site.space !== 'variable' && isDefinition(site)) return undefined;
  if (site.space === 'command' || site.space === 'type')
    return [site.space, spellingOf(site), site];
  if (!resolver.meaningOf(site).definitions.length) return undefined;
  const kinds = { variable: 'variable', argument: 'parameter', member: 'property' } as const;
  return [kinds[site.space], spellingOf(site), site];
}

export function references(snapshot: Snapshot, alone: Alone): Reference[] {
  const found: Found[] = [];
  /** The starts of the names so far, also inside their quotes. */
  const taken = new Set<number>();
  const take = ({ start }: Span): void =>
    void taken.add(start).add(/['"]/.test(snapshot.text.charAt(start)) ? start + 1 : start);
  for (const node of snapshot.nodes) {
    const reference = isDefinedName(node) ? undefined : READERS[node.type]?.(snapshot, node);
    if (isDefinedName(node)) take(node);
    if (typeof reference?.[1] !== 'string') continue;
    found.push(reference);
    take(reference[2]);
  }
  const imported = new Set(
    found.flatMap(([kind, , { start }]) => (kind === 'import' ? [start] : [])),
  );
  for (const site of alone.summary.sites) {
    const isListed = (site.space === 'file' ? imported : taken).has(site.start);
    const mention = isListed ? undefined : mentionAt(snapshot, alone, site);
    if (!mention) continue;
    found.push(mention);
    if (site.space !== 'file') taken.add(site.start);
  }
  const breadth = ([, , { start, end }]: Found): number => end - start;
  return found
    .filter((each) => typeof each[1] === 'string' && breadth(each) > 0)
    .sort((a, b) => a[2].start - b[2].start || breadth(b) - breadth(a))
    .map(([kind, name, span]) => ({ kind, name: name as string, ...snapshot.rangeOf(span) }));
}
