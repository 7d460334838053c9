/// <reference lib="esnext.disposable" preserve="true" />

import type { Command } from '../commands/commands.js';
import type { Diagnostic } from '../diagnostics/report.js';
import type { Edit } from '../text/edits.js';
import { PoshError } from '../text/errors.js';
import { linesOf } from '../text/lines.js';
import type { Range } from '../text/ranges.js';
import {
  Answers,
  type Declaration,
  type Location,
  type Name,
  typeName,
  type Use,
} from '../workspace/answers.js';
import { definitionsInSight, membersOfType } from '../workspace/in-sight.js';
import type { Refusal } from '../workspace/rename/refusal.js';
import { rename } from '../workspace/rename/rename.js';
import { distinctSites, siteAt } from '../workspace/sites-at.js';
import { spellingOf } from '../workspace/spelling.js';
import { isDefinition, type Site } from '../workspace/summary/sites.js';
import { typeOfSpan } from '../workspace/type-of-span.js';
import type { Engine } from './engine.js';
import type { ParseOptions } from './options.js';
import type { Script } from './script.js';
import { readSource, type ScriptInput } from './source.js';
import { WorkspaceFiles } from './workspace-files.js';

export interface FileEdit extends Edit {
  path: string;
}

type Indexes = Pick<Range, 'startIndex' | 'endIndex'>;

/** Scripts that know of each other, from `PowerShell.workspace()`. It reads and writes no files. */
export class Workspace {
  readonly #engine: Engine;
  readonly #options: ParseOptions;
  #liveFiles: WorkspaceFiles | undefined;

  /** @internal */
  constructor(engine: Engine, options: ParseOptions) {
    this.#engine = engine;
    this.#options = options;
    this.#liveFiles = new WorkspaceFiles(engine, options);
  }

  /** As they were given to `set`. */
  get paths(): string[] {
    return this.#files.paths;
  }

  has(path: string): boolean {
    return this.#files.has(path);
  }

  textOf(path: string): string {
    return this.#files.textOf(path);
  }

  /** Adds or replaces a file. A path may be relative, and may have either kind of slash. */
  set(path: string, source: ScriptInput): void {
    this.#files.set(path, readSource(source, this.#options, 'set()', this.#engine.detectCodePages));
  }

  /** As `Script.edit`. */
  edit(path: string, edits: Edit | readonly Edit[]): void {
    this.#files.edit(path, edits);
  }

  /** Whether there was such a file. */
  delete(path: string): boolean {
    return this.#files.delete(path);
  }

  /**
   * A file's script, which knows the functions of other files and follows `edit`. It lasts until
   * `close`, `set` or `delete`. Do not edit or dispose it yourself.
   */
  script(path: string): Script {
    return this.#files.hold(path);
  }

  /** Frees a file's tree. The file stays in the workspace. */
  close(path: string): void {
    this.#files.release(path);
  }

  diagnostics(path: string): Diagnostic[] {
    return this.#files.borrow(path).diagnostics();
  }

  commands(path: string): Command[] {
    return this.#files.borrow(path).commands();
  }

  /** The likeliest first. For the path of a script, the start of that file. */
  definition(path: string, index: number): Location[] {
    const site = this.#siteAt(path, index);
    return site ? this.#answers.definitionsOf(site) : [];
  }

  /** With the definitions, by path and then by place. */
  references(path: string, index: number): Use[] {
    const site = this.#siteAt(path, index);
    return site ? this.#answers.usesOf(site) : [];
  }

