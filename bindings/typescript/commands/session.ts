// Finds all that a script defines, also through aliases and in text for Invoke-Expression.

import type { Node } from '../syntax/snapshot.js';
import { Call } from './call.js';
import { DEFINERS, type Definition, ITEM_DEFINERS, WRITTEN_DEFINITIONS } from './definitions.js';
import { Hints } from './hints.js';
import { Meanings, type Placed } from './meanings.js';
import {
  COMMANDS,
  evaluatedTexts,
  type NamedCommand,
  type Site,
  type TextReader,
  type Unit,
  unitOf,
} from './units.js';

export interface SessionOptions {
  /** Without it, the text given to Invoke-Expression is left unread. */
  read?: TextReader | undefined;
  /** Allows for paths that may lead to `alias:` or `function:` without saying so. */
  isWary?: boolean;
}

const MAX_ROUNDS = 8;

const COMMAND_DRIVE = /alias|function/i;
const LONGEST_DRIVE = 60;

export class Session {
  readonly units: Unit[] = [];
  readonly meanings: Meanings;
  /** False if aliases that define aliases went on for too long to follow. */
  readonly isSettled: boolean;
  /** What each command has defined, by the built-in command that it was read as. */
  readonly #applied = new Map<Node, Map<string, Placed[]>>();
  /** The calls of Invoke-Expression whose text is all among the units. */
  readonly #followed = new Set<Node>();
  readonly #hints = new Hints(this.units);

  constructor(
    readonly root: Unit,
    private readonly options: SessionOptions = {},
  ) {
    this.meanings = new Meanings(root, this.#hints);
    this.#addUnit(root);
    // An alias can stand for Set-Alias, so what one round finds can change the next.
    let round = 0;
    while (round < MAX_ROUNDS && this.#applyCommands()) round++;
    this.isSettled = round < MAX_ROUNDS;
    if (!this.isSettled) this.meanings.giveUp();
  }

  hasFollowed(command: Node): boolean {
    return this.#followed.has(command);
  }

  /** What a command defines, as far as it is read as one that does. */
  definedBy(command: Node): Placed[] {
    return [...(this.#applied.get(command)?.values() ?? [])].flat();
  }

  #addUnit(unit: Unit): void {
    this.units.push(unit);
    for (const definitions of WRITTEN_DEFINITIONS.of(unit.snapshot, unit))
      for (const definition of definitions) this.meanings.add(unit, definition);
  }

  /** Whether anything new turned up. */
  #applyCommands(): boolean {
    let hasChanged = false;
    for (const unit of this.units) {
      for (const command of COMMANDS.of(unit.snapshot, unit)) {
        if (!this.#mayDefine(unit, command) && !this.meanings.mayRename(command)) continue;
        const readings = this.meanings.readingsOf(command.name, { unit, node: command.node });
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

  #mayDefine({ snapshot }: Unit, { key, node }: NamedCommand): boolean {
    if (!ITEM_DEFINERS.has(key)) return DEFINERS.has(key) || key === 'invoke-expression';
    // Most calls of Remove-Item and the like need not even be bound.
    const namesDrive = ({ start, end }: Node): boolean =>
      COMMAND_DRIVE.test(snapshot.text.slice(start, Math.min(end, start + LONGEST_DRIVE)));
    return this.options.isWary === true || node.children.some(namesDrive);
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
      this.meanings.add(unit, { ...definition, isCertain: definition.isCertain && isSure }),
    );
    if (placed.length) this.#applied.set(node, applied.set(key, placed));
    return placed.length > 0;
  }

  #definitionsOf({ unit, node }: Site, key: string): Definition[] {
    const { isWary = false } = this.options;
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
