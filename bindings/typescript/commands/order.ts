// What the text tells of the order in which things run. Each answer errs on the safe side.

import { STATEMENT_LISTS } from '../syntax/node.js';
import { argumentsOf, fieldOf, previousOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { splitScope } from './drives.js';
import { commandKey } from './names.js';

/** What a node's ancestors mean for when and where it runs. */
interface Setting {
  /** The child of the root that holds it. */
  statement: Node;
  /** It may run again, or later than the statements after it. */
  isDeferred: boolean;
  /** It may run earlier than the statements before it. */
  isHoisted: boolean;
  /** The nearest ancestor whose code may run in another scope, runspace or process. */
  detached: Node | undefined;
  /** The nearest script block, or the root. */
  scope: Node;
}

const HOISTED = new Set(['class_definition', 'trap_statement', 'named_block']);
const DEFERRED = new Set([
  ...HOISTED,
  'script_block',
  'function_definition',
  'for_statement',
  'foreach_statement',
  'while_statement',
  'do_statement',
  'switch_statement',
]);
const DETACHED = new Set(['class_definition', 'trap_statement', 'background_statement']);

/** The commands that run a script block at once, among the caller's functions and variables. */
export const IN_PLACE_RUNNERS: ReadonlySet<string> = new Set([
  'foreach-object',
  'where-object',
  'measure-command',
]);

export const contains = (outer: Node, inner: Node): boolean =>
  outer.index <= inner.index && inner.index < outer.index + outer.size;

function statementBefore(statement: Node): Node | undefined {
  let before = previousOf(statement);
  while (before?.type === ';') before = previousOf(before);
  return before;
}

export class Order {
  readonly #settings = new Map<Node, Setting>();
  readonly #runners = new Map<Node, boolean>();
  readonly #runStarts = new Map<Node, Node>();

  constructor(private readonly snapshot: Snapshot) {}

  /** The script block, or the root, in which a node's definitions live. */
  scopeOf(node: Node): Node {
    return this.#settingOf(node).scope;
  }

  /** False only if `first` has never run by the time that `second` does. */
  mayPrecede(first: Node, second: Node): boolean {
    const [a, b] = [this.#settingOf(first), this.#settingOf(second)];
    if (b.isDeferred || first === this.snapshot.root) return true;
    // The commands of a pipeline are all looked up before the first one starts.
    const isSamePipeline = first.parent === second.parent && first.parent?.type === 'pipeline';
    if (isSamePipeline || contains(first, second)) return false;
    return a.isHoisted || a.statement.index <= b.statement.index;
  }

  /** True only if a statement has run, in a scope that is still there, whenever `node` runs. */
  alwaysPrecedes(statement: Node, node: Node): boolean {
    const list = statement.parent;
    if (!list || !STATEMENT_LISTS.has(list.type) || !contains(list, node)) return false;
    const { detached } = this.#settingOf(node);
    if (detached && !contains(detached, statement)) return false;
    if (statement.type !== 'function_definition')
      return node.index >= statement.index + statement.size;
    return node.index >= this.#runStartOf(statement).index;
  }

  /** Nothing runs between functions that are defined in a row, so each can call any other. */
  #runStartOf(definition: Node): Node {
    const run: Node[] = [];
    let start: Node | undefined;
    let at: Node | undefined = definition;
    for (; at?.type === 'function_definition' && !start; at = statementBefore(at)) {
      start = this.#runStarts.get(at);
      run.push(at);
    }
    start ??= run.at(-1) ?? definition;
    for (const member of run) this.#runStarts.set(member, start);
    return start;
  }

  #settingOf(node: Node): Setting {
    const path: Node[] = [];
    let setting: Setting | undefined;
    for (let at: Node | null = node; at?.parent && !setting; at = at.parent) {
      setting = this.#settings.get(at);
      if (!setting) path.push(at);
    }
    setting ??= {
      statement: path.at(-1) ?? node,
      isDeferred: false,
      isHoisted: false,
      detached: undefined,
      scope: this.snapshot.root,
    };
    for (const step of path.reverse()) {
      if (step.parent?.parent) setting = this.#inside(step.parent, setting);
      this.#settings.set(step, setting);
    }
    return setting;
  }

  #inside(parent: Node, outer: Setting): Setting {
    const isDetached = this.#isDetached(parent);
    if (!isDetached && !DEFERRED.has(parent.type)) return outer;
    return {
      statement: outer.statement,
      isDeferred: true,
      isHoisted: outer.isHoisted || HOISTED.has(parent.type),
      detached: isDetached ? parent : outer.detached,
      scope: parent.type === 'script_block' ? parent : outer.scope,
    };
  }

  #isDetached(node: Node): boolean {
    const { parent } = node;
    if (node.type === 'function_definition') {
      const name = fieldOf(node, 'name');
      const outlivesScope = name !== undefined && splitScope(this.snapshot.textOf(name)).scope;
      return Boolean(outlivesScope) && parent !== this.snapshot.root;
    }
    if (node.type !== 'script_block') return DETACHED.has(node.type);
    if (parent?.type !== 'command') return parent?.type !== 'function_definition';
    return node.field !== 'name' && !this.#runsInPlace(parent);
  }

  #runsInPlace(command: Node): boolean {
    let answer = this.#runners.get(command);
    if (answer !== undefined) return answer;
    const mayBeParallel = ({ type, start }: Node): boolean =>
      type === 'splat' ||
      (type.endsWith('_parameter') && !/^.(?:pr|b|e)/i.test(this.snapshot.text.substr(start, 3)));
    answer =
      IN_PLACE_RUNNERS.has(commandKey(this.snapshot, command)) &&
      !argumentsOf(command).some(mayBeParallel);
    this.#runners.set(command, answer);
    return answer;
  }
}
