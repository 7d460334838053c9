// What each command's name means by the time that it runs, given the script's own functions and
// aliases. Where the text leaves a choice, every reading is kept.

import { builtinAlias, resolveName, splitQualifiedName } from '../builtins/aliases.js';
import { builtinCommand } from '../builtins/commands.js';
import type { Node } from '../syntax/snapshot.js';
import { Call } from './call.js';
import { DEFINERS, type Definition, ITEM_DEFINERS, WRITTEN_DEFINITIONS } from './definitions.js';
import { Hints } from './hints.js';
import { areSurelyEqual, foldCase } from './names.js';
import { IN_PLACE_RUNNERS } from './order.js';
import {
  alwaysPrecedes,
  COMMANDS,
  evaluatedTexts,
  mayPrecede,
  type NamedCommand,
  type Site,
  type TextReader,
  type Unit,
  unitOf,
} from './units.js';

export interface Placed extends Definition {
  readonly unit: Unit;
}

export type Reading =
  /** Something outside the script. A guess is what runs if the likelier reading finds nothing. */
  | { kind: 'command'; name: string; isGuess?: boolean }
  | { kind: 'function'; name: string; definition: Placed; isGuess?: boolean }
  /** It is remote if it comes only of a definition whose name is not known. */
  | { kind: 'unknown'; isGuess?: boolean; isRemote?: boolean };

export interface SessionOptions {
  /** Without it, the text given to Invoke-Expression is left unread. */
  read?: TextReader | undefined;
  /** Allows for paths that may lead to `alias:` or `function:` without saying so. */
  isWary?: boolean;
}

/** Past these, a name's meaning counts as unknown, so that hostile input stays cheap. */
const MAX_DEFINITIONS_OF_A_NAME = 32;
const MAX_STEPS = 16;
const MAX_ROUNDS = 8;

const UNKNOWN: Reading = { kind: 'unknown' };
const unknownFrom = ({ name }: Placed): Reading => ({ kind: 'unknown', isRemote: name === null });

const COMMAND_DRIVE = /alias|function/i;
const LONGEST_DRIVE = 60;

export class Session {
  readonly units: Unit[] = [];
  /** False if aliases that define aliases went on for too long to follow. */
  readonly isSettled: boolean = true;
  /** By kind and name; the name is empty for those that may have any. */
  readonly #definitions = new Map<string, Placed[]>();
  readonly #names = new Set<string>();
  readonly #aliasNames = new Set<string>();
  #hasUnnamed = false;
  /** What each command has defined, by the built-in command that it was read as. */
  readonly #applied = new Map<Node, Map<string, Placed[]>>();
  /** The calls of Invoke-Expression whose text is all among the units. */
  readonly #followed = new Set<Node>();
  readonly #hints = new Hints(this.units);

  constructor(
    readonly root: Unit,
    private readonly options: SessionOptions = {},
  ) {
    this.#addUnit(root);
    // An alias can stand for Set-Alias, so what one round finds can change the next.
    let round = 0;
    while (this.#applyCommands()) {
      if (++round < MAX_ROUNDS) continue;
      this.isSettled = false;
      this.#add(root, { kind: 'alias', name: null, node: root.snapshot.root, isCertain: false });
      break;
    }
  }

  /** False where a name surely means what it does in a fresh session. */
  mayRedefine({ folded, key }: NamedCommand): boolean {
    return this.#hasUnnamed || this.#names.has(folded) || this.#names.has(key);
  }

  hasFollowed(command: Node): boolean {
    return this.#followed.has(command);
  }

