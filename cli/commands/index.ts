import type { Command } from '../command.js';
import { check } from './check.js';
import { commands } from './commands.js';
import { effects } from './effects.js';
import { find } from './find.js';
import { highlight } from './highlight.js';
import { lower } from './lower.js';
import { lsp } from './lsp.js';
import { parse } from './parse.js';
import { symbols } from './symbols.js';

/** In the order of the usage. */
export const COMMANDS: readonly Command[] = [
  highlight,
  parse,
  check,
  symbols,
  find,
  commands,
  effects,
  lower,
  lsp,
];
