// Turns what the API gives into plain data. Nodes stay here, since the next edit invalidates them.

import { PoshError, type PowerShell, type Script, type ScriptSymbol } from 'tree-sitter-posh';
import type { Colours, View, ViewRequest } from './protocol.js';
import { packRows, type Row, type Span, StringTable } from './rows.js';

const MOST_CAPTURES = 10_000;
const LONGEST_EXCERPT = 60;

const excerpt = (text: string, from: number, to: number): string =>
  text.slice(from, Math.min(to, from + LONGEST_EXCERPT)).replace(/\s+/g, ' ');

export function coloursOf(script: Script, part?: Span): Colours {
  const highlights = script.highlights(part && { startIndex: part.from, endIndex: part.to });
  const table = new StringTable();
  return {
    starts: new Int32Array(highlights.map(({ startIndex }) => startIndex)),
    ends: new Int32Array(highlights.map(({ endIndex }) => endIndex)),
    captureIds: new Uint16Array(highlights.map(({ capture }) => table.idOf(capture))),
    captures: table.strings,
  };
}

function syntaxRows(script: Script, showsTokens: boolean): Row[] {
  const rows: Row[] = [];
  const cursor = script.root.walk();
  try {
    for (let depth = 0; ;) {
      const { nodeIsNamed, nodeIsMissing } = cursor;
      let row: Row | undefined;
      if (nodeIsNamed || nodeIsMissing || showsTokens) {
        const { nodeType, currentFieldName, startIndex, endIndex } = cursor;
        row = {
          depth,
          from: startIndex,
          to: endIndex,
          detail: '',
          prefix: currentFieldName ? `${currentFieldName}:` : '',
          label:
            (nodeIsMissing ? 'MISSING ' : '') + (nodeIsNamed ? nodeType : JSON.stringify(nodeType)),
          tone: nodeIsMissing || nodeType === 'ERROR' ? 'error' : nodeIsNamed ? 'plain' : 'token',
        };
        rows.push(row);
      }
      if (cursor.gotoFirstChild()) {
        depth++;
        continue;
      }
      if (row && nodeIsNamed) row.detail = excerpt(script.text, row.from, row.to);
      for (; !cursor.gotoNextSibling(); depth--) if (!cursor.gotoParent()) return rows;
    }
  } finally {
    cursor.delete?.();
  }
}

function outlineRows(symbols: ScriptSymbol[], depth = 0): Row[] {
  return symbols.flatMap(
    ({ kind, name, nameRange, help, children, startIndex, endIndex }): Row[] => [
      {
        depth,
        from: startIndex,
        to: endIndex,
        target: { from: nameRange.startIndex, to: nameRange.endIndex },
        prefix: kind.replace('_', ' '),
        label: name,
        detail: help?.synopsis ?? '',
        tone: 'plain',
      },
      ...outlineRows(children, depth + 1),
    ],
  );
}

function effectsView(script: Script): View {
  const rows = script.effects().map(({ kind, name, startIndex, endIndex }): Row => ({
    depth: 0,
    from: startIndex,
    to: endIndex,
    prefix: kind,
    label: name ?? (kind === 'code' ? 'that cannot be listed' : 'known only at run time'),
    detail: excerpt(script.text, startIndex, endIndex),
    tone: name === null ? 'error' : 'plain',
  }));
  const [doubt] = script.doubts();
  const error = doubt && `The list may be incomplete: ${doubt.message}`;
  return { name: 'effects', rows: packRows(rows), error };
}

/** The runtime's own error knows where the fault is, unless it is in a predicate. */
function describeQueryError({ message, cause }: PoshError, source: string): string {
  if (!(cause instanceof Error && 'index' in cause && typeof cause.index === 'number'))
    return message;
  const lines = source.slice(0, cause.index).split('\n');
  return `Line ${lines.length}, column ${(lines.at(-1) ?? '').length + 1}: ${cause.message.replace(/ at offset [^]*/, '')}`;
}

function queryView(script: Script, source: string): View {
  try {
    const matches = source.trim() ? script.query(source) : [];
    const captures = matches.flatMap((match) => match.captures);
    const rows = captures
      .slice(0, MOST_CAPTURES)
      .map(({ name, node: { type, isNamed, startIndex, endIndex } }): Row => ({
        depth: 0,
        from: startIndex,
        to: endIndex,
        tone: isNamed ? 'plain' : 'token',
        prefix: `@${name}`,
        label: isNamed ? type : JSON.stringify(type),
        detail: excerpt(script.text, startIndex, endIndex),
      }));
    return {
      name: 'query',
      rows: packRows(rows),
      matchCount: matches.length,
      captureCount: captures.length,
    };
  } catch (error) {
    if (!(error instanceof PoshError) || error.code !== 'invalid-query') throw error;
    return {
      name: 'query',
      rows: packRows([]),
      matchCount: 0,
      captureCount: 0,
      error: describeQueryError(error, source),
    };
  }
}

function loweredView(powershell: PowerShell, script: Script): View {
  let text = '';
  let refusal: string | undefined;
  try {
    text = script.toStandard();
  } catch (error) {
    if (!(error instanceof PoshError) || error.code !== 'cannot-lower') throw error;
    refusal = error.message;
  }
  const lowered = powershell.parse(text);
  try {
    return {
      name: 'lowered',
      text,
      colours: coloursOf(lowered),
      isChanged: text !== script.text,
      error: refusal,
    };
  } finally {
    lowered.dispose();
  }
}

export function viewOf(powershell: PowerShell, script: Script, request: ViewRequest): View {
  switch (request.name) {
    case 'tree':
      return { name: 'tree', rows: packRows(syntaxRows(script, request.showsTokens)) };
    case 'outline':
      return { name: 'outline', rows: packRows(outlineRows(script.symbols())) };
    case 'effects':
      return effectsView(script);
    case 'query':
      return queryView(script, request.source);
    case 'lowered':
      return loweredView(powershell, script);
  }
}
