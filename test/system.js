// What the system that runs the tests lets them do.

import { existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const IS_WINDOWS = process.platform === 'win32';

function tryLinking() {
  const folder = mkdtempSync(join(tmpdir(), 'posh-link-'));
  try {
    symlinkSync(import.meta.filename, join(folder, 'link'));
    return existsSync(join(folder, 'link'));
  } catch {
    return false;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Windows lets only administrators, and those in developer mode, link to a file. */
export const CAN_LINK_FILES = !IS_WINDOWS || tryLinking();