  /**
   * The edits that give a thing another name, which has no `$` or dash. They are not applied.
   * Throws `cannot-rename` where they might break the code.
   */
  rename(path: string, index: number, newName: string): FileEdit[] {
    if (typeof newName !== 'string') {
      throw new PoshError(
        'invalid-argument',
        `The new name must be a string, not ${typeof newName}.`,
      );
    }
    const files = this.#files;
    const site = this.#siteAt(path, index);
    if (!site) {
      const refusal = {
        file: files.summaryOf(path),
        span: { start: index, end: index },
        reason: 'no name of a variable, a command, a type or a member stands here',
      };
      throw this.#refuse('Cannot rename', refusal);
    }
    const outcome = rename(files.resolver, site, newName, files.summarizeText);
    if ('reason' in outcome) throw this.#refuse(`Cannot rename ${spellingOf(site)}`, outcome);
    const byFile = [...outcome].map(([file, edits]) => ({ path: files.pathOf(file), edits }));
    byFile.sort((a, b) => (a.path < b.path ? -1 : 1));
    return byFile.flatMap((each) => each.edits.map((edit) => ({ path: each.path, ...edit })));
  }

  nameAt(path: string, index: number): Name | undefined {
    const site = this.#siteAt(path, index);
    return site && this.#answers.nameOf(site);
  }

  /** The names in a file, or those that overlap a range. A path comes before the names in it. */
  names(path: string, range?: Indexes): Name[] {
    const { startIndex = 0, endIndex = Infinity } = range ?? {};
    const answers = this.#answers;
    const sites = this.#files
      .summaryOf(path)
      .sites.filter(({ start, end }) => start < endIndex && startIndex < end);
    return distinctSites(this.#files.resolver, sites).map((site) => answers.nameOf(site));
  }

  /** The functions, aliases, types and members of a file, or of all files. */
  declarations(path?: string): Declaration[] {
    const files = this.#files;
    const summaries = path === undefined ? [...files.resolver.files.all] : [files.summaryOf(path)];
    const isListed = (site: Site): boolean => site.space !== 'variable' && isDefinition(site);
    return this.#declare(summaries.flatMap(({ sites }) => sites.filter(isListed)));
  }

  /** The variables, functions, aliases and types that code at an index can name. */
  visibleAt(path: string, index: number): Declaration[] {
    this.#checkIndex(path, index);
    const files = this.#files;
    return this.#declare(definitionsInSight(files.resolver, files.summaryOf(path), index));
  }

  /** The type of the expression with this range, where the scripts tell it. */
  typeOf(path: string, { startIndex, endIndex }: Indexes): string | null {
    const files = this.#files;
    const { snapshot } = files.borrow(path).reading;
    const span = { start: startIndex, end: endIndex };
    return typeName(typeOfSpan(files.resolver, files.summaryOf(path), snapshot, span));
  }

  /** The members of the class or enum that a name means in a file, with the inherited ones. */
  membersOf(path: string, type: string): Declaration[] {
    const files = this.#files;
    return this.#declare(membersOfType(files.resolver, files.summaryOf(path), type));
  }

  dispose(): void {
    this.#liveFiles?.dispose();
    this.#liveFiles = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  get #files(): WorkspaceFiles {
    if (this.#liveFiles) return this.#liveFiles;
    throw new PoshError('disposed', 'This workspace has been disposed.');
  }

  get #answers(): Answers {
    return new Answers(this.#files.resolver, this.#files.pathOf);
  }

  #declare(sites: Site[]): Declaration[] {
    const answers = this.#answers;
    return sites.map((site) => answers.declarationOf(site));
  }

  #checkIndex(path: string, index: number): void {
    const { length } = this.textOf(path);
    if (Number.isInteger(index) && index >= 0 && index <= length) return;
    const message = `An index in ${path} must be from 0 to ${length}, not ${String(index)}.`;
    throw new PoshError('invalid-argument', message);
  }

  #siteAt(path: string, index: number): Site | undefined {
    this.#checkIndex(path, index);
    return siteAt(this.#files.resolver, this.#files.summaryOf(path), index);
  }

  #refuse(lead: string, { file, span, reason }: Refusal): PoshError {
    const { row, column } = linesOf(file.text).point(span.start);
    const place = `${this.#files.pathOf(file)}:${row + 1}:${column + 1}`;
    return new PoshError('cannot-rename', `${lead}: at ${place}, ${reason}.`);
  }
}
