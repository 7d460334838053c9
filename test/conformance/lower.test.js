// Needs the conformance set, in the folder that CONFORMANCE names.

import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { onBothBackends } from '../api/backends.js';

if (!process.env.CONFORMANCE)
  throw new Error('Set CONFORMANCE to the folder of the conformance set.');
const { cases } = await import(resolve(process.env.CONFORMANCE, 'lib', 'keys.mjs'));

const isComment = ({ type }) => type === 'comment' || type === 'requires_directive';
/** Some cases have a workflow, which the default target lacks however it is wrapped. */
const isError = ({ severity, code }) => severity === 'error' && code !== 'not-in-target';
const isMark = ({ type }) => type === 'continuation_mark' || type === 'line_continuation';

/** Each node's type and row, and each token's text, without marks and comments. */
function reading(node) {
  const children = node.children
    .filter((child) => !isComment(child) && !isMark(child))
    .flatMap((child) =>
      child.type === 'argument_enclosure'
        ? child.children.slice(1, -1).filter((inner) => !isComment(inner))
        : [child],
    );
  return node.type === 'program'
    ? children.map(reading)
    : [node.type, node.startPosition.row, node.childCount ? children.map(reading) : node.text];
}

const commentsOf = ({ root }) =>
  root
    .descendantsOfType(['comment', 'requires_directive'])
    .map(({ text, startPosition }) => [startPosition.row, text.replace(/[\s<#>]/g, '')]);

onBothBackends((powershell) => {
  test('each case of the proposals lowers to the same script in standard syntax, line for line', () => {
    const samples = [...cases(resolve(process.env.CONFORMANCE, 'keys'), 'proposals')];
    expect(samples.length).toBeGreaterThan(1000);
    for (const { id, text } of samples) {
      const original = powershell.parse(text);
      const lowered = powershell.parse(original.toStandard());
      expect(lowered.diagnostics().filter(isError), id).toEqual([]);
      expect(reading(lowered.root), id).toEqual(reading(original.root));
      expect(commentsOf(lowered), id).toEqual(commentsOf(original));
      expect(lowered.text.match(/\r\n?|\n/g), id).toEqual(text.match(/\r\n?|\n/g));
    }
  });
});
