// The texts that run in one session: a script, and what it gives to Invoke-Expression.

import { resolveName } from '../builtins/aliases.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { Survey } from '../syntax/survey.js';
import type { Call } from './call.js';
import { type Source, textsOf } from './constants.js';
import { commandName, foldCase } from './names.js';
import { Order } from './order.js';

export interface Unit extends Source {
  readonly order: Order;
  /** The command that runs this text; none for the script itself. */
  readonly caller: Site | undefined;
  /** How many texts it is nested in. */
  readonly depth: number;
}

export interface Site {
  readonly unit: Unit;
  readonly node: Node;
}

export function unitOf({ snapshot, platform }: Source, depth = 0, caller?: Site): Unit {
  return { snapshot, platform, order: new Order(snapshot), caller, depth };
}

export interface NamedCommand {
  readonly node: Node;
  readonly name: string | null;
  /** The name as `foldCase` gives it. */
  readonly folded: string;
  /** What the name means in a fresh session. */
  readonly resolved: string;
  /** The same in lower case. */
  readonly key: string;
}

export function namedCommand(node: Node, { snapshot, platform }: Source): NamedCommand {
  const name = commandName(snapshot, node);
  const resolved = resolveName(name ?? '', platform);
  const folded = foldCase(name ?? '');
  return { node, name, folded, resolved, key: resolved === name ? folded : foldCase(resolved) };
}

/** Every command of a text. */
export const COMMANDS = new Survey<NamedCommand, Source>({ command: namedCommand });

/** Parses text that a script runs. Undefined if it is not to be followed. */
export type TextReader = (text: string, depth: number) => Snapshot | undefined;

/** How many levels of text inside text are followed. */
const MAX_DEPTH = 8;

/** What even an empty text counts as, in characters. */
const COST_OF_A_TEXT = 32;

/** Says whether to follow each text. All together they cost a fixed multiple of the script. */
export function nestingLimit({ text: script }: Snapshot): (text: string, depth: number) => boolean {
  let left = MAX_DEPTH * (script.length + COST_OF_A_TEXT);
  return (text, depth) => depth <= MAX_DEPTH && (left -= text.length + COST_OF_A_TEXT) >= 0;
}

/** The texts that a call of Invoke-Expression runs; undefined unless all are constants. */
export function evaluatedTexts(call: Call): string[] | undefined {
  const given = call.value('Command');
  if (!call.isPlain || Boolean(given) === Boolean(call.input)) return undefined;
  return textsOf(call.source, given ?? call.input);
}

/** False only if `first` has never run by the time that `second` does. */
export function mayPrecede(first: Site, second: Site): boolean {
  let [a, b] = [first, second];
  while (a.unit.caller) a = a.unit.caller;
  while (b.unit.caller) b = b.unit.caller;
  // Nested text can define a function, which then runs at any time.
  return b !== second || a.unit.order.mayPrecede(a.node, b.node);
}

/** True only if `first` is in force whenever `second` runs. */
export function alwaysPrecedes(first: Site, second: Site): boolean {
  return first.unit === second.unit && first.unit.order.alwaysPrecedes(first.node, second.node);
}
