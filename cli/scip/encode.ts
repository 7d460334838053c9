// Writes an index as protocol buffers. The numbers are those of scip.proto.

import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { PbfWriter } from 'pbf';
import { version } from '../version.js';
import type { Document, Occurrence, SymbolInformation } from './documents.js';

const TEXT_ENCODING_UTF8 = 1;
const POSITIONS_IN_UTF16 = 2;

const ROLES: Record<Occurrence['role'], number> = {
  other: 0,
  definition: 1,
  import: 2,
  write: 4,
  read: 8,
};

const KINDS: Record<SymbolInformation['kind'], number> = {
  class: 7,
  constructor: 9,
  enum: 11,
  enum_member: 12,
  file: 16,
  function: 17,
  alias: 17,
  method: 26,
  parameter: 37,
  property: 41,
  variable: 61,
};

function writeTool(name: string, writer: PbfWriter): void {
  writer.writeStringField(1, name);
  writer.writeStringField(2, version());
}

function writeMetadata(root: string, writer: PbfWriter): void {
  writer.writeMessage(2, writeTool, 'tree-sitter-posh');
  writer.writeStringField(3, pathToFileURL(root).href);
  writer.writeVarintField(4, TEXT_ENCODING_UTF8);
}

function writeOccurrence(
  { range, symbol, role, enclosingRange = [] }: Occurrence,
  writer: PbfWriter,
): void {
  writer.writePackedVarint(1, range);
  writer.writeStringField(2, symbol);
  writer.writeVarintField(3, ROLES[role]);
  writer.writePackedVarint(7, enclosingRange);
}

function writeSymbol(information: SymbolInformation, writer: PbfWriter): void {
  writer.writeStringField(1, information.symbol);
  for (const paragraph of information.documentation) writer.writeStringField(3, paragraph);
  writer.writeVarintField(5, KINDS[information.kind]);
  writer.writeStringField(6, information.displayName);
}

function writeDocument({ relativePath, occurrences, symbols }: Document, writer: PbfWriter): void {
  writer.writeStringField(1, relativePath);
  for (const occurrence of occurrences) writer.writeMessage(2, writeOccurrence, occurrence);
  for (const symbol of symbols) writer.writeMessage(3, writeSymbol, symbol);
  writer.writeStringField(4, 'PowerShell');
  writer.writeVarintField(6, POSITIONS_IN_UTF16);
}

export async function encodeIndex(
  root: string,
  documents: Iterable<Document>,
): Promise<Uint8Array> {
  const writer = new (await import('pbf')).PbfWriter();
  writer.writeMessage(1, writeMetadata, root);
  for (const document of documents) {
    writer.writeMessage(2, writeDocument, document);
    // Native trees may be freed only between turns of the event loop.
    await setImmediate();
  }
  return writer.finish();
}
