import { join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** The compiler's complaints about a user's file. */
function complaintsAbout(source) {
  const path = join(import.meta.dirname, 'user.ts');
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
    noEmit: true,
  };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) =>
    resolve(name) === path
      ? ts.createSourceFile(name, source, version)
      : getSourceFile(name, version);
  return ts
    .getPreEmitDiagnostics(ts.createProgram([path], options, host))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

test("a node's type narrows its fields", () => {
  expect(
    complaintsAbout(`
    import { load } from 'tree-sitter-posh';
    using script = (await load()).parse('a b');
    for (const node of script.root.namedChildren) {
      if (node.type === 'command') [node.nameNode?.text, node.argumentNodes.length, node.childForFieldName('name')?.type, script.valueOf(node.nameNode)];
      if (node.type === 'function_definition') node.bodyNode?.type satisfies 'script_block' | undefined;
      if (node.type === 'command') node.bodyNode;
    }`),
  ).toEqual([expect.stringMatching(/^Property 'bodyNode' does not exist/)]);
});

test('the types admit what either back end gives for a child with no field', () => {
  expect(
    complaintsAbout(`
    import { load } from 'tree-sitter-posh';
    const { root } = (await load()).parse('a');
    root.fieldNameForChild(0) satisfies string | null;`),
  ).toEqual([expect.stringMatching(/Type 'undefined' is not assignable/)]);
});
