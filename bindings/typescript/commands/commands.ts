// Every command in a script, and what it receives.

import type { NodeOf } from '../runtime/nodes.js';
import { abbreviates } from '../syntax/names.js';
import { argumentsOf, fieldOf } from '../syntax/navigate.js';
import type { FragmentParser } from '../syntax/requires.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import type { Range } from '../text/ranges.js';
import { type Argument, boundArguments } from './arguments.js';
import { argvOf } from './argv.js';
import { Callees, type CallOptions } from './callees.js';
import { COMMANDS, type NamedCommand, nestingLimit } from './units.js';

export { commandKey, commandName } from './names.js';

export interface Command extends Range {
  /** Decoded, so ``i`ex`` and `& 'iex'` give `iex`. Null where it is only known at run time. */
  name: string | null;
  /**
   * `name`, with aliases resolved and a module's prefix removed. Null also where the script's own
   * aliases leave more than one possibility.
   */
  resolvedName: string | null;
  /** `.` runs the command in the caller's scope. */
  operator: '&' | '.' | null;
  /** One for each value passed or switch given, in the text's order. */
  readonly arguments: Argument[];
  /** The words that a program would receive; null where any is only known at run time. */
  readonly argv: string[] | null;
  readonly node: NodeOf<'command'>;
}

/** What the list needs of the script that it is for. */
export interface CommandHost extends CallOptions {
  parseFragment: FragmentParser;
  runtimeNode(node: Node): NodeOf<'command'>;
  /** Whether an edit has come since, which may have moved the snapshot's nodes. */
  isOutdated(): boolean;
}

/** The commands of one snapshot. */
class Listing {
  readonly all: NamedCommand[];
  readonly callees: Callees;
  readonly source;
  #copy: { listing: Listing; byStart: Map<number, NamedCommand> } | undefined;

  constructor(
    snapshot: Snapshot,
    private readonly host: CommandHost,
  ) {
    const follows = nestingLimit(snapshot);
    this.source = { snapshot, platform: host.platform };
    this.all = COMMANDS.of(snapshot, this.source);
    this.callees = new Callees(snapshot, host, (text, depth) =>
      follows(text, depth) ? host.parseFragment(text) : undefined,
    );
  }

  argumentsOf(command: NamedCommand, start: number): Argument[] {
    const [{ source, callees }, found] = this.#asListed(command, start);
    return found ? boundArguments(source, found.node, callees.of(found).signature) : [];
  }

  argvOf(command: NamedCommand, start: number): string[] | null {
    const [{ source }, found] = this.#asListed(command, start);
    return found ? argvOf(source, found.node) : null;
  }

  /** After an edit, the old text is parsed again, so that a list always tells of its own text. */
  #asListed(command: NamedCommand, start: number): [Listing, NamedCommand | undefined] {
    const { host } = this;
    if (!host.isOutdated()) return [this, command];
    if (!this.#copy) {
      const snapshot = host.parseFragment(this.source.snapshot.text);
      const listing = new Listing(snapshot, { ...host, resolver: undefined });
      this.#copy = { listing, byStart: new Map(listing.all.map((one) => [one.node.start, one])) };
    }
    return [this.#copy.listing, this.#copy.byStart.get(start)];
  }
}

export function commands(snapshot: Snapshot, host: CommandHost): Command[] {
  const listing = new Listing(snapshot, host);
  return listing.all.map((command) => {
    const { node, name } = command;
    const [{ start, end }, [first]] = [node, node.children];
    let bound: Argument[] | undefined;
    let argv: string[] | null | undefined;
    return {
      name,
      resolvedName: listing.callees.resolvedName(command),
      operator: (first?.field === 'operator' ? first.type : null) as Command['operator'],
      startIndex: start,
      endIndex: end,
      startPosition: snapshot.rows.point(start),
      endPosition: snapshot.rows.point(end),
      // These are worked out on demand: they are the dearest parts, and most callers never look.
      get arguments() {
        return (bound ??= listing.argumentsOf(command, start));
      },
      get argv() {
        return (argv ??= listing.argvOf(command, start));
      },
      get node() {
        return host.runtimeNode(node);
      },
    };
  });
}

/**
 * The value of a command's first positional parameter, given by name or by place.
 * @param switches The parameters that take no value. Any other takes the argument after it.
 */
export function leadingArgument(
  snapshot: Snapshot,
  command: Node,
  names: string[],
  switches: string[],
): Node | undefined {
  const isAmong = (parameter: Node | undefined, list: string[]): boolean =>
    list.some((name) => parameter && abbreviates(snapshot, parameter, name));
  let positional: Node | undefined;
  let waiting: Node | undefined;
  for (const argument of argumentsOf(command)) {
    if (argument.type === 'bound_parameter' && isAmong(fieldOf(argument, 'name'), names))
      return fieldOf(argument, 'value');
    const isValue =
      argument.type !== 'command_parameter' &&
      argument.type !== 'bound_parameter' &&
      argument.type !== 'splat';
    if (isValue && isAmong(waiting, names)) return argument;
    if (isValue && (!waiting || isAmong(waiting, switches))) positional ??= argument;
    waiting = argument.type === 'command_parameter' ? argument : undefined;
  }
  return positional;
}
