import { type HtmlOptions, type Theme, toVisible } from 'tree-sitter-posh';
import { type Call, type Command, UsageError } from '../command.js';
import { filesOf, heading, type Printer, printEach } from '../each-script.js';
import { toPage } from '../page.js';
import { terminal, usesColour } from '../terminal.js';
import { readTheme } from '../theme-file.js';

function terminalPrinter(files: string[], theme: Theme | undefined): Printer {
  const mustEndLine = files.length > 1 || process.stdout.isTTY;
  return {
    print(source) {
      const { script, text } = source;
      const body = usesColour(process.stdout) ? script.toAnsi({ theme }) : toVisible(text);
      const lineEnd = mustEndLine && /[^\r\n]/.test(text.slice(-1)) ? '\n' : '';
      terminal.print(heading(source, files) + body + lineEnd);
    },
  };
}

function pagePrinter(options: HtmlOptions): Printer {
  const scripts: { name: string; html: string }[] = [];
  return {
    print({ path, script }) {
      scripts.push({ name: path, html: script.toHtml(options) });
    },
    finish() {
      if (scripts.length) terminal.print(toPage(scripts));
    },
  };
}

function printerFor(files: string[], flags: Call['flags']): Printer {
  const needsPage = ['dark-theme', 'line-numbers'].find((flag) => flags[flag] !== undefined);
  if (needsPage && !flags.html) throw new UsageError(`--${needsPage} needs --html`);
  const [light, dark] = [flags.theme, flags['dark-theme']].map((path) =>
    typeof path === 'string' ? readTheme(path) : undefined,
  );
  if (dark && !light) throw new UsageError('--dark-theme needs --theme, for the light one');
  if (!flags.html) return terminalPrinter(files, light);
  return pagePrinter({
    theme: light && dark ? { light, dark } : light,
    lineNumbers: flags['line-numbers'] ? true : undefined,
  });
}

export const highlight: Command = {
  name: 'highlight',
  synopsis: '[--html] [PATH...]',
  summary: 'Print the script in colour, or as a page',
  flags: {
    html: { summary: 'Print a page' },
    transcript: { summary: 'Read a session: prompts, commands and output' },
    theme: { value: 'FILE', summary: "Take the colours from a VS Code theme's JSON" },
    'dark-theme': { value: 'FILE', summary: 'On a page, the theme for readers who prefer dark' },
    'line-numbers': { summary: 'On a page, number the lines' },
  },
  run(call) {
    const files = filesOf(call.operands);
    const options = { ...call.options, transcript: call.flags.transcript === true };
    return printEach(files, { ...call, options }, printerFor(files, call.flags));
  },
};
