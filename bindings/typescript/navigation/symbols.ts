// A script's outline.

import type { Help } from '../syntax/help.js';
import type { Snapshot } from '../syntax/snapshot.js';
import type { Range } from '../text/ranges.js';
import { findDataKeys } from './data-keys.js';
import { findDeclarations } from './declarations.js';
import { findDefinitions } from './definitions.js';
import type { OutlineEntry, SymbolKind } from './outline-entry.js';
import { findRegions } from './regions.js';

export type { SymbolKind };

export interface ScriptSymbol extends Range {
  kind: SymbolKind;
  /** A variable's, parameter's or property's is without the `$`. */
  name: string;
  nameRange: Range;
  help?: Help;
  children: ScriptSymbol[];
}

const FINDERS = [findDefinitions, findDeclarations, findDataKeys, findRegions];

export function symbols(snapshot: Snapshot): ScriptSymbol[] {
  const entries = ([] as OutlineEntry[])
    .concat(...FINDERS.map((find) => find(snapshot)))
    .filter(({ nameSpan }) => nameSpan.end > nameSpan.start)
    .sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end);

  const top: ScriptSymbol[] = [];
  const open: ScriptSymbol[] = [];
  for (const entry of entries) {
    const symbol = toSymbol(snapshot, entry);
    while ((open.at(-1)?.endIndex ?? Infinity) < symbol.endIndex) open.pop();
    (open.at(-1)?.children ?? top).push(symbol);
    open.push(symbol);
  }
  return top;
}

function toSymbol(snapshot: Snapshot, entry: OutlineEntry): ScriptSymbol {
  const { kind, name, span, nameSpan, help } = entry;
  const { startIndex, endIndex, startPosition, endPosition } = snapshot.rangeOf(span);
  const nameRange = snapshot.rangeOf(nameSpan);
  const symbol: ScriptSymbol = {
    kind,
    name,
    startIndex,
    endIndex,
    startPosition,
    endPosition,
    nameRange,
    children: [],
  };
  if (help) symbol.help = copyOf(help);
  return symbol;
}

/** Help is remembered between calls, and a caller may change what it gets. */
function copyOf(help: Help): Help {
  return {
    ...help,
    parameters: { ...help.parameters },
    examples: [...help.examples],
    inputs: [...help.inputs],
    outputs: [...help.outputs],
    links: [...help.links],
    sections: help.sections.map((section) => ({ ...section })),
  };
}

/** Each symbol before its children. */
export function* flatten(outline: ScriptSymbol[]): Generator<ScriptSymbol> {
  const pending = outline.toReversed();
  for (let next; (next = pending.pop());) {
    yield next;
    for (const child of next.children.toReversed()) pending.push(child);
  }
}
