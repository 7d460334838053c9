import { load } from 'tree-sitter-posh';
import { describe } from 'vitest';

export const native = await load({ backend: 'native' });
export const wasm = await load({ backend: 'wasm' });

/** Runs a suite once for each back end. */
export const onBothBackends = (suite) =>
  describe.each([
    ['native', native],
    ['wasm', wasm],
  ])('%s', (_, powershell) => suite(powershell));

export const textAt = (script, { startIndex, endIndex }) => script.text.slice(startIndex, endIndex);

/** Every node, before its children, as the runtime's cursor gives it. */
export function outline(script) {
  const cursor = script.root.walk();
  const nodes = [];
  for (let going = true; going;) {
    nodes.push([
      cursor.currentDepth,
      cursor.currentFieldName ?? null,
      cursor.nodeType,
      cursor.startIndex,
      cursor.endIndex,
    ]);
    if (cursor.gotoFirstChild()) continue;
    while (going && !cursor.gotoNextSibling()) going = cursor.gotoParent();
  }
  cursor.delete?.();
  return nodes;
}

export const views = (script) => ({
  diagnostics: script.diagnostics(),
  highlights: script.highlights(),
  symbols: script.symbols(),
  references: script.references(),
  commands: script
    .commands()
    .map(({ node, ...rest }) => ({ ...rest, node: [node.type, node.startIndex, node.endIndex] })),
});
