// Signs, anywhere in a session's texts, that a command may not do what it seems to.

import { COMMANDS, type Unit } from './units.js';

/** What can make `Set-Alias` do nothing. */
const DRY_RUN = /WhatIfPreference|ConfirmPreference|PSDefaultParameterValues/i;

/** The drive, or its name as a string or as a variable's value. */
const COMMAND_DRIVE = /\b(?:alias|function):|['"](?:alias|function)['"]/i;

const LOCATION_COMMANDS = new Set(['set-location', 'push-location']);

/** Each is looked for only when asked, and once in each text. */
class Sign {
  #searched = 0;
  #isFound = false;

  constructor(private readonly test: (unit: Unit) => boolean) {}

  isIn(units: Unit[]): boolean {
    this.#isFound ||= units.slice(this.#searched).some(this.test);
    this.#searched = units.length;
    return this.#isFound;
  }
}

export class Hints {
  readonly #dryRun = new Sign(({ snapshot }) => DRY_RUN.test(snapshot.text));
  readonly #drive = new Sign(({ snapshot }) => COMMAND_DRIVE.test(snapshot.text));
  readonly #location = new Sign((unit) =>
    COMMANDS.of(unit.snapshot, unit).some(({ key }) => LOCATION_COMMANDS.has(key)),
  );

  /** @param units A list that may grow. */
  constructor(private readonly units: Unit[]) {}

  get mayDoDryRuns(): boolean {
    return this.#dryRun.isIn(this.units);
  }

  get namesCommandDrive(): boolean {
    return this.#drive.isIn(this.units);
  }

  get changesLocation(): boolean {
    return this.#location.isIn(this.units);
  }
}
