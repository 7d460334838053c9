// Types and attributes: in brackets, after a class's colon, and for `using namespace`.

import { accelerators, attributes, availableOn } from '../facts/tables.js';
import { knownTypeNames, withSystem } from '../facts/types.js';
import {
  callAt,
  holdsStatements,
  keywordOf,
  outwardFrom,
  type Place,
  tailOf,
} from '../reading/place.js';
import { type Item, itemsOf, type Offer, type Request, type Source } from './item.js';

const namespaceOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));

function knownNamespaces(): string[] {
  const namespaces = new Set<string>();
  for (const type of knownTypeNames()) {
    for (let at = namespaceOf(withSystem(type)); at; at = namespaceOf(at)) namespaces.add(at);
  }
  return [...namespaces].sort();
}

/** After a dot, only the next step of a dotted name, which is what editors filter by. */
function nextSteps(typed: string, index: number, fullNames: string[], kind: Item['kind']): Offer {
  const lead = typed.slice(0, typed.lastIndexOf('.') + 1).toLowerCase();
  const items = fullNames.flatMap((full): Item[] => {
    const start = [lead, `system.${lead}`].find((each) => full.toLowerCase().startsWith(each));
    if (start === undefined) return [];
    const [label = '', ...rest] = full.slice(start.length).split('.');
    return [rest.length ? { label, kind: 'module' } : { label, kind, detail: full }];
  });
  return { startIndex: index - typed.length + lead.length, items };
}

export function typesFor({ project, path, index }: Request, typed: string): Offer {
  const fullNames = knownTypeNames().map(withSystem);
  if (typed.includes('.')) return nextSteps(typed, index, fullNames, 'class');

  const own = [...project.workspace.visibleAt(path, index), ...project.declarations()];
  const used = project.textOf(path).matchAll(/^[ \t]*using\s+namespace\s+([\w.]+)/gim);
  const namespaces = ['system', ...[...used].map((use) => (use[1] ?? '').toLowerCase())];
  const recordedItem = (full: string): Item => {
    const label = full.slice(namespaceOf(full).length + 1);
    const isInReach = namespaces.includes(namespaceOf(full).toLowerCase());
    return { label, kind: 'class', detail: full, insertion: isInReach ? undefined : full };
  };
  const items: Item[] = [
    ...own.flatMap(({ kind, name }): Item[] =>
      kind === 'class' || kind === 'enum' ? [{ label: name, kind }] : [],
    ),
    ...availableOn(project.settings, accelerators()).map(({ name, type }): Item => ({
      label: name,
      kind: 'class',
      detail: withSystem(type),
    })),
    ...itemsOf('class', ['ordered', 'object']),
    ...fullNames.map(recordedItem),
    ...nextSteps('', index, knownNamespaces(), 'module').items,
  ];
  return { startIndex: index - typed.length, items };
}

/** A `[` starts a type unless it follows an operand, or stands in a command's argument. */
function isTypeBracket(place: Place): boolean {
  const outer = [...outwardFrom(place)].find(({ opener }) => opener !== '[');
  if (!outer || outer === place) return false;
  const text = tailOf(outer.current);
  const followsOperand = /[\p{L}\d_)\]}'"?]$/u.test(text);
  const followsCasts = /^(?:.*[^\p{L}\d_)\]}'"?])?\[[^$]*\]$/su.test(text);
  const followsOperator = /^[-–—―]\w+$|^catch$/i.test(text);
  return (!followsOperand || followsCasts || followsOperator) && !callAt(outer);
}

export const types: Source = (request) => {
  const { place, index } = request;
  const words = [...place.before, place.current].map(({ text }) => text);
  const typed = /[\w.]*$/.exec(tailOf(place.current))?.[0] ?? '';
  if (/^using namespace \S*$/i.test(words.join(' '))) {
    return nextSteps(typed, index, knownNamespaces(), 'module');
  }
  const isDefinition = /^(?:class|enum)$/.test(keywordOf(words[0], place.upstream) ?? '');
  if (isDefinition && words.join('').includes(':')) return typesFor(request, typed);
  if (!isTypeBracket(place)) return undefined;

  const offer = typesFor(request, typed);
  if (place.outer?.opener === '[' || typed.includes('.')) return offer;
  const marks = attributes().map(({ name, type }): Item => {
    return { label: name, kind: 'class', detail: withSystem(type) };
  });
  const isDeclaring = place.outer !== undefined && !holdsStatements(place.outer);
  return { ...offer, items: isDeclaring ? [...marks, ...offer.items] : [...offer.items, ...marks] };
};
