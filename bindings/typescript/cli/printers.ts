// What each command prints.

import type { Diagnostic } from '../diagnostics/report.js';
import { PoshError } from '../errors.js';
import { toPage } from '../render/html.js';
import { visible } from '../render/pieces.js';
import { ScriptSyntaxError } from '../script.js';
import { encode } from '../text/encode.js';
import { flatten } from '../views/symbols.js';
import type { Call, CommandName } from './arguments.js';
import { toJson } from './json.js';
import type { Source } from './source.js';
import { inline, painterFor, type Terminal, usesColour } from './terminal.js';
import { describeTree, indent, plainTree } from './tree.js';

export interface Printer {
  print(source: Source, diagnostics: Diagnostic[]): void;
  finish?(): void;
}

export interface Setting {
  call: Call;
  terminal: Terminal;
  hasManyFiles: boolean;
}

const paint = painterFor(process.stdout);

const heading = ({ hasManyFiles }: Setting, { path }: Source): string =>
  hasManyFiles ? `${paint(`==> ${inline(path)} <==`, '1')}\n` : '';

/** A list for each file. As JSON, all go into one array, with an item on each line. */
function listPrinter<Item>(
  { call, terminal }: Setting,
  list: (source: Source, diagnostics: Diagnostic[]) => Item[],
  forms: {
    json(item: Item, source: Source): object;
    text(items: Item[], source: Source): string;
  },
): Printer {
  let count = 0;
  return {
    print(source, diagnostics) {
      const items = list(source, diagnostics);
      terminal.print(
        call.format === 'text'
          ? forms.text(items, source)
          : items
              .map((item) => `${count++ ? ',' : '['}\n${toJson(forms.json(item, source))}`)
              .join(''),
      );
    },
    finish() {
      if (call.format === 'json') terminal.print(count ? '\n]\n' : '[]\n');
    },
  };
}

function highlight(setting: Setting): Printer {
  const { call, terminal, hasManyFiles } = setting;
  const pages: { name: string; html: string }[] = [];
  return {
    print(source) {
      const { script, path } = source;
      if (call.format === 'html') pages.push({ name: path, html: script.toHtml() });
      const lacksNewline =
        (hasManyFiles || process.stdout.isTTY) && /[^\r\n]$/.test(script.text.slice(-1));
      if (call.format === 'text')
        terminal.print(
          heading(setting, source) +
            (usesColour(process.stdout) ? script.toAnsi() : visible(script.text)) +
            (lacksNewline ? '\n' : ''),
        );
    },
    finish() {
      if (pages.length) terminal.print(toPage(pages));
    },
  };
}

const parse = (setting: Setting): Printer => ({
  print(source) {
    const tree = plainTree(source.script);
    setting.terminal.print(
      setting.call.format === 'json'
        ? `${toJson({ path: source.path, ...tree })}\n`
        : heading(setting, source) + describeTree(tree),
    );
  },
});

const check = (setting: Setting): Printer =>
  listPrinter(setting, (_, diagnostics) => diagnostics, {
    json: (diagnostic, source) => ({ ...source.locate(diagnostic), ...diagnostic }),
    text: (diagnostics, source) =>
      diagnostics.map((diagnostic) => source.describe(diagnostic, paint)).join(''),
  });

const symbols = (setting: Setting): Printer =>
  listPrinter(setting, ({ script }) => script.symbols(), {
    json: (symbol, source) => ({ ...source.locate(symbol.nameRange), ...symbol }),
    text: (outline, source) =>
      (outline.length ? heading(setting, source) : '') +
      [...flatten(outline)]
        .map(([{ kind, name, nameRange, help }, depth]) => {
          const summary = (help?.synopsis ?? help?.description)?.split('\n')[0];
          const note = `line ${source.locate(nameRange).line}${summary ? `: ${inline(summary)}` : ''}`;
          return `${indent(depth)}${paint(kind, '35')} ${inline(name)}  ${paint(note, '90')}\n`;
        })
        .join(''),
  });

const find = (setting: Setting): Printer =>
  listPrinter(setting, ({ script }) => script.find(setting.call.name), {
    json: (occurrence, source) => ({ ...source.locate(occurrence), ...occurrence }),
    text: (occurrences, source) =>
      occurrences
        .map(
          (occurrence) =>
            `${paint(`${source.place(occurrence)}:`, '1')} ${paint(`${occurrence.role} ${occurrence.kind}:`, '35')} ${inline(source.excerpt(occurrence).join('').trim())}\n`,
        )
        .join(''),
  });

const commands = (setting: Setting): Printer =>
  listPrinter(
    setting,
    ({ script, path }) => {
      const { isReliable } = script;
      if (!isReliable)
        setting.terminal.warn(
          `${inline(path)}: the list may be incomplete, since the script has DSC resources, or a fault that check shows\n`,
        );
      return script
        .commands()
        .map(
          ({ name, resolvedName, operator, startIndex, endIndex, startPosition, endPosition }) => ({
            name,
            resolvedName,
            operator,
            isReliable,
            startIndex,
            endIndex,
            startPosition,
            endPosition,
          }),
        );
    },
    {
      json: (command, source) => ({ ...source.locate(command), ...command }),
      text: (found, source) =>
        found
          .map((command) => {
            const { name, resolvedName } = command;
            const label =
              name === null
                ? `(known only at run time) ${source.excerpt(command)[1].slice(0, command.endIndex - command.startIndex)}`
                : name === resolvedName
                  ? name
                  : `${name} (${resolvedName ?? ''})`;
            return `${paint(`${source.place(command)}:`, '1')} ${inline(label)}\n`;
          })
          .join(''),
    },
  );

function loweredBytes({ script, bytes }: Source, text: string): Uint8Array {
  if (text === script.text) return bytes;
  const write = (content: string): Uint8Array =>
    encode(content, script.encoding ?? 'utf-8', script.hasByteOrderMark);
  if (Buffer.compare(write(script.text), bytes) === 0) return write(text);
  throw new PoshError(
    'invalid-encoding',
    `Some of its bytes are not valid ${script.encoding ?? ''}, and rewriting would lose them. Save it as UTF-8 first.`,
  );
}

const lower = ({ terminal }: Setting): Printer => ({
  print(source, diagnostics) {
    try {
      const text = source.script.toStandard();
      terminal.print(process.stdout.isTTY ? visible(text) : loweredBytes(source, text));
    } catch (error) {
      if (!(error instanceof ScriptSyntaxError)) throw error;
    }
    terminal.warn(
      diagnostics
        .map((diagnostic) => source.describe(diagnostic, painterFor(process.stderr)))
        .join(''),
    );
  },
});

export const PRINTERS: Record<CommandName, (setting: Setting) => Printer> = {
  highlight,
  parse,
  check,
  symbols,
  find,
  commands,
  lower,
};
