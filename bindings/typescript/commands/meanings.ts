// What each command's name means by the time that it runs, given the script's own functions and
// aliases. Where the text leaves a choice, every reading is kept.

import { builtinAlias, resolveName, splitQualifiedName } from '../builtins/aliases.js';
import { builtinCommand } from '../builtins/commands.js';
import type { Definition } from './definitions.js';
import type { Hints } from './hints.js';
import { areSurelyEqual, foldCase } from './names.js';
import { IN_PLACE_RUNNERS } from './order.js';
import { alwaysPrecedes, mayPrecede, type NamedCommand, type Site, type Unit } from './units.js';

export interface Placed extends Definition {
  readonly unit: Unit;
}

export type Reading =
  /** Something outside the script. A guess is what runs if the likelier reading finds nothing. */
  | { kind: 'command'; name: string; isGuess?: boolean }
  | { kind: 'function'; name: string; definition: Placed; isGuess?: boolean }
  /** It is remote if it comes only of a definition whose name is not known. */
  | { kind: 'unknown'; isGuess?: boolean; isRemote?: boolean };

/** Past these, a name's meaning counts as unknown, so that hostile input stays cheap. */
const MAX_DEFINITIONS_OF_A_NAME = 32;
const MAX_STEPS = 16;

/** Stands for the name of a definition that may have any. */
const ANY_NAME = '';

const UNKNOWN: Reading = { kind: 'unknown' };
const unknownFrom = ({ name }: Placed): Reading => ({ kind: 'unknown', isRemote: name === null });

const isAmong = (names: Set<string>, { folded, key }: NamedCommand): boolean =>
  names.size > 0 && (names.has(ANY_NAME) || names.has(folded) || names.has(key));

export class Meanings {
  /** By kind and name. */
  readonly #definitions = new Map<string, Placed[]>();
  readonly #names = new Set<string>();
  /** The names that an alias or a removal bears on. */
  readonly #renamed = new Set<string>();
  /** Once this is false, no definition is sure to hide what the name meant before. */
  #canBeCertain = true;

  constructor(
    private readonly root: Unit,
    private readonly hints: Hints,
  ) {}

  add(unit: Unit, definition: Definition): Placed {
    const { kind } = definition;
    const name = foldCase(definition.name ?? ANY_NAME);
    this.#names.add(name);
    // `date` can run `Get-Date`.
    if (kind !== 'function') this.#renamed.add(name).add(name.replace(/^get-/, ''));
    // A copy keeps an old meaning alive, and an alias can send a block to another process.
    if (definition.isCopy || (kind === 'alias' && IN_PLACE_RUNNERS.has(name)))
      this.#canBeCertain = false;

    const placed = { ...definition, unit };
    const list = this.#definitions.get(`${kind} ${name}`) ?? [];
    this.#definitions.set(`${kind} ${name}`, list);
    if (list.length < MAX_DEFINITIONS_OF_A_NAME) list.push(placed);
    else if (list.length === MAX_DEFINITIONS_OF_A_NAME)
      list.push(this.#anything(kind, definition.name));
    return placed;
  }

  /** From now on, any name may mean anything. */
  giveUp(): void {
    this.add(this.root, this.#anything('alias', null));
  }

  /** A definition that may mean anything, from the very start. */
  #anything(kind: Definition['kind'], name: string | null): Placed {
    return { kind, name, unit: this.root, node: this.root.snapshot.root, isCertain: false };
  }

  /** False where a name surely means what it does in a fresh session. */
  mayRedefine(command: NamedCommand): boolean {
    return isAmong(this.#names, command);
  }

  /** False where no alias of the script's, nor the removal of one, bears on a name. */
  mayRename(command: NamedCommand): boolean {
    return isAmong(this.#renamed, command);
  }

  /** All that a name may mean at a site, the script's own definitions first. */
  readingsOf(name: string | null, site: Site): Reading[] {
    if (name === null) return [UNKNOWN];
    const readings: Reading[] = [];
    const seen = new Set<string>();
    const pending = [{ name, isGuess: false }];
    for (let next; (next = pending.shift());) {
      if (seen.has(next.name)) continue;
      if (seen.add(next.name).size > MAX_STEPS) return [...readings, UNKNOWN];
      const { isGuess } = next;
      const step = this.#lookUp(next.name, site);
      for (const one of step.readings) readings.push(isGuess ? { ...one, isGuess } : one);
      for (const alias of step.aliased) pending.push({ name: alias, isGuess });
      if (step.guess) pending.push({ name: step.guess, isGuess: true });
    }
    // Aliases in a circle lead nowhere.
    return readings.length ? readings : [UNKNOWN];
  }

  /** One step, in PowerShell's order: an alias, a function, and then anything else. */
  #lookUp(name: string, site: Site): { readings: Reading[]; aliased: string[]; guess?: string } {
    const { platform } = site.unit;
    const mayBeRemoved = this.#inForce('removal', name, site).definitions.length > 0;
    const aliases = this.#inForce('alias', name, site);
    const aliased = aliases.definitions.flatMap(({ target }) => target || []);
    const readings = aliases.definitions.filter(({ target }) => !target).map(unknownFrom);
    const builtin = aliases.isSure && !mayBeRemoved ? undefined : builtinAlias(name, platform);
    if (builtin) aliased.push(builtin);
    if ((aliases.isSure || builtin) && !mayBeRemoved) return { readings, aliased };

    const functions = this.#inForce('function', name, site);
    for (const definition of functions.definitions)
      readings.push(
        definition.body ? { kind: 'function', name, definition } : unknownFrom(definition),
      );
    if (functions.isSure && !mayBeRemoved) return { readings, aliased };

    const resolved = builtin ? name : resolveName(name, platform);
    readings.push({ kind: 'command', name: resolved });
    if (builtinCommand(resolved, platform)) return { readings, aliased };
    if (resolved !== name && splitQualifiedName(name))
      readings.push({ kind: 'command', name, isGuess: true });
    const getter = `Get-${name}`;
    const hasGetter = builtinCommand(getter, platform) ?? this.#names.has(foldCase(getter));
    return { readings, aliased, ...(hasGetter && { guess: getter }) };
  }

  /** The definitions that may be in force, and whether one of them surely is. */
  #inForce(kind: Definition['kind'], name: string, site: Site) {
    const named = this.#definitions.get(`${kind} ${foldCase(name)}`) ?? [];
    const all = [...named, ...(this.#definitions.get(`${kind} ${ANY_NAME}`) ?? [])];
    const sure = named.findLast(
      (one) =>
        this.#isCertain(one) && areSurelyEqual(one.name ?? '', name) && alwaysPrecedes(one, site),
    );
    const isReplaced = ({ node, isCertain }: Placed): boolean =>
      isCertain &&
      !sure?.keepsEarlier &&
      node.parent === sure?.node.parent &&
      node.index < sure.node.index &&
      sure.node.index < site.node.index &&
      site.unit.order.scopeOf(site.node) === site.unit.order.scopeOf(node);
    const definitions = all.filter((one) => !isReplaced(one) && mayPrecede(one, site));
    return { definitions, isSure: sure !== undefined && definitions.includes(sure) };
  }

  #isCertain({ isCertain, node }: Placed): boolean {
    return isCertain && this.#canBeCertain && (node.type !== 'command' || !this.hints.mayDoDryRuns);
  }
}
