import { toVisible } from 'tree-sitter-posh';
import type { Command } from '../command.js';
import { filesOf, heading, type Printer, printEach } from '../each-script.js';
import { toPage } from '../page.js';
import { terminal, usesColour } from '../terminal.js';

function terminalPrinter(files: string[]): Printer {
  const mustEndLine = files.length > 1 || process.stdout.isTTY;
  return {
    print(source) {
      const { script, text } = source;
      const body = usesColour(process.stdout) ? script.toAnsi() : toVisible(text);
      const lineEnd = mustEndLine && /[^\r\n]/.test(text.slice(-1)) ? '\n' : '';
      terminal.print(heading(source, files) + body + lineEnd);
    },
  };
}

function pagePrinter(): Printer {
  const scripts: { name: string; html: string }[] = [];
  return {
    print({ path, script }) {
      scripts.push({ name: path, html: script.toHtml() });
    },
    finish() {
      if (scripts.length) terminal.print(toPage(scripts));
    },
  };
}

export const highlight: Command = {
  name: 'highlight',
  synopsis: '[--html] [PATH...]',
  summary: 'Print the script in colour, or as a page',
  flags: { html: { summary: 'Print a page' } },
  run(call) {
    const files = filesOf(call.operands);
    return printEach(files, call, call.flags.html ? pagePrinter() : terminalPrinter(files));
  },
};
