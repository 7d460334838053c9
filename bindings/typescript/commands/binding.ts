// Which parameter each argument goes to. The steps are those of PowerShell's
// ParameterBinderController.cs: names, positions, dynamic parameters, and what remains.

import {
  EVERY_SET,
  type Membership,
  type Parameter,
  type Signature,
} from '../builtins/signature.js';
import type { Node } from '../syntax/snapshot.js';
import type { Source } from './constants.js';
import { FITS, fitOf, shapeOf } from './conversions.js';
import { type Element, elementsOfCall, isSplat, pairUnbound } from './elements.js';
import { type Names, stagesOf } from './matching.js';

export interface Binding {
  /** In the text's order. */
  elements: Element[];
  /** The names that PowerShell would refuse, as unknown or as ambiguous. */
  refused: Element[];
}

interface Slot {
  parameter: Parameter;
  membership: Membership;
}

class Binder {
  /** In the text's order, with each value that a name has taken merged into it. */
  readonly #elements: Set<Element>;
  readonly #ambiguous = new Set<Element>();
  /** Those that go to one of several parameters, depending on a value or a splat. */
  readonly #undecided = new Set<Element>();
  readonly #bound = new Set<Parameter>();
  /** The parameter sets that are still possible; undefined for all. */
  #sets: Set<string> | undefined;

  constructor(
    private readonly source: Source,
    private readonly signature: Signature,
    elements: Element[],
  ) {
    this.#elements = new Set(elements);
  }

  run(): Binding {
    const { fixed, dynamic } = stagesOf(this.signature, this.source.platform);
    this.#bindNames(fixed);
    this.#bindPositions(fixed);
    const provided = this.#likeliestOf(dynamic);
    if (provided) {
      this.#bindNames(provided);
      this.#bindPositions(provided);
    }
    this.#bindRemaining(fixed);
    const elements = [...this.#elements];
    return {
      elements: pairUnbound(elements),
      refused: elements.filter((element) => this.#isRefused(element)),
    };
  }

  get #unbound(): Element[] {
    return [...this.#elements].filter(
      (element) =>
        !element.parameter && !this.#undecided.has(element) && !this.#ambiguous.has(element),
    );
  }

  #isRefused(element: Element): boolean {
    const { isAdvanced, isOpen } = this.signature;
    if (isOpen || element.written === undefined || element.parameter) return false;
    // `-?` asks for help.
    return this.#ambiguous.has(element) || (isAdvanced && element.written !== '?');
  }

