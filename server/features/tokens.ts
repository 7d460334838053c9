// Semantic tokens: the highlights, made finer by what each name means.

import { type Name, refineCapture } from 'tree-sitter-posh';
import type { Project, Span } from '../project/project.js';
import { SELECTORS } from './legend.js';

export interface Token extends Span {
  /** A type and its modifiers, joined by dots. */
  selector: string;
}

/** By a highlight's selector and the kind of its name's definition. */
const BY_MEANING: Record<string, string> = {
  'variable parameter': 'parameter',
  'type class': 'class',
  'type enum': 'enum',
  'string.unquoted class': 'class',
  'string.unquoted function': 'function',
  'property enum_member': 'enumMember',
};

const SCOPE = /(?<=^[$@]\{?)(?:global|local|private|script|using|workflow)(?=:)/i;
const DRIVE = /(?<=^[$@]\{?)\w+:/;
const FUNCTION_SCOPE = /^(?:global|local|private|script)(?=:)/i;
/** What follows `.PARAMETER` on its line, in the token after that keyword's. */
const HELP_ARGUMENT = /(?<=^[ \t]+)[^\s#]+/;
const MULTIPLIER = /[kmgtp]b$/i;

/** Parts of a token that VS Code's grammar tells from the rest, by the token's type. */
const PARTS: Record<string, [part: RegExp, selector: string][]> = {
  variable: [
    [SCOPE, 'keyword.scope'],
    [DRIVE, 'variable.drive'],
  ],
  parameter: [[SCOPE, 'keyword.scope']],
  function: [[FUNCTION_SCOPE, 'keyword.scope']],
  comment: [[HELP_ARGUMENT, 'parameter']],
  keyword: [[/^\./, 'comment.documentation']],
  number: [[MULTIPLIER, 'keyword.unit']],
};

function partsOf(text: string, token: Token): Token[] {
  const { selector, startIndex, endIndex } = token;
  for (const [pattern, inner] of PARTS[selector.split('.', 1)[0] ?? ''] ?? []) {
    const match = pattern.exec(text.slice(startIndex, endIndex));
    if (!match) continue;
    const start = startIndex + match.index;
    const end = start + match[0].length;
    return [
      { selector, startIndex, endIndex: start },
      { selector: inner, startIndex: start, endIndex: end },
      // The colon after a function's scope has a colour of its own, which no token should cover.
      { selector, startIndex: end + Number(pattern === FUNCTION_SCOPE), endIndex },
    ].filter((part) => part.endIndex > part.startIndex);
  }
  return [token];
}

/** In order and without overlap. A token may have several lines. */
export function tokens(project: Project, path: string, range?: Span): Token[] {
  const text = project.textOf(path);
  const kindsByEnd = new Map<number, Name['kind'] | undefined>();
  for (const { endIndex, definition } of project.workspace.names(path, range)) {
    kindsByEnd.set(endIndex, definition?.kind);
  }
  return project
    .withScript(path, (script) => script.highlights(range))
    .flatMap((highlight) => {
      const { startIndex, endIndex } = highlight;
      const plain = SELECTORS[refineCapture(text, highlight)];
      if (!plain) return [];
      const selector = BY_MEANING[`${plain} ${kindsByEnd.get(endIndex)}`] ?? plain;
      return partsOf(text, { selector, startIndex, endIndex });
    });
}
