// Holds an editor's colours against the assertions of test/highlight/.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HOSTS } from '../../queries/source/dialects.js';
import { root } from './parser.js';

const folder = join(root, 'test', 'highlight');

export const HIGHLIGHT_TESTS = readdirSync(folder).map((name) => ({
  name,
  path: join(folder, name),
}));

function assertionsOf(path) {
  let row = 0;
  return readFileSync(path, 'utf8')
    .split('\n')
    .flatMap((line, index) => {
      const [, mark, capture] = /^# *(\^|<-) (\S+)$/.exec(line) ?? [];
      if (mark) return { row, column: mark === '^' ? line.indexOf('^') : 0, capture };
      row = index;
      return [];
    });
}

/** The host's names for all that the standard query calls `capture`. */
function namesIn(host, capture) {
  const renamed = Object.entries(HOSTS.standard.files.highlights)
    .filter(([, standard]) => standard === capture)
    .map(([source]) => source);
  return [capture, ...renamed].map((source) => HOSTS[host].files.highlights[source] ?? source);
}

export function assertColours(host, path, captureAt) {
  const assertions = assertionsOf(path);
  assert.notEqual(assertions.length, 0);
  const wrong = assertions
    .map((due) => ({ ...due, given: captureAt(due.row, due.column) }))
    .filter(({ capture, given }) => !namesIn(host, capture).includes(given));
  assert.deepEqual(wrong, []);
}
