// @ts-check
// The bare grammar for the package tree-sitter: `parser.setLanguage(require('tree-sitter-posh/language'))`.

const { readFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..', '..');

/** @type {(folder: string) => Record<string, unknown>} */
// @ts-expect-error It has no types.
const loadAddon = require('node-gyp-build');

const language = loadAddon(root);
language.name = 'powershell';
language.nodeTypeInfo = JSON.parse(readFileSync(join(root, 'src', 'node-types.json'), 'utf8'));

for (const query of ['highlights', 'injections', 'locals', 'tags']) {
  Object.defineProperty(language, `${query.toUpperCase()}_QUERY`, {
    configurable: true,
    get: () => readFileSync(join(root, 'queries', `${query}.scm`), 'utf8'),
  });
}

module.exports = language;
