// The views of a script's names. In Node they are loaded when the first is called, as those of
// analysis.ts are.

export { find } from '../navigation/find.js';
export { references } from '../navigation/references.js';
export { symbols } from '../navigation/symbols.js';
export { resolveAlone } from '../workspace/alone.js';
