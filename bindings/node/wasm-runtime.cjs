// @ts-check
// Leads a bundler to the CommonJS build of web-tree-sitter, which an `import` cannot name.

module.exports = require('web-tree-sitter');
