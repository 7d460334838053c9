// The reasons not to trust what the views say of a script.

import type { Command } from '../commands/commands.js';
import { isSyntaxCode } from '../diagnostics/codes.js';
import type { Diagnostic } from '../diagnostics/report.js';
import type { Effect } from '../effects/effects.js';
import type { Snapshot } from '../syntax/snapshot.js';
import { PoshError } from '../text/errors.js';
import type { Range } from '../text/ranges.js';

export type DoubtCode =
  | 'syntax-error'
  | 'proposed-syntax'
  | 'read-otherwise'
  | 'dsc-resource'
  | 'byte-order-mark'
  | 'decoded-otherwise';

/** A place where PowerShell may read a script otherwise than the tree does. */
export interface Doubt extends Range {
  code: DoubtCode;
  /** For a person. It may quote the script. */
  message: string;
}

const DSC_RESOURCE = 'this is a DSC resource if an installed module defines it, and else a command';
const BYTE_ORDER_MARK =
  'the text starts with U+FEFF, which PowerShell takes for the start of a command; ' +
  "if it is a file's byte order mark, parse the file's bytes";

/** Most newer syntax stops 5.1. These it takes for a command, or for another variable. */
const READ_OTHERWISE_IN_5_1 = new Set(['number', 'clean', 'variable']);

function doubtCodeOf(snapshot: Snapshot, { code, startIndex }: Diagnostic): DoubtCode | undefined {
  if (code === 'not-in-target' && READ_OTHERWISE_IN_5_1.has(snapshot.nodeAt(startIndex).type))
    return 'read-otherwise';
  if (code === 'proposed-syntax' || code === 'read-otherwise') return code;
  return isSyntaxCode(code) ? 'syntax-error' : undefined;
}

/** Those that do not depend on the bytes, in the text's order. */
export function doubtsInText(snapshot: Snapshot, diagnostics: Diagnostic[]): Doubt[] {
  const doubts: Doubt[] = [];
  const add = (code: DoubtCode, message: string, start: number, end: number) =>
    doubts.push({ code, message, ...snapshot.rangeOf({ start, end }) });
  if (snapshot.text.startsWith('\ufeff')) add('byte-order-mark', BYTE_ORDER_MARK, 0, 1);
  for (const { start, end } of snapshot.ofType('dsc_resource'))
    add('dsc-resource', DSC_RESOURCE, start, end);
  for (const diagnostic of diagnostics) {
    const code = doubtCodeOf(snapshot, diagnostic);
    if (code) add(code, diagnostic.message, diagnostic.startIndex, diagnostic.endIndex);
  }
  return doubts.sort((a, b) => a.startIndex - b.startIndex);
}

/** After an edit that its encoding cannot hold, a script is only text. */
export function bytesIfWritable(script: { toBytes(): Uint8Array }): Uint8Array | undefined {
  try {
    return script.toBytes();
  } catch (error) {
    if (error instanceof PoshError && error.code === 'invalid-encoding') return undefined;
    throw error;
  }
}

/** Two decodings of a file do the same if these are equal, though strings in them may differ. */
export const outlineOf = (commands: Command[], effects: Effect[]): string =>
  JSON.stringify([
    commands.map((command) => [command.name, command.arguments.length]),
    effects.map(({ kind, name }) => [kind, name]),
  ]);

/** At the first character that the target decodes otherwise. */
export function decodingDoubt(snapshot: Snapshot, asTarget: string, isLegacy: boolean): Doubt {
  const { text } = snapshot;
  let start = 0;
  while (start < text.length - 1 && text[start] === asTarget[start]) start++;
  const reading = isLegacy
    ? 'Windows PowerShell reads a file with no byte order mark in the ANSI code page'
    : 'PowerShell reads a file with no byte order mark as UTF-8';
  return {
    code: 'decoded-otherwise',
    message: `${reading}, and read so, this script does something else; save it with a mark`,
    ...snapshot.rangeOf({ start, end: start + 1 }),
  };
}
