// All that running a script may do.

import type { Platform } from '../builtins/platform.js';
import { Session } from '../commands/session.js';
import { nestingLimit, type Unit, unitOf } from '../commands/units.js';
import type { Directive } from '../syntax/requires.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import type { Range, Span } from '../text/ranges.js';
import { Facts } from './facts.js';
import { addRequirements } from './modules.js';
import { HARMLESS, RULES } from './rules.js';
import type { EffectKind, Scene } from './scene.js';

/** What comes of text inside the script has the range of the command that runs that text. */
export interface Effect extends Range {
  kind: EffectKind;
  /** Null where it is only known at run time, and for `code`. */
  name: string | null;
}

/** A text, parsed and checked. */
export interface Reading {
  snapshot: Snapshot;
  directives: Directive[];
  /** Where PowerShell may read it otherwise than the tree does. */
  doubts: Range[];
}

type Reader = (text: string, platform: Platform) => Reading;

class Collector {
  readonly #found = new Map<string, { kind: EffectKind; name: string | null; span: Span }>();
  readonly #readings = new Map<Snapshot, Reading>();
  readonly #follows;

  constructor(
    private readonly script: Reading,
    private readonly read: Reader,
  ) {
    this.#readings.set(script.snapshot, script);
    this.#follows = nestingLimit(script.snapshot);
  }

  collect(platform: Platform): Effect[] {
    const { snapshot } = this.script;
    this.#addSession(unitOf({ snapshot, platform }), undefined);
    return [...this.#found.values()]
      .sort((a, b) => a.span.start - b.span.start)
      .map(({ kind, name, span }) => ({ kind, name, ...snapshot.rangeOf(span) }));
  }

  #add(kind: EffectKind, name: string | null, span: Span): void {
    this.#found.set(`${kind} ${span.start} ${span.end} ${name ?? '\0'}`, { kind, name, span });
  }

  #readNested(text: string, platform: Platform, depth: number): Snapshot | undefined {
    if (!this.#follows(text, depth)) return undefined;
    const reading = this.read(text, platform);
    this.#readings.set(reading.snapshot, reading);
    return reading.snapshot;
  }

  /** @param origin The script's command that started this PowerShell, unless it is the first. */
  #addSession(root: Unit, origin: Node | undefined): void {
    const session = new Session(root, {
      read: (text, depth) => this.#readNested(text, root.platform, depth),
      isWary: true,
    });
    const facts = new Facts(session);
    if (!session.isSettled) this.#add('code', null, origin ?? root.snapshot.root);
    for (const unit of session.units) this.#addUnit(unit, session, facts, origin ?? originOf(unit));
  }

  #addUnit(unit: Unit, session: Session, facts: Facts, origin: Node | undefined): void {
    const add = (kind: EffectKind, name: string | null | undefined, at: Span): void =>
      this.#add(kind, name ?? null, origin ?? at);
    const scene: Scene = {
      ...unit,
      unit,
      session,
      facts,
      add,
      addCode: (node) => add('code', null, node),
      addShell: (text, platform, node) => {
        const snapshot = this.#readNested(text, platform, unit.depth + 1);
        if (!snapshot) return scene.addCode(node);
        this.#addSession(unitOf({ snapshot, platform }, unit.depth + 1), origin ?? node);
      },
    };
    const { directives = [], doubts = [] } = this.#readings.get(unit.snapshot) ?? {};
    for (const directive of directives) addRequirements(scene, directive);
    for (const node of unit.snapshot.nodes) {
      if (!node.isNamed || HARMLESS.has(node.type)) continue;
      const rules = RULES[node.type];
      if (!rules) scene.addCode(node);
      for (const rule of rules ?? []) rule(node, scene);
    }
    for (const { startIndex: start, endIndex: end } of doubts) add('code', null, { start, end });
  }
}

/** The outermost command that leads to a nested text. */
function originOf(unit: Unit): Node | undefined {
  let { caller } = unit;
  while (caller?.unit.caller) caller = caller.unit.caller;
  return caller?.node;
}

/** In the text's order. `read` is for the texts that the script runs. */
export const effects = (script: Reading, platform: Platform, read: Reader): Effect[] =>
  new Collector(script, read).collect(platform);
