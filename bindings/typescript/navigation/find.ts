import type { Range } from '../text/ranges.js';
import { resolveName } from '../builtins/aliases.js';
import { nameKey } from '../syntax/names.js';
import type { Reference, ReferenceKind } from './references.js';
import { flatten, type ScriptSymbol, type SymbolKind } from './symbols.js';

/** The range is the name's. */
export interface Occurrence extends Range {
  role: 'definition' | 'reference';
  kind: SymbolKind | ReferenceKind;
  name: string;
}

const VARIABLE_KINDS: ReadonlySet<string> = new Set(['variable', 'parameter', 'property']);

/** Ignores case and scope prefixes, and knows a command by its built-in aliases. A leading `$` asks for variables only. */
export function find(
  outline: ScriptSymbol[],
  references: Reference[],
  wanted: string,
): Occurrence[] {
  const wantsVariable = wanted.length > 1 && wanted.startsWith('$');
  const key = nameKey(wantsVariable ? wanted.slice(1).replace(/^\{(.*)\}$/s, '$1') : wanted);
  const matches = ({ kind, name }: Pick<Occurrence, 'kind' | 'name'>): boolean =>
    (!wantsVariable || VARIABLE_KINDS.has(kind)) &&
    (nameKey(name) === key ||
      (kind === 'call' && nameKey(resolveName(name).replace(/^[\w.-]+\\/, '')) === key));

  const definitions = [...flatten(outline)]
    .filter((symbol) => matches(symbol))
    .map(({ kind, name, nameRange }): Occurrence => ({
      role: 'definition',
      kind,
      name,
      ...nameRange,
    }));
  const defined = new Set(definitions.map(({ startIndex }) => startIndex));
  const uses = references.filter(
    (reference) => matches(reference) && !defined.has(reference.startIndex),
  );
  return [...definitions, ...uses.map((use): Occurrence => ({ role: 'reference', ...use }))].sort(
    (a, b) => a.startIndex - b.startIndex,
  );
}
