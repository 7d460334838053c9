// @ts-check
// Writes each host's queries from queries/source/. With --check, writes nothing and fails if any
// is stale.
//
// A source is a query with four additions:
//   %NAME%             a list from lists.js: patterns where it has a line to itself, else the
//                      alternatives of a regex
//   "(?i)…"            a regex that ignores case; a class in it may hold no letters
//   ;; only: HOST…     keeps its paragraph from the other hosts
//   ;; …               a comment that stays in the source

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { HOSTS } from '../queries/source/dialects.js';
import { LISTS } from '../queries/source/lists.js';

const queries = join(import.meta.dirname, '..', 'queries');
const LINE_WIDTH = 120;

/** @param {string} name */
function list(name) {
  const items = LISTS[name];
  if (!items) throw new Error(`queries/source/lists.js has no list ${name}.`);
  return items;
}

/**
 * @param {string[]} items
 * @param {string} indent
 */
function fillLines(items, indent) {
  /** @type {string[]} */
  const lines = [];
  for (const item of items) {
    const line = `${lines.at(-1)} ${item}`;
    if (lines.length > 0 && line.length <= LINE_WIDTH && !item.includes(' '))
      lines[lines.length - 1] = line;
    else lines.push(indent + item);
  }
  return lines.join('\n');
}

/**
 * @param {string} paragraph
 * @param {string} hostName
 */
function isMeantFor(paragraph, hostName) {
  const names = /^;; only: (.*)$/m.exec(paragraph)?.[1]?.split(' ') ?? [hostName];
  const unknown = names.find((name) => !(name in HOSTS));
  if (unknown) throw new Error(`queries/source/dialects.js has no host ${unknown}.`);
  return names.includes(hostName);
}

/**
 * @param {string} query
 * @param {Record<string, string>} names
 */
const renameCaptures = (query, names) =>
  query.replace(/ @([a-z][\w.]*)/g, (capture, name) => {
    if (!Object.hasOwn(names, name)) return capture;
    return names[name] ? ` @${names[name]}` : '';
  });

/**
 * @param {string} source
 * @param {string} hostName
 * @param {import('../queries/source/dialects.js').Host} host
 */
const translate = (source, hostName, host) =>
  source
    .trim()
    .split(/\n\n+/)
    .filter((paragraph) => isMeantFor(paragraph, hostName))
    .map((paragraph) => paragraph.replace(/^;;.*\n?/gm, ''))
    .filter(Boolean)
    .join('\n\n')
    .replace(/^( *)%([A-Z_]+)%$/gm, (_, indent, name) => fillLines(list(name), indent))
    .replace(/%([A-Z_]+)%/g, (_, name) => list(name).join('|'))
    .replace(/match\? (@\S+) "\(\?i\)((?:[^"\\]|\\.)*)"/g, (_, capture, regex) =>
      host.matchAnyCase(capture, regex),
    )
    .replace(/\(#set! injection\.language "(\w+)"\)/g, (_, language) => host.inject(language));

/** @param {string} path */
const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

const outputs = Object.entries(HOSTS).flatMap(([hostName, host]) =>
  Object.entries(host.files).map(([name, captures]) => {
    const query = renameCaptures(
      translate(read(join(queries, 'source', `${name}.scm.in`)), hostName, host),
      captures,
    );
    const header = `; Generated from queries/source/${name}.scm.in by scripts/generate-queries.js.`;
    return {
      path: join(queries, host.folder, `${name}.scm`),
      text: `${header}\n\n${query}\n`,
    };
  }),
);

for (const { path, text } of outputs) {
  if (existsSync(path) && read(path) === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${relative('.', path)} is stale. Run: node scripts/generate-queries.js`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
