// @ts-check
// Installs the tools that `prepare` builds with, if npm has not. It leaves them out when it
// installs the package globally from a git URL, as pre-commit does for the hook.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installLocked } from './npm.js';

const root = join(import.meta.dirname, '..');

if (!existsSync(join(root, 'node_modules', 'esbuild'))) installLocked(root);
