// @ts-check
// The direction of imports. docs/architecture.md says what each layer is for.

const LIBRARY = '^bindings/typescript';
const PROGRAMS = '^(cli|markdown|server|editors|playground)/';

/** From the bottom up. A folder imports only from the rows above its own. */
const LAYERS = [
  ['generated'],
  ['text'],
  ['runtime'],
  ['syntax'],
  ['builtins'],
  ['commands'],
  ['workspace', 'highlight', 'proposals', 'effects'],
  ['navigation', 'diagnostics'],
  ['api'],
];

const layerRules = LAYERS.flatMap((row, height) =>
  row.map((folder) => ({
    name: `layer-${folder}`,
    comment: `${folder}/ may import only from the layers below it.`,
    from: { path: `${LIBRARY}/${folder}/` },
    to: {
      path: LIBRARY,
      pathNot: `${LIBRARY}/(${[folder, ...LAYERS.slice(0, height).flat()].join('|')})/`,
    },
  })),
);

const rules = [
  ...layerRules,
  { name: 'no-cycles', from: {}, to: { circular: true } },
  {
    name: 'every-folder-is-a-layer',
    from: { path: `${LIBRARY}/.+/`, pathNot: `${LIBRARY}/(${LAYERS.flat().join('|')})/` },
    to: {},
  },
  { name: 'library-needs-no-program', from: { path: LIBRARY }, to: { path: PROGRAMS } },
  {
    name: 'programs-use-the-public-entry',
    from: { path: PROGRAMS },
    to: { path: LIBRARY, pathNot: `${LIBRARY}/index[.]ts$` },
  },
  {
    name: 'only-the-native-back-end-needs-node',
    from: { path: LIBRARY, pathNot: `${LIBRARY}/runtime/native[.]ts$` },
    to: { dependencyTypes: ['core'] },
  },
];

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '/dist/' },
    tsConfig: { fileName: 'tsconfig.json' },
    // Imports of types count too.
    tsPreCompilationDeps: true,
  },
};
