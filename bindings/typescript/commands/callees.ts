// The command that a call most likely runs, and so the parameters that its arguments bind to.

import { builtinCommand } from '../builtins/commands.js';
import type { Platform } from '../builtins/platform.js';
import type { Signature } from '../builtins/signature.js';
import { fieldOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import type { Placed, Reading } from './meanings.js';
import { contains } from './order.js';
import { Session } from './session.js';
import { signatureOf } from './signatures.js';
import { type NamedCommand, type TextReader, unitOf } from './units.js';

/**
 * Supplies the functions of other files, which hide built-in commands of the same name. Gives
 * `unknown` where a name may mean several things. For one function, it should give the same object
 * each time, since work is kept by it.
 */
export type SignatureResolver = (name: string, command: Node) => Signature | undefined | 'unknown';

export interface CallOptions {
  platform: Platform;
  resolver?: SignatureResolver | undefined;
}

export interface Callee {
  signature: Signature | undefined;
  /** Whether the command can be no other. */
  isSure: boolean;
}

const NOBODY: Callee = { signature: undefined, isSure: false };

export class Callees {
  readonly #session: Session;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly options: CallOptions,
    read?: TextReader,
  ) {
    this.#session = new Session(unitOf({ snapshot, platform: options.platform }), { read });
  }

  /** The name behind any aliases; null where there is more than one that it may be. */
  resolvedName(command: NamedCommand): string | null {
    if (command.name === null) return null;
    if (!this.#session.meanings.mayRename(command)) return command.resolved;
    // Whether a function or a command has the name does not matter here.
    const names = this.#readingsOf(command).flatMap((reading) =>
      reading.kind === 'unknown' ? [null] : [reading.name],
    );
    const [first = null] = names;
    return names.every((name) => name?.toLowerCase() === first?.toLowerCase()) ? first : null;
  }

  of(command: NamedCommand): Callee {
    const { name, node } = command;
    if (name === null) {
      const block = fieldOf(node, 'name');
      if (block?.type !== 'script_block') return NOBODY;
      return { signature: signatureOf(this.snapshot, block), isSure: true };
    }
    if (!this.#session.meanings.mayRedefine(command))
      return this.#outside(name, command.resolved, node);

    const readings = this.#readingsOf(command);
    const unknowns = readings.filter((one) => one.kind === 'unknown');
    if (unknowns.some(({ isRemote }) => !isRemote)) return NOBODY;
    const callee = this.#likeliestOf(readings, node);
    return unknowns.length ? { ...callee, isSure: false } : callee;
  }

  #likeliestOf(readings: Reading[], node: Node): Callee {
    const functions = readings.flatMap((one) => (one.kind === 'function' ? [one.definition] : []));
    const others = readings.flatMap((one) => (one.kind === 'command' ? [one.name] : []));
    const [other, rival] = others;
    const visible = functions.filter((definition) => this.#isVisible(definition, node));
    const outside = other && !rival ? this.#outside(other, other, node) : NOBODY;
    if (!visible.length && (outside.signature || functions.length !== 1))
      return { ...outside, isSure: outside.isSure && !functions.length };
    const likeliest = visible.findLast((one) => one.node.index < node.index) ?? visible[0];
    const isSure =
      functions.length === 1 &&
      visible.length === 1 &&
      (!others.length || (!rival && this.#isOnlyOwn(other ?? '', likeliest)));
    const { unit, body } = likeliest ?? functions[0] ?? {};
    return { signature: unit && body && signatureOf(unit.snapshot, body), isSure };
  }

  /** A function defined under a condition may stand in for a command that is there otherwise. */
  #isOnlyOwn(name: string, definition: Placed | undefined): boolean {
    const list = definition?.node.parent;
    const isUnconditional = list?.type !== 'block' || list.parent?.type === 'named_block';
    return isUnconditional && !builtinCommand(name, this.options.platform);
  }

  #isVisible({ unit, node, isGlobal }: Placed, call: Node): boolean {
    if (unit !== this.#session.root) return false;
    return isGlobal === true || contains(unit.order.scopeOf(node), call);
  }

  #readingsOf({ name, node }: NamedCommand): Reading[] {
    const site = { unit: this.#session.root, node };
    return this.#session.meanings.readingsOf(name, site).filter(({ isGuess }) => !isGuess);
  }

  #outside(name: string, resolved: string, node: Node): Callee {
    const { platform, resolver } = this.options;
    // A built-in alias comes before any function, and a module's prefix leads past them.
    const isQualified = name.includes('\\');
    const supplied = isQualified ? undefined : resolver?.(resolved, node);
    if (supplied === 'unknown') return NOBODY;
    const signature = supplied ?? builtinCommand(resolved, platform)?.signature;
    if (signature) return { signature, isSure: true };
    // A script that calls a command of another system is for that system.
    const elsewhere = builtinCommand(resolved, platform === '7.6-unix' ? undefined : '7.6-unix');
    return elsewhere ? { signature: elsewhere.signature, isSure: false } : NOBODY;
  }
}
