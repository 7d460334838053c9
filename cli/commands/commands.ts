import type { Command as ScriptCommand } from 'tree-sitter-posh';
import { type Command, JSON_FLAG } from '../command.js';
import { filesOf, listPrinter, printEach } from '../each-script.js';
import type { Source } from '../source.js';
import { inline, paint, terminal } from '../terminal.js';

type Listed = Omit<ScriptCommand, 'node'> & { isReliable: boolean };

/** Gives whether the script is reliable. */
export function warnIfUnreliable(source: Source): boolean {
  const [doubt] = source.script.doubts();
  if (doubt)
    terminal.warn(`${source.place(doubt)}: the list may be incomplete: ${inline(doubt.message)}\n`);
  return !doubt;
}

function listCommands(source: Source): Listed[] {
  const isReliable = warnIfUnreliable(source);
  return source.script.commands().map((command) => {
    const { name, resolvedName, operator, startIndex, endIndex, startPosition, endPosition } =
      command;
    return {
      name,
      resolvedName,
      operator,
      arguments: command.arguments,
      argv: command.argv,
      isReliable,
      startIndex,
      endIndex,
      startPosition,
      endPosition,
    };
  });
}

function labelOf(command: Listed, source: Source): string {
  const { name, resolvedName, startIndex, endIndex } = command;
  if (name !== null && name === resolvedName) return name;
  if (name !== null) return `${name} (${resolvedName ?? 'known only at run time'})`;
  const [, rest] = source.excerpt(command);
  return `(known only at run time) ${rest.slice(0, endIndex - startIndex)}`;
}

function describeCommand(command: Listed, source: Source): string {
  return `${paint(`${source.place(command)}:`, '1')} ${inline(labelOf(command, source))}\n`;
}

export const commands: Command = {
  name: 'commands',
  synopsis: '[--json] [PATH...]',
  summary: 'List every command that the script would run',
  flags: JSON_FLAG,
  run(call) {
    const printer = listPrinter(call, {
      items: listCommands,
      json: (command, source) => ({ ...source.locate(command), ...command }),
      text: (found, source) => found.map((each) => describeCommand(each, source)).join(''),
    });
    return printEach(filesOf(call.operands), call, printer);
  },
};
