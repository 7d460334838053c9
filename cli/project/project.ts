// A workspace with the scripts of a folder.

import { relative, resolve } from 'node:path';
import { linesOf, type Range, type Workspace } from 'tree-sitter-posh';
import { type Call, type Flag, UsageError } from '../command.js';
import { loadFor } from '../each-script.js';
import { listFiles, readInput } from '../inputs.js';
import { realPathOf, spellingOnDisk } from '../paths/spelling.js';
import { TextFile } from '../source.js';
import { complainAbout } from '../status.js';
import { terminal } from '../terminal.js';
import { findRoot } from './root.js';

export const ROOT_FLAG: Record<string, Flag> = {
  root: { value: 'FOLDER', summary: "The project's folder (default: the file's repository)" },
};

export class Project {
  /** False if a file could not be read. */
  isWhole = true;
  readonly #texts = new Map<string, TextFile>();

  private constructor(readonly workspace: Workspace) {}

  /** With the scripts that git does not ignore, by their whole paths. */
  static async read(call: Call, root: string, alsoFile?: string): Promise<Project> {
    const project = new Project((await loadFor(call)).workspace(call.options));
    const onError = (path: string, error: unknown): void => {
      project.isWhole = false;
      complainAbout(relative('.', path) || '.', error);
    };
    const files = [
      ...(alsoFile ? [alsoFile] : []),
      ...listFiles([resolve(root)], onError, { gitignore: true }),
    ];
    // A link and its target are one file.
    const seen = new Set<string>();
    for (const [done, file] of files.entries()) {
      terminal.progress(done, files.length);
      try {
        const real = realPathOf(file);
        if (!seen.has(real)) project.workspace.set(file, await readInput(file, call.options));
        seen.add(real);
      } catch (error) {
        onError(file, error);
      }
    }
    terminal.clearProgress();
    return project;
  }

  /** Its path counts from the working folder. */
  textFile(path: string): TextFile {
    const file =
      this.#texts.get(path) ?? new TextFile(relative('.', path), this.workspace.textOf(path));
    this.#texts.set(path, file);
    return file;
  }

  /** For JSON. */
  located<Item extends Range & { path: string }>(item: Item): Item {
    return { ...item, ...this.textFile(item.path).locate(item) };
  }
}

export interface Place {
  project: Project;
  path: string;
  index: number;
}

const PLACE = /^(.+):(\d+):(\d+)$/s;

function indexIn(text: string, file: string, line: number, column: number): number {
  const lines = linesOf(text);
  const start = lines.startOf(line - 1);
  if (start === undefined) throw new UsageError(`${file} has no line ${line}; lines count from 1`);
  const { length } = text.slice(start, lines.startOf(line)).replace(/[\r\n]+$/, '');
  if (column < 1 || column > length + 1) {
    throw new UsageError(`line ${line} of ${file} has no column ${column}; columns count from 1`);
  }
  return start + column - 1;
}

/**
 * Reads the project around a `FILE:LINE:COLUMN`. Undefined, after a complaint, without that file.
 */
export async function openPlace(
  call: Call,
  written: string | undefined,
): Promise<Place | undefined> {
  const [, file, line, column] = PLACE.exec(written ?? '') ?? [];
  if (!file) {
    const given = written === undefined ? '' : `, not "${written}"`;
    throw new UsageError(`name a place as FILE:LINE:COLUMN${given}`);
  }
  let path: string;
  try {
    path = spellingOnDisk(file);
  } catch (error) {
    complainAbout(file, error);
    return undefined;
  }
  const project = await Project.read(
    call,
    (call.flags.root as string | undefined) ?? findRoot(path),
    path,
  );
  if (!project.workspace.has(path)) return undefined;
  return {
    project,
    path,
    index: indexIn(project.workspace.textOf(path), file, Number(line), Number(column)),
  };
}