  /** What a command defines, as far as it is read as one that does. */
  definedBy(command: Node): Placed[] {
    return [...(this.#applied.get(command)?.values() ?? [])].flat();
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
        definition.signature ? { kind: 'function', name, definition } : unknownFrom(definition),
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
    const all = [...named, ...(this.#definitions.get(`${kind} `) ?? [])];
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
    if (!isCertain) return false;
    for (const runner of IN_PLACE_RUNNERS) if (this.#aliasNames.has(runner)) return false;
    return node.type !== 'command' || !this.#hints.mayDoDryRuns;
  }

  #addUnit(unit: Unit): void {
    this.units.push(unit);
    for (const definitions of WRITTEN_DEFINITIONS.of(unit.snapshot, unit))
      for (const definition of definitions) this.#add(unit, definition);
  }

  #add(unit: Unit, definition: Definition): Placed {
    const placed = { ...definition, unit };
    const name = foldCase(definition.name ?? '');
    if (name) this.#names.add(name);
    else this.#hasUnnamed = true;
    if (definition.kind === 'alias') this.#aliasNames.add(name);
    const key = `${definition.kind} ${name}`;
    const list = this.#definitions.get(key) ?? [];
    this.#definitions.set(key, list);
    // One that may mean anything, from the very start, stands for all the rest.
    const { kind } = definition;
    const node = this.root.snapshot.root;
    if (list.length < MAX_DEFINITIONS_OF_A_NAME) list.push(placed);
    else if (list.length === MAX_DEFINITIONS_OF_A_NAME)
      list.push({ kind, name: definition.name, unit: this.root, node, isCertain: false });
    return placed;
  }

  /** Whether anything new turned up. */
  #applyCommands(): boolean {
    let hasChanged = false;
    for (const unit of this.units) {
      for (const command of COMMANDS.of(unit.snapshot, unit)) {
        const mayDefine = DEFINERS.has(command.key) || command.key === 'invoke-expression';
        if (!mayDefine && !this.#mayBeAlias(command)) continue;
        const readings = this.readingsOf(command.name, { unit, node: command.node });
        for (const reading of readings) {
          if (reading.kind !== 'command') continue;
          const site = { unit, node: command.node };
          if (this.#apply(site, reading.name.toLowerCase(), readings.length === 1))
            hasChanged = true;
        }
      }
    }
    return hasChanged;
  }

  #mayBeAlias({ folded, key }: NamedCommand): boolean {
    const aliases = this.#aliasNames;
    return aliases.size > 0 && ['', folded, key, `get-${folded}`].some((name) => aliases.has(name));
  }

  #apply(site: Site, key: string, isSure: boolean): boolean {
    const { unit, node } = site;
    const applied = this.#applied.get(node) ?? new Map<string, Placed[]>();
    const earlier = applied.get(key);
    if (earlier) {
      const weakened = isSure ? [] : earlier.filter(({ isCertain }) => isCertain);
      for (const definition of weakened) definition.isCertain = false;
      return weakened.length > 0;
    }
    if (key === 'invoke-expression') {
      this.#applied.set(node, applied.set(key, []));
      return this.#follow(site);
    }
    const placed = this.#definitionsOf(site, key).map((definition) =>
      this.#add(unit, { ...definition, isCertain: definition.isCertain && isSure }),
    );
    if (placed.length) this.#applied.set(node, applied.set(key, placed));
    return placed.length > 0;
  }

  #definitionsOf({ unit, node }: Site, key: string): Definition[] {
    const { isWary = false } = this.options;
    // Most calls of Remove-Item and the like need not even be bound.
    const namesDrive = ({ start, end }: Node): boolean =>
      COMMAND_DRIVE.test(unit.snapshot.text.slice(start, Math.min(end, start + LONGEST_DRIVE)));
    if (ITEM_DEFINERS.has(key) && !isWary && !node.children.some(namesDrive)) return [];
    const definitions = DEFINERS.get(key)?.(new Call(unit, node, key)) ?? [];
    return definitions.filter(({ dependsOn }) => {
      if (!dependsOn || !isWary) return !dependsOn;
      const { namesCommandDrive, changesLocation } = this.#hints;
      if (dependsOn === 'location') return namesCommandDrive && changesLocation;
      // Set-Item is of no use for a file.
      return namesCommandDrive || key === 'set-item';
    });
  }

  #follow(caller: Site): boolean {
    const { read } = this.options;
    const { platform, depth } = caller.unit;
    const texts = read && evaluatedTexts(new Call(caller.unit, caller.node, 'invoke-expression'));
    const snapshots = texts?.map((text) => read?.(text, depth + 1));
    if (!snapshots?.every((snapshot) => snapshot !== undefined)) return false;
    for (const snapshot of snapshots)
      this.#addUnit(unitOf({ snapshot, platform }, depth + 1, caller));
    this.#followed.add(caller.node);
    return true;
  }
}
