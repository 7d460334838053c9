// With one `}` missing, every later one closes the wrong block, and the outermost stays open. The
// indentation tells which block the author forgot to close.

import { isPart } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { startsLine } from '../../text/characters.js';
import { indentAt, insert, lineEndOf, suggestion } from '../fixes.js';
import { type Explanation, type Fix, quote } from '../report.js';

const TAB_WIDTH = 4;

const widthAt = ({ text }: Snapshot, index: number): number =>
  indentAt(text, index).replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;

/** The statement, clause or command that a brace belongs to. */
function holderOf(opener: Node): Node {
  const block = opener.parent;
  const holder = block?.type === 'ERROR' ? undefined : block?.parent;
  const isList = holder?.type === 'program' || holder?.children[0]?.type === '{';
  return holder && !isList && holder.type !== 'ERROR' ? holder : opener;
}

/** Where the line starts that a block's `}` should line up with. */
function anchorOf(snapshot: Snapshot, opener: Node): number {
  const { start } = holderOf(opener);
  return widthAt(snapshot, start) < widthAt(snapshot, opener.start) ? start : opener.start;
}

/** The first block after an open brace whose `}` stands further left than the block itself. */
function findMisclosed(snapshot: Snapshot, unclosed: Node): Node | undefined {
  const open: Node[] = [];
  for (const brace of snapshot.ofType('{', '@{', '}')) {
    if (brace.start <= unclosed.start || brace.isMissing) continue;
    if (brace.type !== '}') {
      open.push(brace);
      continue;
    }
    const opener = open.pop();
    if (!opener || !startsLine(snapshot.text, brace.start)) continue;
    const width = widthAt(snapshot, brace.start);
    const outer = open.at(-1) ?? unclosed;
    const fitsOuter = width === widthAt(snapshot, anchorOf(snapshot, outer));
    if (fitsOuter && width < widthAt(snapshot, anchorOf(snapshot, opener))) return opener;
  }
  return undefined;
}

/** Closes a block before its first line that is no longer indented, if its lines were. */
function closingFix(snapshot: Snapshot, opener: Node): Fix | undefined {
  const { text } = snapshot;
  const anchor = anchorOf(snapshot, opener);
  const width = widthAt(snapshot, anchor);
  const items = opener.parent?.children.slice(opener.place + 1) ?? [];
  const lines = items.filter(
    (item) =>
      (isPart(item) || item.type === '}') && !item.isMissing && startsLine(text, item.start),
  );
  const place = lines.findIndex(({ start }) => widthAt(snapshot, start) <= width);
  const outdented = lines[place];
  if (!outdented || (place === 0 && outdented.type !== '}')) return undefined;
  const last = items[outdented.place - opener.place - 2] ?? opener;
  const brace = `${lineEndOf(text)}${indentAt(text, anchor)}}`;
  return suggestion(`Add } after line ${snapshot.lineOf(last.end)}`, insert(last.end, brace));
}

/** Adds to the error for an open brace, and gives a hint at the likely place after it. */
export function withIndentationHint(snapshot: Snapshot, error: Explanation): Explanation[] {
  const [code, span, message] = error;
  const unclosed = snapshot.nodeAt(span.start);
  const closers = snapshot.ofType('}').filter(({ isMissing }) => !isMissing);
  const lacksCloser = closers.length < snapshot.ofType('{', '@{').length;
  if (!lacksCloser || (unclosed.type !== '{' && unclosed.type !== '@{')) return [error];
  const culprit = findMisclosed(snapshot, unclosed);
  if (!culprit) return [[code, span, message, closingFix(snapshot, unclosed)]];

  const holder = holderOf(culprit);
  const head = { start: holder.start, end: culprit.end };
  const line = snapshot.lineOf(culprit.start);
  const fix = closingFix(snapshot, culprit);
  return [
    [code, span, `${message}; by the indentation, it is the block of line ${line} that lacks it`],
    ['likely-unclosed', head, `by the indentation, ${quote(snapshot, head)} lacks its \`}\``, fix],
  ];
}
