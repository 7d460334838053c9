import type { Text } from '@codemirror/state';
import { element } from '../page/dom.js';
import { placeOf } from '../page/format.js';
import type { Row } from '../parser/rows.js';
import type { Hierarchy } from './hierarchy.js';

/** Since most rows are not in the page, each states its place in the tree for a screen reader. */
export function rowElement(
  row: Row,
  index: number,
  hierarchy: Hierarchy,
  document: Text,
): HTMLElement {
  const item = element(
    'div',
    {
      role: 'treeitem',
      class: `row is-${row.tone}`,
      'data-row': index,
      'aria-level': row.depth + 1,
      'aria-posinset': hierarchy.positionOf(index),
      'aria-setsize': hierarchy.childCountOf(hierarchy.parentOf(index)),
    },
    element('span', { class: 'twisty', 'aria-hidden': 'true' }),
  );
  const place = `${placeOf(document, row.from)}–${placeOf(document, row.to)}`;
  for (const [part, text] of Object.entries({
    prefix: row.prefix,
    label: row.label,
    detail: row.detail,
    place,
  })) {
    if (text) item.append(element('span', { class: part }, text), ' ');
  }
  if (hierarchy.childCountOf(index) > 0) item.ariaExpanded = String(hierarchy.isExpanded(index));
  item.style.setProperty('--depth', String(row.depth));
  return item;
}
