import type { Command } from '../command.js';
import { check } from './check.js';
import { commands } from './commands.js';
import { effects } from './effects.js';
import { find } from './find.js';
import { highlight } from './highlight.js';
import { lower } from './lower.js';
import { lsp } from './lsp.js';
import { definition, references } from './navigate.js';
import { parse } from './parse.js';
import { rename } from './rename.js';
import { index } from './scip-index.js';
import { symbols } from './symbols.js';

/** In the order of the usage. */
export const COMMANDS: readonly Command[] = [
  highlight,
  parse,
  check,
  symbols,
  find,
  definition,
  references,
  rename,
  index,
  commands,
  effects,
  lower,
  lsp,
];
