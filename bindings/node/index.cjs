// @ts-check
// The bare grammar for the package tree-sitter: `parser.setLanguage(require('tree-sitter-posh/language'))`.

const { readFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..', '..');

/** @type {(folder: string) => { language: unknown }} */
// @ts-expect-error It has no types.
const loadAddon = require('node-gyp-build');

/** @param {string} path */
const read = (path) => readFileSync(join(root, path), 'utf8');

const addon = loadAddon(root);

// For the API alone.
Object.defineProperty(exports, Symbol.for('tree-sitter-posh.addon'), { value: addon });

// One plain assignment each, since that is how Node finds the names for `import { … }`.
exports.name = 'powershell';
exports.language = addon.language;
exports.nodeTypeInfo = JSON.parse(read('src/node-types.json'));
exports.HIGHLIGHTS_QUERY = read('queries/highlights.scm');
exports.INJECTIONS_QUERY = read('queries/injections.scm');
exports.LOCALS_QUERY = read('queries/locals.scm');
exports.TAGS_QUERY = read('queries/tags.scm');
