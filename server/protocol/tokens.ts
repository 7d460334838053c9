// Semantic tokens as the protocol's numbers: whole, for a range, and as deltas.

import type { SemanticTokensEdit } from 'vscode-languageserver';
import { ALL_SELECTORS, LEGEND } from '../features/legend.js';
import { type Token, tokens } from '../features/tokens.js';
import type { Positions } from './positions.js';
import type { Document, Session } from './session.js';

const NUMBERS_OF_A_TOKEN = 5;

const CODES = new Map(
  ALL_SELECTORS.map((selector): [string, [type: number, modifiers: number]] => {
    const [type = '', ...modifiers] = selector.split('.');
    const bits = modifiers.map((name) => 1 << LEGEND.tokenModifiers.indexOf(name));
    return [selector, [LEGEND.tokenTypes.indexOf(type), bits.reduce((all, bit) => all | bit, 0)]];
  }),
);

/** A token of several lines becomes one for each, as most editors need. */
function encode(positions: Positions, found: Token[]): number[] {
  const data: number[] = [];
  let [lastLine, lastCharacter] = [0, 0];
  for (const { startIndex, endIndex, selector } of found) {
    const [type, modifiers] = CODES.get(selector) ?? [0, 0];
    let { line, character } = positions.positionOf(startIndex);
    for (let at = startIndex; at < endIndex; character = 0) {
      const length = Math.min(endIndex, positions.endOfLine(line)) - at;
      if (length > 0) {
        const offset = line === lastLine ? character - lastCharacter : character;
        data.push(line - lastLine, offset, length, type, modifiers);
        [lastLine, lastCharacter] = [line, character];
      }
      at = positions.lines.startOf(++line) ?? endIndex;
    }
  }
  return data;
}

/** In whole tokens, which some editors rely on. */
function editsBetween(before: number[], after: number[]): SemanticTokensEdit[] {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  if (start === before.length && start === after.length) return [];
  start -= start % NUMBERS_OF_A_TOKEN;
  let kept = 0;
  while (kept < most - start && before.at(-kept - 1) === after.at(-kept - 1)) kept++;
  kept -= kept % NUMBERS_OF_A_TOKEN;
  const data = after.slice(start, after.length - kept);
  return [{ start, deleteCount: before.length - kept - start, data }];
}

/** Gives a function that forgets a script's last result. */
export function serveTokens(session: Session): (path: string) => void {
  const { project } = session;
  const { semanticTokens } = session.connection.languages;
  const results = new Map<string, { resultId: string; data: number[] }>();
  let count = 0;

  const whole = (document: Document) => {
    const data = encode(document, tokens(project, document.path));
    const result = { resultId: String(++count), data };
    if (project.isOpen(document.path)) results.set(document.path, result);
    return result;
  };

  semanticTokens.on(session.about('none', whole));
  semanticTokens.onDelta(
    session.about('none', (document, { previousResultId }) => {
      const previous = results.get(document.path);
      const { resultId, data } = whole(document);
      if (!previous || previous.resultId !== previousResultId) return { resultId, data };
      return { resultId, edits: editsBetween(previous.data, data) };
    }),
  );
  semanticTokens.onRange(
    session.about('none', (document, { range }) => ({
      data: encode(document, tokens(project, document.path, document.spanOf(range))),
    })),
  );
  return (path) => results.delete(path);
}