  /** The path decides on the provider, and the names that were used tell which it is. */
  #likeliestOf(providers: Names[]): Names | undefined {
    const names = providers.length ? this.#unbound.flatMap(({ written }) => written ?? []) : [];
    const counts = providers.map((known) => names.filter((name) => known.match(name)).length);
    return providers[counts.indexOf(Math.max(...counts))];
  }

  #isPossible({ set }: Membership): boolean {
    return set === EVERY_SET || (this.#sets?.has(set) ?? true);
  }

  #assign(element: Element, parameter: Parameter, memberships = parameter.sets): void {
    element.parameter = parameter;
    this.#bound.add(parameter);
    if (memberships.some(({ set }) => set === EVERY_SET)) return;
    const left = memberships.filter((membership) => this.#isPossible(membership));
    if (left.length) this.#sets = new Set(left.map(({ set }) => set));
  }

  #bindNames(names: Names): void {
    const elements = this.#unbound;
    elements.forEach((element, place) => {
      const isName = element.written !== undefined && this.#elements.has(element);
      const hit = isName ? names.match(element.written ?? '') : undefined;
      if (hit?.kind === 'ambiguous') this.#ambiguous.add(element);
      if (hit?.kind !== 'found') return;
      this.#assign(element, hit.parameter);
      const next = elements[place + 1];
      if (element.value || hit.parameter.isSwitch || !next) return;
      // A name that means nothing here is passed as text.
      if (next.written !== undefined && (next.value || names.match(next.written))) return;
      element.value = next.value ?? next.flag;
      this.#elements.delete(next);
    });
  }

  #openSlots({ declared }: Names): Slot[] {
    return declared
      .filter((parameter) => !this.#bound.has(parameter))
      .flatMap((parameter) => parameter.sets.map((membership) => ({ parameter, membership })))
      .filter(({ membership }) => this.#isPossible(membership));
  }

  #bindPositions(names: Names): void {
    const unbound = this.#unbound;
    // A value right after an unknown name is not positional.
    const values = unbound.filter(({ flag }, place) => !flag && !unbound[place - 1]?.flag);
    if (unbound.some(isSplat)) {
      for (const element of values) this.#undecided.add(element);
      return;
    }
    let taken = 0;
    for (const slots of values.length ? byPosition(this.#openSlots(names)) : []) {
      const element = values[taken];
      if (!element) return;
      const open = slots.filter(
        ({ parameter, membership }) => !this.#bound.has(parameter) && this.#isPossible(membership),
      );
      if (!open.length) continue;
      taken++;
      const [parameter, rival] = this.#bestFor(element, open);
      if (rival) this.#undecided.add(element);
      else if (parameter) this.#assign(element, parameter);
    }
  }

  /** PowerShell tries the default set and then all, first as the value is and then converted. */
  #bestFor({ value }: Element, slots: Slot[]): Parameter[] {
    const all = parametersIn(slots);
    const shape = value && shapeOf(this.source, value);
    const { defaultSet } = this.signature;
    const isDefaultPossible = defaultSet !== null && (this.#sets?.has(defaultSet) ?? true);
    const isDefault = ({ membership: { set } }: Slot) => set === defaultSet || set === EVERY_SET;
    const preferred = isDefaultPossible ? parametersIn(slots.filter(isDefault)) : [];
    if (!shape) {
      const [first] = preferred;
      const takesAllThatOthersDo =
        first &&
        (fitOf(shape, first) === 'exact' ||
          all.every(({ type }) => first.type === type || first.type === `${type}[]`));
      return takesAllThatOthersDo ? [first] : all;
    }
    for (const fit of FITS.filter((one) => one !== 'none')) {
      const best = [...preferred, ...all].find((parameter) => fitOf(shape, parameter) === fit);
      if (best) return [best];
    }
    // It suits none. Unless it can go elsewhere, say where it was meant to go.
    const takesRest = this.signature.parameters.some(({ sets }) => sets.some(isForRemaining));
    return takesRest ? [] : all;
  }

  #bindRemaining(names: Names): void {
    const rest = this.#unbound.filter((element) => !isSplat(element));
    const slots = rest.length ? this.#openSlots(names) : [];
    const slot = slots.find(({ membership }) => isForRemaining(membership));
    for (const element of slot ? rest : []) {
      element.parameter = slot?.parameter;
      element.value ??= element.flag;
    }
  }
}

const isForRemaining = ({ takesRemaining }: Membership): boolean => takesRemaining;

const parametersIn = (slots: Slot[]): Parameter[] => [
  ...new Set(slots.map(({ parameter }) => parameter)),
];

/** The slots of each position, the lowest first. */
function byPosition(slots: Slot[]): Slot[][] {
  const groups = new Map<number, Slot[]>();
  for (const slot of slots) {
    const { position, takesRemaining } = slot.membership;
    if (position === null || takesRemaining) continue;
    if (!groups.get(position)?.push(slot)) groups.set(position, [slot]);
  }
  return [...groups].sort(([a], [b]) => a - b).map(([, group]) => group);
}

/** Each call costs its signature's size, so only one up to this keeps hostile input linear. */
const MAX_SIGNATURE_SIZE = 1000;

/** Without a signature, no element gets a parameter. */
export function bind(source: Source, command: Node, signature: Signature | undefined): Binding {
  const elements = elementsOfCall(source.snapshot, command);
  const isBound = signature && stagesOf(signature, source.platform).size <= MAX_SIGNATURE_SIZE;
  return isBound && elements.length
    ? new Binder(source, signature, elements).run()
    : { elements: pairUnbound(elements), refused: [] };
}
