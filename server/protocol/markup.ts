// A description as Markdown or plain text. A script's help never becomes a link, an image or HTML.

import type { MarkupContent } from 'vscode-languageserver';
import type { Description } from '../meaning/describe.js';

const INLINE_MARKUP = /[\\`*_[\]<>&~|$]/g;
const BLOCK_MARKUP = /^(\d*)([-+=#]|(?<=\d)[.)])/;

function escapeLine(line: string): string {
  const text = line.trim();
  // Four plain spaces would start a block of code, where the escapes would show.
  const indent = '\u00a0'.repeat(text ? line.indexOf(text) : 0);
  return indent + text.replace(INLINE_MARKUP, '\\$&').replace(BLOCK_MARKUP, '$1\\$2');
}

function fenced(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}powershell\n${code}\n${fence}`;
}

/** `formats` are those that the editor takes, its favourite first. */
export function toMarkup(
  { code, paragraphs, helpUrl }: Description,
  formats: readonly string[] = [],
): MarkupContent {
  if (!formats.includes('markdown')) {
    const value = [code, ...paragraphs, helpUrl].filter(Boolean).join('\n\n');
    return { kind: 'plaintext', value };
  }
  const blocks = [
    code && fenced(code),
    ...paragraphs.map((text) =>
      text
        .split(/\r\n?|\n/)
        .map(escapeLine)
        .join('  \n'),
    ),
    helpUrl && `[Documentation](${helpUrl})`,
  ];
  return { kind: 'markdown', value: blocks.filter(Boolean).join('\n\n') };
}
