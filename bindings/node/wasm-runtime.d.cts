declare const _exports: typeof import('web-tree-sitter');
export = _exports;
