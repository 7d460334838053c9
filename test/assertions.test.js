// The assertions in test/highlight and test/tags, through both runtimes. Each is a comment that
// points at the code above it, with `^` or, for its own column, `<-`.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onBothBackends } from './api/backends.js';

const ASSERTION = /^(?<indent>\s*)#\s*(?<arrow>\^|<-) (?<name>[\w.]+)\s*(?:#>)?$/;

const read = (...path) => readFileSync(join(import.meta.dirname, ...path), 'utf8');
const filesIn = (folder) => readdirSync(join(import.meta.dirname, folder));
const matchesOf = (script, query) => script.query(read('..', 'queries', `${query}.scm`));
const covers = (node, index) => node.startIndex <= index && index < node.endIndex;

function assertionsIn(text) {
  const assertions = [];
  let code;
  for (const { 0: line, index } of text.matchAll(/^.+$/gm)) {
    const { indent, arrow, name } = ASSERTION.exec(line)?.groups ?? {};
    if (name) {
      const column = arrow === '^' ? line.indexOf(arrow) : indent.length;
      assertions.push({ index: code.index + column, place: `${code.line} @${column}`, name });
    } else {
      code = { line, index };
    }
  }
  return assertions;
}

/** The node that defines the variable at an index, in the innermost scope that has it by then. */
function definitionAt(locals, index) {
  const nodes = (kind) => locals.filter(({ name }) => name === kind).map(({ node }) => node);
  const scopeAt = (at) => nodes('local.scope').findLast((scope) => covers(scope, at));
  const use = nodes('local.reference').find((node) => covers(node, index));
  return nodes('local.definition').findLast(
    ({ text, startIndex }) =>
      text === use?.text && startIndex <= index && covers(scopeAt(startIndex), index),
  );
}

/** As Tree-sitter's highlighter has it: a use looks like its definition, and the last pattern wins. */
function highlighter(script) {
  const locals = matchesOf(script, 'locals').flatMap(({ captures }) => captures);
  const captures = matchesOf(script, 'highlights')
    .flatMap(({ pattern, captures }) => captures.map((capture) => ({ pattern, ...capture })))
    .sort((a, b) => b.node.text.length - a.node.text.length || a.pattern - b.pattern);
  const nameAt = (index) => captures.findLast(({ node }) => covers(node, index))?.name;
  return (index) => {
    const definition = definitionAt(locals, index);
    return nameAt(definition ? definition.startIndex : index);
  };
}

function tagger(script) {
  const matches = matchesOf(script, 'tags');
  const isNameAt = ({ name, node }, index) => name === 'name' && covers(node, index);
  return (index) =>
    matches
      .find(({ captures }) => captures.some((capture) => isNameAt(capture, index)))
      ?.captures.find(({ name }) => /^(?:definition|reference)\./.test(name)).name;
}

const FILES = [
  ...filesIn('highlight').map((file) => ['highlight', file, highlighter]),
  ...filesIn('tags').map((file) => ['tags', file, tagger]),
];

onBothBackends((powershell) => {
  test.each(FILES)('%s/%s', (folder, file, reader) => {
    const text = read(folder, file);
    const [assertions, nameAt] = [assertionsIn(text), reader(powershell.parse(text))];
    expect(assertions.length).toBeGreaterThan(0);
    expect(assertions.map(({ place, index }) => [place, nameAt(index)])).toEqual(
      assertions.map(({ place, name }) => [place, name]),
    );
  });
});
