// Builds the parser as an editor loads it, away from src/.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { treeSitterCli } from '../../scripts/tree-sitter-cli.js';

export const root = join(import.meta.dirname, '..', '..');

/** A folder that goes when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'posh-host-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return folder;
}

/** Gives the path of a parser.c for editors that stop at ABI 14. */
export function generateAbi14() {
  const folder = scratchFolder();
  execFileSync(
    treeSitterCli(),
    ['generate', '--abi', '14', '--output', folder, 'src/grammar.json'],
    { cwd: root },
  );
  return join(folder, 'parser.c');
}

export function compile(library, ...sources) {
  execFileSync('cc', ['-shared', '-fPIC', '-Isrc', ...sources, 'src/scanner.c', '-o', library], {
    cwd: root,
  });
}
