// Files whose bytes we, or the target, may read as another text than their author wrote.

import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { isDoubleQuote, isSingleQuote } from '../../text/characters.js';
import { decodeAs } from '../../text/decoders.js';
import type { Span } from '../../text/ranges.js';
import { quote } from '../report.js';
import type { Subject, Topic } from '../topic.js';

const NON_ASCII = /[^\0-\x7f]/gu;
const NAME_IT = 'name the right one with the option `encoding` (--encoding)';

function* nonAsciiIn(text: string): Generator<Span> {
  for (const { 0: character, index } of text.matchAll(NON_ASCII)) {
    yield { start: index, end: index + character.length };
  }
}

const checkGuess: Topic = ({ snapshot, original }, report) => {
  if (!original?.isGuess) return;
  const [first] = nonAsciiIn(snapshot.text);
  if (!first) return;
  const fault = `the file is not UTF-8, and its encoding is guessed to be ${original.encoding}`;
  report('guessed-encoding', first, `${fault}; save it as UTF-8, or ${NAME_IT}`);
};

const MOST_STRAY_BYTES = 20;

const checkStrayBytes: Topic = ({ original }, report) => {
  for (const stray of original?.strayBytes().slice(0, MOST_STRAY_BYTES) ?? []) {
    const hex = Array.from(stray.bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0'));
    const written = hex.length ? `0x${hex.join(' 0x')}` : 'a byte here';
    const fault = `${written} is not valid ${original?.encoding ?? ''}`;
    const advice = 'type the character again, or if the file has another encoding';
    report('stray-byte', stray, `${fault}, and is read as U+FFFD; ${advice}, ${NAME_IT}`);
  }
};

/** What Windows PowerShell makes of UTF-8 on a Western machine. */
const garble = (text: string): string =>
  decodeAs('windows-1252', new TextEncoder().encode(text), false);

const isQuote = (character: string): boolean =>
  isSingleQuote(character) || isDoubleQuote(character);

const isInComment = ({ type }: Node): boolean => type === 'comment';

/** Whether a character is garbled into something that its place gives a meaning to. */
function disturbs(snapshot: Snapshot, span: Span): boolean {
  const node = snapshot.nodeAt(span.start);
  if (isInComment(node)) return false;
  const isInHereString =
    node.type === 'string_content' && node.parent?.type.endsWith('here_string');
  if (isInHereString) return false;
  const isInside = span.start > node.start && span.end < node.end;
  const garbled = [...garble(snapshot.textOf(span))];
  if (isInside && node.type === 'expandable_string') return garbled.some((c) => isDoubleQuote(c));
  if (isInside && node.type === 'verbatim_string') return garbled.some((c) => isSingleQuote(c));
  return true;
}

/** The character for which 5.1 cannot parse a script that we can. */
function findFatal({ snapshot, parseFragment }: Subject, spans: Span[]): Span | undefined {
  const suspects = snapshot.hasError ? [] : spans.filter((span) => disturbs(snapshot, span));
  if (!suspects.length) return undefined;
  if (!parseFragment(garble(snapshot.text)).hasError) return undefined;
  // Two garbled quotes on one line close each other.
  const unpaired = new Map<number, Span>();
  for (const span of suspects) {
    const line = snapshot.lineOf(span.start);
    const givesQuote = [...garble(snapshot.textOf(span))].some(isQuote);
    if (givesQuote && !unpaired.delete(line)) unpaired.set(line, span);
  }
  return [...unpaired.values(), ...suspects][0];
}

const checkByteOrderMark: Topic = (subject, report) => {
  const { snapshot, original, isLegacy } = subject;
  if (!isLegacy || original?.encoding !== 'utf-8' || original.hasByteOrderMark) return;
  const spans = [...nonAsciiIn(snapshot.text)];
  const fatal = findFatal(subject, spans);
  const span = fatal ?? spans.find(({ start }) => !isInComment(snapshot.nodeAt(start))) ?? spans[0];
  if (!span) return;
  const rule =
    'Windows PowerShell 5.1 reads a file without a byte order mark in the ANSI code page';
  const result = fatal
    ? `where ${quote(snapshot, span)} is \`${garble(snapshot.textOf(span))}\`, and cannot parse it`
    : `which garbles ${quote(snapshot, span)}`;
  const code = fatal ? 'not-in-target' : 'needs-byte-order-mark';
  report(code, span, `${rule}, ${result}; save it as UTF-8 with one`);
};

export const checkEncoding: Topic = (subject, report) => {
  checkGuess(subject, report);
  checkStrayBytes(subject, report);
  checkByteOrderMark(subject, report);
};
