// Which scope a script block runs in, and the loops and branches inside a scope.

import {
  argumentsOf,
  childOf,
  fieldOf,
  isBody,
  isOneOf,
  operatorOf,
  partsOf,
} from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import type { Builder, Frame } from './builder.js';
import type { CommandRule, CommandRules, NodeRule, NodeRules } from './reader.js';
import { inputOf } from './variable-values.js';

export function blocksIn(command: Node): Node[] {
  const values = argumentsOf(command).map((each) =>
    each.type === 'bound_parameter' ? (fieldOf(each, 'value') ?? each) : each,
  );
  return values.filter(({ type }) => type === 'script_block');
}

/** Lets a block run in the scope around it, or in another that exists. */
export function runInPlace(builder: Builder, block: Node, change: Partial<Frame> = {}): void {
  // Its parameters would overwrite the variables around it, which nobody means.
  if (childOf(block, 'param_block')) builder.openScope('call', block, change);
  else builder.frames.set(block, { ...builder.frame, ...change });
}

function runForEachItem(builder: Builder, block: Node, taker: Node): void {
  const { loopStart = taker.start } = builder.frame;
  runInPlace(builder, block, { loopStart, until: block.end, input: inputOf(taker) });
}

const isLoop = isOneOf(
  'while_statement',
  'do_statement',
  'for_statement',
  'foreach_statement',
  'switch_statement',
);
const alwaysRunsBody = isOneOf('try_statement', 'finally_clause', 'do_statement', 'data_statement');

const readBlock: NodeRule = (block, { builder }) => {
  const { frame } = builder;
  const owner = block.parent;
  if (!owner) return;
  if (owner.type === 'trap_statement') {
    builder.openScope('block', block);
    return;
  }
  const phase = owner.type === 'named_block' ? owner.children[0]?.type : undefined;
  const repeats = isLoop(owner) || phase === 'process';
  // A loop's condition runs again after its body, but a `foreach` gets its collection only once.
  const repeatsFrom = (fieldOf(owner, 'condition') ?? block).start;
  const loopStart = frame.loopStart ?? (repeats ? Math.min(repeatsFrom, block.start) : undefined);
  const until = alwaysRunsBody(owner) || phase ? frame.until : block.end;
  builder.frames.set(block, { ...frame, until, loopStart });
};

const isItemMethod = (name: string | undefined): boolean => /^(?:foreach|where)$/i.test(name ?? '');

const readScriptBlock: NodeRule = (block, { builder }) => {
  if (isBody(block) || builder.frames.has(block)) return;
  const holder =
    block.parent?.type === 'argument_list' || block.parent?.type === 'array_literal'
      ? block.parent.parent
      : block.parent;
  const isForItems =
    holder?.type === 'method_call' &&
    isItemMethod(stringOf(builder.snapshot, fieldOf(holder, 'member')));
  const isReplacement =
    holder?.type === 'binary_expression' && operatorOf(holder)?.endsWith('replace');
  if (holder && (isForItems || isReplacement)) runForEachItem(builder, block, holder);
  else
    builder.openScope('block', block, {
      input: holder?.type === 'command' ? inputOf(holder) : undefined,
    });
};

export const BLOCK_RULES: NodeRules = {
  block: readBlock,
  switch_body: readBlock,
  script_block: readScriptBlock,
};

function running(run: (builder: Builder, block: Node, command: Node) => void): CommandRule {
  return {
    shape: { positional: [] },
    read(_, command, { builder }) {
      for (const block of blocksIn(command)) run(builder, block, command);
    },
  };
}

const inPlace = running((builder, block) => runInPlace(builder, block));
const remotely = running((builder, block) => builder.openScope('remote', block));

const REMOTE_TARGETS = [
  'computername',
  'session',
  'connectionuri',
  'vmname',
  'vmid',
  'hostname',
  'containerid',
];

export const BLOCK_COMMANDS: CommandRules = {
  'where-object': running(runForEachItem),
  'measure-command': inPlace,
  'start-job': remotely,
  'start-threadjob': remotely,
  inlinescript: remotely,
  // psake and Invoke-Build run these in the scope that all tasks see.
  properties: inPlace,
  'enter-build': inPlace,
  'exit-build': inPlace,

  'foreach-object': {
    shape: { positional: [], named: ['process', 'parallel'] },
    read(call, command, { builder }) {
      for (const block of blocksIn(command)) {
        if (call.has('parallel')) builder.openScope('remote', block, { input: inputOf(command) });
        else runForEachItem(builder, block, command);
      }
    },
  },

  'invoke-command': {
    shape: { positional: [], named: ['scriptblock', ...REMOTE_TARGETS], switches: ['nonewscope'] },
    read(call, command, { builder }) {
      const hasTarget = REMOTE_TARGETS.some((name) => call.has(name));
      for (const block of blocksIn(command)) {
        if (call.has('nonewscope')) runInPlace(builder, block);
        else builder.openScope(hasTarget ? 'remote' : 'call', block);
      }
    },
  },
};

/** `. { }` and `& { }` */
export function runInvokedBlock(builder: Builder, command: Node, block: Node): void {
  const input = inputOf(command);
  const hasPhases = partsOf(block).some(({ type }) => type === 'named_block');
  if (operatorOf(command) === '.') runInPlace(builder, block, hasPhases ? { input } : {});
  else builder.openScope('call', block, hasPhases ? { input } : {});
}
