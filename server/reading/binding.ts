// Which parameters a half-typed call has been given, and which one the cursor is at.

import {
  type Command,
  isSameName,
  isSwitch,
  type Membership,
  type Parameter,
} from '../facts/model.js';
import type { Call } from './place.js';

export interface Binding {
  /** By name, elsewhere in the call. */
  given: Set<Parameter>;
  /** By position, before the current word. */
  placed: Set<Parameter>;
  /** The parameter that the current word names, or is a value of. */
  active: Parameter | undefined;
  /** The parameter sets that are still possible, the likeliest first. */
  sets: string[];
}

const PARAMETER_WORD = /^[-–—―]([\p{L}_?][^:]*)(:?)/u;

export const membershipOf = ({ sets }: Parameter, set: string): Membership | undefined =>
  sets ? (sets[set] ?? sets['*']) : {};

/** The default one first; `*` if the command names none. */
export function setsOf({ defaultSet, parameters }: Command): string[] {
  const names = parameters.flatMap(({ sets = {} }) => Object.keys(sets));
  const distinct = new Set([defaultSet ?? '*', ...names].filter((name) => name !== '*'));
  return distinct.size ? [...distinct] : ['*'];
}

/** By its name, an alias, or a start that no other of the command's own parameters has. */
export function parameterNamed(command: Command, name: string): Parameter | undefined {
  const spellings = ({ name, aliases = [] }: Parameter): string[] => [name, ...aliases];
  const all = [...command.parameters, ...command.commonParameters];
  const exact = all.find((each) => spellings(each).some((other) => isSameName(other, name)));
  const begun = all.filter((each) =>
    spellings(each).some((other) => isSameName(other.slice(0, name.length), name)),
  );
  const own = begun.filter((each) => command.parameters.includes(each));
  const candidates = own.length ? own : begun;
  return exact ?? (candidates.length === 1 ? candidates[0] : undefined);
}

export function bind(command: Command, { before, current, after }: Call): Binding {
  const namedBy = (text: string): Parameter | undefined => {
    const name = PARAMETER_WORD.exec(text)?.[1];
    return name === undefined ? undefined : parameterNamed(command, name);
  };
  const given = new Set([...before, ...after].flatMap(({ text }) => namedBy(text) ?? []));

  // The value that is being read: a parameter's, or the one at a place among the unnamed.
  let owner: Parameter | number | undefined;
  let isValueDue = false;
  let unnamedCount = 0;
  let placedCount = 0;
  for (const { text } of [...before, current]) {
    placedCount = unnamedCount;
    const [written, , colon] = PARAMETER_WORD.exec(text) ?? [];
    if (written) {
      owner = namedBy(text);
      isValueDue = colon ? written === text : !(owner && isSwitch(owner));
    } else {
      if (!isValueDue && text !== ',') owner = unnamedCount++;
      isValueDue = text === ',';
    }
  }

  const needed = typeof owner === 'object' ? [...given, owner] : [...given];
  const fitting = setsOf(command).filter((set) => needed.every((p) => membershipOf(p, set)));
  const sets = fitting.length ? fitting : setsOf(command);
  const free = positionalsOf(command, sets[0] ?? '*').filter((each) => !given.has(each));
  const placed = new Set(free.slice(0, placedCount));
  if (typeof owner !== 'number') return { given, placed, active: owner, sets };

  const place = owner;
  const inSet = (set: string): Parameter | undefined => positionalAt(command, set, given, place);
  const likeliest = [...sets.filter(inSet), ...sets.filter((set) => !inSet(set))];
  const isStartingName = /^[-–—―]$/.test(current.text);
  const active = isStartingName ? undefined : inSet(likeliest[0] ?? '*');
  return { given, placed, active, sets: likeliest };
}

/** The parameters that take unnamed values in a set, in their order. */
export function positionalsOf({ parameters }: Command, set: string): Parameter[] {
  const positionOf = (each: Parameter): number => membershipOf(each, set)?.position ?? NaN;
  return parameters
    .filter((each) => !Number.isNaN(positionOf(each)))
    .sort((a, b) => positionOf(a) - positionOf(b));
}

function positionalAt(
  command: Command,
  set: string,
  given: Set<Parameter>,
  place: number,
): Parameter | undefined {
  const free = positionalsOf(command, set).filter((each) => !given.has(each));
  return free[place] ?? command.parameters.find((each) => membershipOf(each, set)?.remaining);
}
