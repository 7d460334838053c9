import type { ScriptSymbol } from 'tree-sitter-posh';
import { type Command, JSON_FLAG } from '../command.js';
import { filesOf, heading, listPrinter, printEach } from '../each-script.js';
import type { Source } from '../source.js';
import { inline, paint } from '../terminal.js';
import { indent } from '../tree.js';

function describeSymbol({ kind, name, nameRange, help }: ScriptSymbol, source: Source): string {
  const summary = (help?.synopsis ?? help?.description)?.split('\n')[0];
  const note = `line ${source.locate(nameRange).line}${summary ? `: ${inline(summary)}` : ''}`;
  return `${paint(kind, '35')} ${inline(name)}  ${paint(note, '90')}\n`;
}

function describeOutline(outline: ScriptSymbol[], source: Source): string {
  const lines: string[] = [];
  const pending = outline.map((symbol) => ({ symbol, depth: 0 })).reverse();
  for (let next; (next = pending.pop());) {
    const { symbol, depth } = next;
    lines.push(indent(depth) + describeSymbol(symbol, source));
    for (const child of symbol.children.toReversed()) {
      pending.push({ symbol: child, depth: depth + 1 });
    }
  }
  return lines.join('');
}

export const symbols: Command = {
  name: 'symbols',
  synopsis: '[--json] [PATH...]',
  summary: 'Print an outline',
  flags: JSON_FLAG,
  run(call) {
    const files = filesOf(call.operands);
    const printer = listPrinter(call, {
      items: ({ script }) => script.symbols(),
      json: (symbol, source) => ({ ...source.locate(symbol.nameRange), ...symbol }),
      text: (outline, source) =>
        outline.length ? heading(source, files) + describeOutline(outline, source) : '',
    });
    return printEach(files, call, printer);
  },
};
