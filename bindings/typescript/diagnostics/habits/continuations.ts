// Commands that go on over several lines, as they are pasted from instructions for another shell.

import type { Node, Snapshot } from '../../syntax/snapshot.js';
import type { Habit } from './habit.js';
import { after, anyOf, before, BLANKS } from './parts.js';

const LONGEST_LINE = 400;
/** The line above, up to bash's or cmd's sign for going on, if it has one. */
const LINE_ABOVE =
  /(?:^|[\r\n])(?<line>.*?\S)(?<end>(?<sign> +[\\^])?[ \t]*)(?:\r\n?|\n)[ \t]*--$/d;
const LONG_OPTION = /^[ \t]*--[a-z]/i;

function endsCommand(snapshot: Snapshot, end: number): boolean {
  let last: Node | null = snapshot.nodeAt(end - 1);
  while (last && last.type !== 'command') last = last.parent?.end === end ? last.parent : null;
  return last !== null;
}

export const CONTINUATION_HABITS: Habit[] = [
  {
    // az vm create \⏎ --name a
    pattern: [after(anyOf('^', '[\\r\\n]'), BLANKS), '--', before('[a-z]')],
    advise(_, { snapshot, next }) {
      const offset = Math.max(0, next.start - LONGEST_LINE);
      const above = LINE_ABOVE.exec(snapshot.text.slice(offset, next.start));
      const [from, to] = above?.indices?.groups?.end ?? [];
      if (from === undefined || to === undefined) return undefined;
      const replaced = { start: offset + from, end: offset + to };
      const { line = '', sign } = above?.groups ?? {};
      const goesOn = sign || LONG_OPTION.test(line) || endsCommand(snapshot, replaced.start);
      if (!goesOn) return undefined;
      const advice = 'to continue the command above, end its line with a backtick';
      return { message: `\`--\` starts an expression here; ${advice}`, instead: ' `', replaced };
    },
  },
];
