// PowerShell takes typographic dashes and quotes for plain ones. They come with code that was
// copied from a page, and break the script once a tool saves or reads it in another encoding.

import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { isDash, isDoubleQuote, isSingleQuote } from '../../text/characters.js';
import { replace, safeFix } from '../fixes.js';
import type { Report } from '../report.js';
import { type Check, forTypes, topic } from '../topic.js';
import { plainNameOf, VERB_AND_NOUN } from './calls.js';
import { isArgument } from './legacy.js';

const isTypographic = (character = ''): boolean =>
  character > '\x7f' && (isDash(character) || isSingleQuote(character) || isDoubleQuote(character));

const plainFormOf = (character = ''): string =>
  isDash(character) ? '-' : isSingleQuote(character) ? "'" : '"';

const PRINTS_ARGUMENTS = /^write-(?:host|output)$/;
const PARAMETER_OF_PRINTING = /^.(?:fore|back|nonew|object|separator|input|noenum)/i;

/** A program gets a word as it is written, with its dash, and so may `Write-Host`. */
function mayPassAsText(snapshot: Snapshot, node: Node): boolean {
  const argument = node.parent?.type === 'bound_parameter' ? node.parent : node;
  if (node.type !== 'command_parameter') return node.type === 'number' && isArgument(node);
  if (argument.parent?.type !== 'command') return false;
  const name = plainNameOf(snapshot, argument.parent);
  if (PRINTS_ARGUMENTS.test(name)) return !PARAMETER_OF_PRINTING.test(snapshot.textOf(node));
  return !VERB_AND_NOUN.test(name);
}

function warn(snapshot: Snapshot, node: Node, places: number[], report: Report): void {
  const { text } = snapshot;
  const found = places.filter((index) => isTypographic(text[index]));
  const [first] = found;
  if (first === undefined) return;
  const plain = plainFormOf(text[first]);
  const edits = found.map((start) => replace({ start, end: start + 1 }, plainFormOf(text[start])));
  const isSafe = plain !== '-' || !mayPassAsText(snapshot, node);
  const fault = `\`${text[first] ?? ''}\` is a typographic ${plain === '-' ? 'dash' : 'quote'}`;
  report(
    'typographic-character',
    { start: first, end: first + 1 },
    `${fault}, which breaks the script if its encoding is lost; write \`${plain}\``,
    { ...safeFix(`Write ${plain}`, ...edits), isSafe },
  );
}

const checkQuotes: Check = (string, { snapshot }, report) => {
  const margin = string.type.endsWith('here_string') ? 1 : 0;
  const [opener, closer] = [string.start + margin, string.end - 1 - margin];
  const { text } = snapshot;
  if (text.charCodeAt(opener) < 0x80 && text.charCodeAt(closer) < 0x80) return;
  warn(snapshot, string, [opener, closer], report);
};

/** An operator, a parameter or a negative number. */
const checkDash: Check = (node, { snapshot }, report) => {
  const { text } = snapshot;
  const token =
    node.type.endsWith('_expression') || node.type === 'assignment'
      ? node.children.find(({ field }) => field === 'operator')
      : node;
  if (!token || !isDash(text[token.start])) return;
  const isDouble = token.type === '--' || isDash(text[token.start + 1]);
  warn(snapshot, token, isDouble ? [token.start, token.start + 1] : [token.start], report);
};

export const checkTypography = topic({
  local: {
    ...forTypes(
      ['verbatim_string', 'expandable_string', 'verbatim_here_string', 'expandable_here_string'],
      checkQuotes,
    ),
    ...forTypes(
      ['command_parameter', 'number', 'binary_expression', 'unary_expression', 'assignment'],
      checkDash,
    ),
  },
});
