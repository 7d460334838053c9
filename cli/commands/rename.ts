import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { type FileEdit, PoshError, toVisible } from 'tree-sitter-posh';
import { type Call, type Command, JSON_FLAG, UsageError } from '../command.js';
import { toJson } from '../json.js';
import { withSlashes } from '../paths/patterns.js';
import { keyOf } from '../paths/spelling.js';
import { openPlace, type Place, type Project, ROOT_FLAG } from '../project/project.js';
import { type Replacement, replaceFiles } from '../replace-files.js';
import { complain, HAS_ERRORS, messageOf, raiseStatus } from '../status.js';
import { inline, paint, terminal } from '../terminal.js';

interface Change extends Replacement {
  before: string;
  after: string;
}

/** A refusal names its place by a whole path, whose case may differ from the working folder's. */
function withoutWorkingFolder(message: string): string {
  const { length } = process.cwd();
  return message.replace(new RegExp(`(?<=\\bat )(.{${length}})\\${sep}`, 'g'), (whole, folder) =>
    keyOf(folder) === keyOf('.') ? '' : whole,
  );
}

/** Undefined, after saying why, if the rename is refused. */
function findEdits({ project, path, index }: Place, newName: string): FileEdit[] | undefined {
  try {
    return project.workspace.rename(path, index, newName);
  } catch (error) {
    if (!(error instanceof PoshError) || error.code !== 'cannot-rename') throw error;
    terminal.warn(`tree-sitter-posh: ${inline(withoutWorkingFolder(error.message))}\n`);
    raiseStatus(HAS_ERRORS);
    return undefined;
  }
}

function changeOf({ workspace }: Project, file: string, edits: FileEdit[]): Change {
  try {
    const script = workspace.script(file);
    const before = script.text;
    if (Buffer.compare(script.toBytes(), readFileSync(file)) !== 0)
      throw new Error('it has changed meanwhile');
    workspace.edit(file, edits);
    return { file, before, after: script.text, bytes: script.toBytes() };
  } catch (cause) {
    throw new Error(`${relative('.', file)}: ${messageOf(cause)}`, { cause });
  } finally {
    workspace.close(file);
  }
}

const LINE_COLOURS: Partial<Record<string, string>> = { '-': '31', '+': '32', '@': '36' };

async function printDiff(changes: Change[]): Promise<void> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff');
  for (const { file, before, after } of changes) {
    const name = inline(withSlashes(relative('.', file)));
    const patch = createTwoFilesPatch(
      `a/${name}`,
      `b/${name}`,
      before,
      after,
      undefined,
      undefined,
      { context: 2, headerOptions: FILE_HEADERS_ONLY },
    );
    const colour = (line: string): string => {
      const sgr = LINE_COLOURS[line.charAt(0)];
      return sgr ? paint(line, sgr) : line;
    };
    terminal.print(toVisible(patch).split('\n').map(colour).join('\n'));
  }
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

async function run(call: Call): Promise<void> {
  const [written, newName, surplus] = call.operands;
  if (newName === undefined || surplus !== undefined) {
    throw new UsageError('rename takes FILE:LINE:COLUMN and the new name');
  }
  const place = await openPlace(call, written);
  if (!place) return;
  const { project } = place;
  if (!project.isWhole)
    return complain('nothing is renamed, since a file that may use the name could not be read');
  const edits = findEdits(place, newName);
  if (!edits) return;

  const listed = edits.map((edit) => ({ ...edit, ...project.textFile(edit.path).locate(edit) }));
  const files = [...new Set(edits.map(({ path }) => path))];
  const changes = files.map((file) =>
    changeOf(
      project,
      file,
      edits.filter(({ path }) => path === file),
    ),
  );
  if (call.flags.write) replaceFiles(changes);
  if (call.flags.json) terminal.print(`${toJson(listed)}\n`);
  else await printDiff(changes);
  const extent = `${counted(edits.length, 'place')} in ${counted(files.length, 'file')}`;
  terminal.warn(
    call.flags.write
      ? `Changed ${extent}.\n`
      : `This would change ${extent}. Add --write to do it.\n`,
  );
}

export const rename: Command = {
  name: 'rename',
  synopsis: 'FILE:LINE:COLUMN NAME',
  summary: 'Show the changes that rename something, or make them',
  flags: {
    write: { summary: 'Change the files: all of them, or none' },
    ...JSON_FLAG,
    ...ROOT_FLAG,
  },
  run,
};
