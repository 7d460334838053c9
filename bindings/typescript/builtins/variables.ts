// The variables that PowerShell defines.

import { VARIABLES } from '../generated/builtins.js';
import { DEFAULT_PLATFORM, type Platform } from './platform.js';
import { Table } from './table.js';

type VariableKind = 'automatic' | 'preference';

const variables = new Table(VARIABLES, (_, [kind]) => kind as VariableKind);

/** @param name Without its `$` or scope. */
export const builtinVariableKind = (
  name: string,
  platform: Platform = DEFAULT_PLATFORM,
): VariableKind | undefined => variables.get(name, platform);
