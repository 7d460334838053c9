// Pester's blocks, and the names that its commands take.

import { childOf, elementsOf, partsOf } from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import { blocksIn, runInPlace } from './blocks.js';
import type { Builder, Suite } from './builder.js';
import type { Call, Shape } from './call.js';
import { mentionCommands } from './functions.js';
import { loadPath } from './loads.js';
import { readComparison } from './member-names.js';
import { readHaveParameter } from './parameter-names.js';
import type { CommandRule, CommandRules, Reader } from './reader.js';
import type { Scope } from './sites.js';
import { keysOf } from './types.js';
import { inputOf } from './variable-values.js';

/** A bound that keeps a summary linear. */
const DEEPEST_SUITE = 16;

function newSuite(builder: Builder, discovery: Scope, outer: Suite | undefined): Suite {
  builder.summary.hasTests = true;
  const run = builder.addScope('block', discovery, discovery);
  run.phase = 'run';
  const each = builder.addScope('block', discovery, run);
  const outerEach = outer?.eachScopes.slice(0, DEEPEST_SUITE) ?? [];
  const suite = { run, each, eachScopes: [each].concat(outerEach) };
  each.links = { peers: outerEach };
  discovery.links = { ...discovery.links, run };
  return suite;
}

/** Outside any `Describe`, the file is the suite. */
function suiteAround(builder: Builder): Suite {
  return (
    builder.frame.suite ?? (builder.fileSuite ??= newSuite(builder, builder.summary.top, undefined))
  );
}

const TEST: Shape = {
  positional: ['name', 'fixture|test'],
  named: ['foreach|testcases', 'tag'],
  switches: ['skip', 'pending', 'focus', 'allownulloremptyforeach'],
};

/** The hashtables that a list of cases holds, also through a variable. */
function casesIn({ values }: Reader, list: Node | undefined): Node[] {
  const lists = list?.type === 'variable' ? values.of(list) : list ? [list] : [];
  const unwrapped = lists.flatMap((each) =>
    each.type === 'parenthesized_expression' ? partsOf(each) : [each],
  );
  return unwrapped.flatMap(elementsOf);
}

const PLACEHOLDER = /<([\p{L}\p{Nd}_]+)[.>]/gu;

/** The keys of `-ForEach` are variables, which the test's title may name as `<key>`. */
function readCases(reader: Reader, call: Call, scope: Scope): void {
  const { builder } = reader;
  for (const testCase of casesIn(reader, call.get('foreach'))) {
    for (const key of keysOf(builder, testCase)) {
      const write = { from: 0, until: Infinity, how: 'case', source: undefined } as const;
      builder.addVariable(key, key.name, write, scope);
    }
  }
  const title = call.get('name');
  if (!title?.type.endsWith('string')) return;
  for (const { 1: name = '', index } of builder.snapshot.textOf(title).matchAll(PLACEHOLDER)) {
    const start = title.start + index + 1;
    if (name !== '_')
      builder.addVariable({ start, end: start + name.length }, name, undefined, scope);
  }
}

function pesterBlock(
  shape: Shape,
  read: (block: Node, reader: Reader, call: Call) => void,
): CommandRule {
  return {
    shape,
    read(call, command, reader) {
      const block = blocksIn(command).at(-1);
      if (block) read(block, reader, call);
    },
  };
}

const describe = pesterBlock(TEST, (block, reader, call) => {
  const { builder } = reader;
  const outer = suiteAround(builder);
  const scope = builder.openScope('block', block);
  scope.phase = 'discovery';
  const suite = newSuite(builder, scope, outer);
  builder.frames.set(block, { scope, suite, until: Infinity, callable: builder.frame.callable });
  readCases(reader, call, scope);
});

const test = pesterBlock(TEST, (block, reader, call) => {
  const { builder } = reader;
  const suite = suiteAround(builder);
  const scope = builder.openScope('block', block);
  scope.phase = 'run';
  scope.links = { peers: suite.eachScopes };
  for (const each of scope.links.peers ?? []) ((each.links ??= {}).tests ??= []).push(scope);
  readCases(reader, call, scope);
});

const NO_ARGUMENTS: Shape = { positional: [] };

function hook(scopeName: 'run' | 'each', runsFirst: boolean): CommandRule {
  return pesterBlock(NO_ARGUMENTS, (block, { builder }) => {
    const scope = suiteAround(builder)[scopeName];
    runInPlace(builder, block, {
      scope,
      until: runsFirst ? Infinity : block.end,
      loopStart: undefined,
    });
  });
}

const MOCK: Shape = {
  positional: ['commandname', 'mockwith'],
  named: ['parameterfilter', 'modulename'],
  switches: ['verifiable', 'exactly'],
};

const SHOULD: Shape = {
  ...MOCK,
  switches: [
    'invoke',
    'not',
    'exactly',
    'beoftype',
    'havetype',
    'haveparameter',
    'be',
    'beexactly',
  ],
};

const mock: CommandRule['read'] = (call, command, { builder }) => {
  const [mocks] = mentionCommands(builder, call.get('commandname'));
  for (const block of blocksIn(command)) {
    const scope = builder.openScope('block', block);
    if (mocks && !childOf(block, 'param_block')) scope.links = { mocks };
  }
};

export const PESTER_COMMANDS: CommandRules = {
  describe,
  context: describe,
  it: test,
  beforeall: hook('run', true),
  afterall: hook('run', false),
  beforeeach: hook('each', true),
  aftereach: hook('each', false),
  beforediscovery: pesterBlock(NO_ARGUMENTS, (block, { builder }) => runInPlace(builder, block)),
  mock: { shape: MOCK, read: mock },
  'assert-mockcalled': { shape: MOCK, read: mock },
  'should-invoke': { shape: MOCK, read: mock },
  'should-notinvoke': { shape: MOCK, read: mock },

  should: {
    shape: SHOULD,
    read(call, command, reader) {
      if (call.has('invoke')) mock(call, command, reader);
      const expected = call.get('commandname');
      if (call.has('haveparameter')) readHaveParameter(reader, command, expected);
      if (call.has('be') || call.has('beexactly'))
        readComparison(reader.builder, inputOf(command)?.at(-1), expected);
      const type = call.has('beoftype') && reader.builder.mentionIn(expected);
      if (type) reader.builder.addType(type, type.name);
    },
  },

  inmodulescope: pesterBlock(
    { positional: ['modulename', 'scriptblock'], named: ['parameters'] },
    (block, reader, call) => {
      const { builder } = reader;
      const name = call.get('modulename');
      const inside = name && loadPath(reader, name, 'look');
      const scope = builder.openScope('call', block);
      if (inside) scope.links = { inside };
      for (const key of keysOf(builder, call.get('parameters'))) {
        builder.addVariable(
          key,
          key.name,
          { from: 0, until: Infinity, how: 'case', source: undefined },
          scope,
        );
      }
    },
  ),
};
