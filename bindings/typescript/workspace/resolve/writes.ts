// Which of a variable's writes stands for it.

import type { Definition, Scope, VariableSite } from '../summary/sites.js';
import type { Found } from './scopes.js';

/** A bound on the writes that are weighed. */
const MOST_WRITES = 50;

/** Whether a write has surely run when control gets to a place in the same file. */
export function dominates({ write, start }: VariableSite, at: number): boolean {
  return write !== undefined && start < at && at <= write.until;
}

/** The scope that a write lands in. */
export function homeOf({ scope, reach }: VariableSite): Scope {
  if (reach === 'global') return scope.file.global;
  return reach === 'script' ? scope.file.top : scope;
}

/** A parameter; else the first assignment that has surely run; else the last write above. */
function likeliestWrite(writes: Definition[], at: number): Definition {
  const some = writes.slice(0, MOST_WRITES) as VariableSite[];
  const [first] = some as [VariableSite];
  if (first.write?.how === 'parameter') return first;
  const sure = some.filter((write) => dominates(write, at));
  const assignment = sure.find(({ write }) => write?.how !== 'argument' && write?.how !== 'case');
  return assignment ?? sure[0] ?? some.findLast(({ start }) => start < at) ?? first;
}

export function writesIn({ offers, at, isLater }: Found): Definition[] {
  return offers.map(({ definitions, load }) => {
    const isElsewhere = load !== undefined || (isLater && (definitions[0]?.start ?? 0) > at);
    return likeliestWrite(definitions, isElsewhere ? Infinity : at);
  });
}

/** For scopes that have run to their end. */
export function firstWrites(lists: Definition[][]): Definition[] {
  return lists.map((list) => likeliestWrite(list, Infinity));
}
