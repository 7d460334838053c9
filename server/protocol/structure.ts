// Requests about the shape of a script: its outline, folds, selections and links.

import type { ScriptSymbol } from 'tree-sitter-posh';
import type { DocumentSymbol, SelectionRange, SymbolInformation } from 'vscode-languageserver';
import { folds } from '../features/folding.js';
import { links } from '../features/navigation.js';
import { selections } from '../features/selection.js';
import { workspaceSymbols } from '../features/symbols.js';
import { Range } from './constants.js';
import type { Indexing } from './indexing.js';
import { symbolKindOf } from './kinds.js';
import type { Positions } from './positions.js';
import { type Session, unlessCancelled } from './session.js';

/** JSON is written and read by recursion. */
const DEEPEST_OUTLINE = 100;

const DETAILED = new Set(['filter', 'alias', 'region', 'describe', 'context', 'it']);

function toOutline(positions: Positions, symbols: ScriptSymbol[], depth = 1): DocumentSymbol[] {
  return symbols.map((symbol) => {
    const { kind, name, nameRange, children } = symbol;
    const start = positions.positionOf(symbol.startIndex);
    const selectionRange = positions.rangeOf(nameRange);
    const goesDeeper = children.length > 0 && depth < DEEPEST_OUTLINE;
    return {
      // An editor refuses the whole outline for one blank name.
      name: kind === 'variable' || kind === 'parameter' ? `$${name}` : name.trim() || kind,
      kind: symbolKindOf(kind),
      detail: DETAILED.has(kind) ? kind : undefined,
      selectionRange,
      children: goesDeeper ? toOutline(positions, children, depth + 1) : undefined,
      range: { start, end: positions.positionOf(symbol.endIndex) },
    };
  });
}

const flattened = (
  uri: string,
  outline: DocumentSymbol[],
  containerName?: string,
): SymbolInformation[] =>
  outline.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flattened(uri, children, name),
  ]);

export function serveStructure(session: Session, indexing: Indexing): void {
  const { connection, project, uris } = session;

  connection.onDocumentSymbol(
    session.about('none', (document, { textDocument }) => {
      const symbols = project.withScript(document.path, (script) => script.symbols());
      const outline = toOutline(document, symbols);
      const { documentSymbol } = session.capabilities.textDocument ?? {};
      const nests = documentSymbol?.hierarchicalDocumentSymbolSupport;
      return nests ? outline : flattened(textDocument.uri, outline);
    }),
  );

  connection.onWorkspaceSymbol(
    session.handler(async ({ query }, token) => {
      const skimmed = await unlessCancelled(indexing.skimUnread(), token);
      return workspaceSymbols(project, query ?? '', skimmed).map(({ start, end, ...symbol }) => ({
        name: symbol.name,
        kind: symbolKindOf(symbol.kind),
        containerName: symbol.container ?? undefined,
        location: {
          uri: uris.uriOf(symbol.path),
          range: Range.create(start.row, start.column, end.row, end.column),
        },
      }));
    }),
  );

  connection.onFoldingRanges(session.about('none', ({ path }) => folds(project, path)));

  connection.onSelectionRanges(
    session.about('none', (document, { positions }) =>
      positions.map((position) => {
        const spans = selections(project, document.path, document.indexOf(position));
        const innermost = spans.reduceRight<SelectionRange | undefined>(
          (parent, span) => ({ range: document.rangeOf(span), parent }),
          undefined,
        );
        return innermost ?? { range: { start: position, end: position } };
      }),
    ),
  );

  connection.onDocumentLinks(
    session.about('all', (document) =>
      links(project, document.path).map((link) => ({
        range: document.rangeOf(link),
        target: uris.uriOf(link.target),
      })),
    ),
  );
}
