/** The grammar, for `Parser.setLanguage()` and `Query` of the package tree-sitter. */
declare const language: {
  name: 'powershell';
  language: unknown;
  /** The contents of node-types.json. */
  nodeTypeInfo: import('tree-sitter').NodeInfo[];
  readonly HIGHLIGHTS_QUERY: string;
  readonly INJECTIONS_QUERY: string;
  readonly LOCALS_QUERY: string;
  readonly TAGS_QUERY: string;
};

export = language;
