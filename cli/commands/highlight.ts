import { type HtmlOptions, type Theme, toVisible, type Workspace } from 'tree-sitter-posh';
import { type Call, type Command, UsageError } from '../command.js';
import { filesOf, heading, loadFor, type Printer, printEach } from '../each-script.js';
import { Links } from '../links.js';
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

/** With a workspace, each name links to its definition. */
function pagePrinter(options: HtmlOptions, workspace: Workspace | undefined): Printer {
  const scripts: { name: string; html: string }[] = [];
  return {
    print({ path, script }) {
      if (workspace) workspace.set(path, script.text);
      else scripts.push({ name: path, html: script.toHtml(options) });
    },
    finish() {
      const all = workspace ? linkedScripts(workspace, options) : scripts;
      if (all.length) terminal.print(toPage(all));
    },
  };
}

function linkedScripts(
  workspace: Workspace,
  options: HtmlOptions,
): { name: string; html: string }[] {
  const { paths } = workspace;
  const links = new Links(workspace, paths);
  return paths.map((path, done) => {
    terminal.progress(done, paths.length);
    const html = workspace
      .script(path)
      .toHtml({ ...options, transformToken: links.transformFor(path) });
    workspace.close(path);
    return { name: path, html };
  });
}

async function printerFor(files: string[], call: Call): Promise<Printer> {
  const { flags } = call;
  const needsPage = ['dark-theme', 'line-numbers'].find((flag) => flags[flag] !== undefined);
  if (needsPage && !flags.html) throw new UsageError(`--${needsPage} needs --html`);
  const [light, dark] = [flags.theme, flags['dark-theme']].map((path) =>
    typeof path === 'string' ? readTheme(path) : undefined,
  );
  if (dark && !light) throw new UsageError('--dark-theme needs --theme, for the light one');
  if (!flags.html) return terminalPrinter(files, light);
  const isProject =
    !flags.transcript &&
    files.some((file) => file !== '-' && (files.length > 1 || !call.operands.includes(file)));
  const workspace = isProject ? (await loadFor(call)).workspace(call.options) : undefined;
  const theme = light && dark ? { light, dark } : light;
  return pagePrinter({ theme, lineNumbers: flags['line-numbers'] ? true : undefined }, workspace);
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
  async run(call) {
    const files = filesOf(call.operands);
    const options = { ...call.options, transcript: call.flags.transcript === true };
    return printEach(files, { ...call, options }, await printerFor(files, call));
  },
};
