// The loop of the commands that look at one script at a time.

import { type Diagnostic, load, type PowerShell } from 'tree-sitter-posh';
import { type Call, UsageError } from './command.js';
import { listFiles, readInput, type Selection } from './inputs.js';
import { toJson } from './json.js';
import { Source } from './source.js';
import { complainAbout, HAS_ERRORS, messageOf, raiseStatus } from './status.js';
import { inline, paint, terminal } from './terminal.js';

export interface Printer {
  print(source: Source, diagnostics: Diagnostic[]): void;
  finish?(): void;
}

/** The files that the paths stand for; standard input if there is no path. */
export function filesOf(
  paths: string[],
  selection: Selection = {},
  onError = complainAbout,
): string[] {
  const isNarrowed = selection.gitignore === true || Boolean(selection.exclude?.length);
  const proviso = isNarrowed ? ', apart from excluded ones' : '';
  const empty: string[] = [];
  const onEmpty = (path: string): number => empty.push(path);
  const files = listFiles(paths.length ? paths : ['-'], onError, { ...selection, onEmpty });
  const fruitless = files.length || process.exitCode ? empty : paths;
  if (fruitless.length) {
    const places = inline(fruitless.join(', '));
    terminal.warn(`tree-sitter-posh: no PowerShell files in ${places}${proviso}\n`);
  }
  return files;
}

export const nameOf = (file: string): string => (file === '-' ? '<stdin>' : file);

/** Options that the API refuses are one wrong call, and not a fault of each file. */
export async function loadFor({ backend, options }: Call): Promise<PowerShell> {
  const powershell = await load({ backend });
  try {
    powershell.parse(new Uint8Array(), options).dispose();
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
  return powershell;
}

export async function printEach(files: string[], call: Call, printer: Printer): Promise<void> {
  const powershell = await loadFor(call);
  // Not in the loop: there the bundler's form of `using` would throw one file's error for the next.
  const report = (path: string, bytes: Buffer): void => {
    using script = powershell.parse(bytes, call.options);
    const diagnostics = script.diagnostics();
    if (diagnostics.some(({ severity }) => severity === 'error')) raiseStatus(HAS_ERRORS);
    printer.print(new Source(path, script), diagnostics);
  };

  for (const [done, file] of files.entries()) {
    const path = nameOf(file);
    terminal.progress(done, files.length);
    try {
      report(path, await readInput(file, call.options));
    } catch (error) {
      complainAbout(path, error);
    }
  }
  printer.finish?.();
  terminal.clearProgress();
}

/** Sets a file's output off from the others', if there are any. */
export function heading({ path }: Source, files: string[]): string {
  return files.length > 1 ? `${paint(`==> ${inline(path)} <==`, '1')}\n` : '';
}

interface Listing<Item> {
  items(source: Source, diagnostics: Diagnostic[]): Item[];
  json(item: Item, source: Source): object;
  text(items: Item[], source: Source): string;
}

/** Prints a list for each file. With `--json`, all go into one array, an item on each line. */
export function listPrinter<Item>({ flags }: Call, listing: Listing<Item>): Printer {
  let count = 0;
  const asJson = (item: Item, source: Source): string =>
    `${count++ ? ',' : '['}\n${toJson(listing.json(item, source))}`;
  return {
    print(source, diagnostics) {
      const items = listing.items(source, diagnostics);
      if (flags.json) terminal.print(items.map((item) => asJson(item, source)).join(''));
      else terminal.print(listing.text(items, source));
    },
    finish() {
      if (flags.json) terminal.print(count ? '\n]\n' : '[]\n');
    },
  };
}
