// What the rules for effects work with.

import type { Platform } from '../builtins/platform.js';
import type { Session } from '../commands/session.js';
import type { Unit } from '../commands/units.js';
import type { Node } from '../syntax/snapshot.js';
import type { Facts } from './facts.js';

export type EffectKind =
  'command' | 'method' | 'property' | 'file' | 'environment' | 'session' | 'module' | 'code';

/** One text, in the session that runs it. */
export interface Scene extends Unit {
  readonly unit: Unit;
  readonly session: Session;
  readonly facts: Facts;
  /** A name that is only known at run time is null or undefined. */
  add(kind: EffectKind, name: string | null | undefined, node: Node): void;
  /** Says that a node runs code that cannot be listed. */
  addCode(node: Node): void;
  /** Adds the effects of a text that a node gives to another PowerShell. */
  addShell(text: string, platform: Platform, node: Node): void;
}

/** Adds what a node does by itself. Its children have their own turns. */
export type Rule = (node: Node, scene: Scene) => void;
