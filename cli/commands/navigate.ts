// `definition` and `references`.

import type { Location, Use, Workspace } from 'tree-sitter-posh';
import { type Command, JSON_FLAG, UsageError } from '../command.js';
import { toJson } from '../json.js';
import { openPlace, type Project, ROOT_FLAG } from '../project/project.js';
import { HAS_ERRORS, raiseStatus } from '../status.js';
import { inline, paint, terminal } from '../terminal.js';

type Answer = Location | Use;

function describe(project: Project, answer: Answer): string {
  const file = project.textFile(answer.path);
  const labels = ['role' in answer && answer.role, !answer.isCertain && 'guess'].filter(Boolean);
  const parts = [
    paint(`${file.place(answer)}:`, '1'),
    labels.length > 0 && paint(`${labels.join(', ')}:`, '35'),
    inline(file.excerpt(answer).join('').trim()),
  ];
  return `${parts.filter(Boolean).join(' ')}\n`;
}

function navigation(
  name: string,
  summary: string,
  ask: (workspace: Workspace, path: string, index: number) => Answer[],
): Command {
  return {
    name,
    synopsis: 'FILE:LINE:COLUMN',
    summary,
    flags: { ...JSON_FLAG, ...ROOT_FLAG },
    async run(call) {
      const [written, surplus] = call.operands;
      if (surplus !== undefined) throw new UsageError(`${name} takes one place`);
      const place = await openPlace(call, written);
      if (!place) return;
      const { project, path, index } = place;
      const answers = ask(project.workspace, path, index);
      if (call.flags.json)
        terminal.print(`${toJson(answers.map((each) => project.located(each)))}\n`);
      else terminal.print(answers.map((each) => describe(project, each)).join(''));
      if (answers.length) return;
      const found = project.workspace.nameAt(path, index);
      const reason = found
        ? `${found.name} is built in, or defined outside the project`
        : 'no name stands there';
      terminal.warn(`tree-sitter-posh: ${inline(`${written}: ${reason}`)}\n`);
      raiseStatus(HAS_ERRORS);
    },
  };
}

export const definition = navigation(
  'definition',
  'Print where a name is defined',
  (workspace, path, index) => workspace.definition(path, index),
);

export const references = navigation(
  'references',
  'Print every use of what a name means',
  (workspace, path, index) => workspace.references(path, index),
);
