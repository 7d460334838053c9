import type { Occurrence } from 'tree-sitter-posh';
import { type Command, JSON_FLAG, UsageError } from '../command.js';
import { filesOf, listPrinter, printEach } from '../each-script.js';
import type { Source } from '../source.js';
import { inline, paint } from '../terminal.js';

function describeOccurrence(occurrence: Occurrence, source: Source): string {
  const place = paint(`${source.place(occurrence)}:`, '1');
  const label = paint(`${occurrence.role} ${occurrence.kind}:`, '35');
  return `${place} ${label} ${inline(source.excerpt(occurrence).join('').trim())}\n`;
}

export const find: Command = {
  name: 'find',
  synopsis: 'NAME [--json] [PATH...]',
  summary: 'List where a name is spelt',
  flags: JSON_FLAG,
  run(call) {
    const [name, ...paths] = call.operands;
    if (name === undefined) throw new UsageError('find needs the NAME to look for');
    const printer = listPrinter(call, {
      items: ({ script }) => script.find(name),
      json: (occurrence, source) => ({ ...source.locate(occurrence), ...occurrence }),
      text: (found, source) => found.map((each) => describeOccurrence(each, source)).join(''),
    });
    return printEach(filesOf(paths), call, printer);
  },
};
