// The views that parsing and colouring do not need, which are most of the library's code. In Node
// they are loaded when the first is called: see scripts/build-library.js.

export { commands } from '../commands/commands.js';
export { diagnose } from '../diagnostics/index.js';
export { withoutSilenced } from '../diagnostics/silence.js';
export { fitToTranscript } from '../diagnostics/transcript.js';
export { effects } from '../effects/effects.js';
export { lower } from '../proposals/lower.js';
export { findProposalUses } from '../proposals/uses.js';
