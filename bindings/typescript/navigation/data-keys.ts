// The outline of a manifest or another data file: its keys.

import { Inherited } from '../syntax/inherited.js';
import { fieldOf, isOneOf } from '../syntax/navigate.js';
import type { Snapshot } from '../syntax/snapshot.js';
import { Survey } from '../syntax/survey.js';
import { dataOf } from '../workspace/summary/loads.js';
import { labelOf, type OutlineEntry } from './outline-entry.js';

const holdsData = isOneOf(
  'program',
  'hashtable',
  'hash_entry',
  'array_expression',
  'array_literal',
);

const IS_DATA = new Inherited(true, (node, outer) => outer && holdsData(node));

const KEYS = new Survey<OutlineEntry>({
  hash_entry(entry, snapshot) {
    const key = fieldOf(entry, 'key');
    if (!key || !IS_DATA.at(snapshot, entry)) return undefined;
    return { kind: 'key', name: labelOf(snapshot, key), span: entry, nameSpan: key };
  },
});

export function findDataKeys(snapshot: Snapshot): OutlineEntry[] {
  return dataOf(snapshot) ? KEYS.of(snapshot) : [];
}
