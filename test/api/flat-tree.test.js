// Each back end reads trees from its runtime's memory. That must give what a cursor does.

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { flatTreeOf, NODE_LENGTH } from '../../bindings/typescript/runtime/flat-tree.ts';
import { loadNative } from '../../bindings/typescript/runtime/native.ts';
import { loadWasm } from '../../bindings/typescript/runtime/wasm.ts';
import { Kinds } from '../../bindings/typescript/syntax/kinds.ts';
import { Snapshot } from '../../bindings/typescript/syntax/snapshot.ts';
import { CORPUS_CASES } from './corpus.js';

const grammar = join(import.meta.dirname, '..', '..', 'tree-sitter-powershell.wasm');
const BACKENDS = [loadNative(), await loadWasm(grammar, {})];

const TEXTS = [
  ...CORPUS_CASES.filter(({ mustFail }) => !mustFail).map(({ input }) => input),
  '',
  `${' '.repeat(300)}a${'\n'.repeat(20)}{ '${'😀'.repeat(200)}' }`,
  `${'('.repeat(3000)}1${')'.repeat(3000)}`,
  'Get-A b # c\n'.repeat(3000),
];

describe.each(BACKENDS)('$name', (backend) => {
  const parser = backend.createParser();
  const valid = TEXTS.filter((text) => !parser.parse(text).rootNode.hasError);

  function nodesOf(text, kinds) {
    const { nodes } = Snapshot.of({ text, root: parser.parse(text).rootNode, kinds });
    return nodes.map((node) =>
      [node.type, node.field, node.start, node.end, node.size, node.parent?.index].join(),
    );
  }

  test('every valid text is read from memory', () => {
    const isRead = (text) => flatTreeOf(parser.parse(text).rootNode, backend.flatten);
    expect(valid.filter((text) => !isRead(text))).toEqual([]);
  });

  test('the copy is that of a cursor', () => {
    const [quick, slow] = [new Kinds(backend), new Kinds({ ...backend, flatten: undefined })];
    for (const text of valid) expect(nodesOf(text, quick), text).toEqual(nodesOf(text, slow));
  });

  test.each([-1, 1])('a count of nodes that is off by %i is refused', (difference) => {
    const { rootNode } = parser.parse('Get-A b');
    const flat = new Int32Array((rootNode.descendantCount + difference) * NODE_LENGTH);
    expect(backend.flatten(rootNode, flat)).toBe(false);
  });
});
