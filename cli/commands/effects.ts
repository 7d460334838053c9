import type { Effect } from 'tree-sitter-posh';
import { type Command, JSON_FLAG } from '../command.js';
import { filesOf, listPrinter, printEach } from '../each-script.js';
import type { Source } from '../source.js';
import { inline, paint } from '../terminal.js';
import { warnIfUnreliable } from './commands.js';

type Listed = Effect & { isReliable: boolean };

function listEffects(source: Source): Listed[] {
  const isReliable = warnIfUnreliable(source);
  return source.script.effects().map((effect) => ({ ...effect, isReliable }));
}

function labelOf(effect: Effect, source: Source): string {
  if (effect.name !== null) return effect.name;
  const [, rest] = source.excerpt(effect);
  const note = effect.kind === 'code' ? 'that cannot be listed' : 'known only at run time';
  return `(${note}) ${rest.slice(0, effect.endIndex - effect.startIndex)}`;
}

function describeEffect(effect: Effect, source: Source): string {
  const place = paint(`${source.place(effect)}:`, '1');
  return `${place} ${effect.kind} ${inline(labelOf(effect, source))}\n`;
}

export const effects: Command = {
  name: 'effects',
  synopsis: '[--json] [PATH...]',
  summary: 'List all that running the script may do',
  flags: JSON_FLAG,
  run(call) {
    const printer = listPrinter(call, {
      items: listEffects,
      json: (effect, source) => ({ ...source.locate(effect), ...effect }),
      text: (found, source) => found.map((each) => describeEffect(each, source)).join(''),
    });
    return printEach(filesOf(call.operands), call, printer);
  },
};
