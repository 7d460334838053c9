// Replaces the bytes of files: of all, or of none.

import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { realPathOf } from './paths/spelling.js';

export interface Replacement {
  file: string;
  bytes: Uint8Array;
}

interface Draft {
  path: string;
  draft: string;
  before: Uint8Array;
}

/** Writes the new bytes beside the file, with its owner and its mode. */
function writeDraft({ file, bytes }: Replacement, drafts: Draft[]): void {
  const path = realPathOf(file);
  const status = statSync(path);
  if (!status.isFile()) throw new Error(`${file} is not a regular file`);
  accessSync(path, constants.W_OK);
  const before = readFileSync(path);
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, '', { flag: 'wx', mode: status.mode });
  drafts.push({ path, draft, before });
  writeFileSync(draft, bytes);
  if (process.getuid?.() === 0) chownSync(draft, status.uid, status.gid);
  chmodSync(draft, status.mode);
}

/** The old bytes stay until all new ones are on the disk. */
export function replaceFiles(replacements: Replacement[]): void {
  const drafts: Draft[] = [];
  const replaced: Draft[] = [];
  try {
    for (const replacement of replacements) writeDraft(replacement, drafts);
    for (const each of drafts) {
      renameSync(each.draft, each.path);
      replaced.push(each);
    }
  } catch (error) {
    for (const { path, before } of replaced) writeFileSync(path, before);
    for (const { draft } of drafts) rmSync(draft, { force: true });
    throw error;
  }
}
