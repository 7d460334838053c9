// Tells a script's binding what the functions of other files take.

import type { SignatureResolver } from '../commands/callees.js';
import { fieldOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';
import { functionsOf } from './resolve/commands.js';
import type { Resolver } from './resolve/resolver.js';
import { sitesAt } from './sites-at.js';
import { callableOf, keyOf, type Summary } from './summary/sites.js';

/** @param name What the command's own name comes to, behind the aliases that the script knows. */
export function signatureFromOthers(
  resolver: Resolver,
  file: Summary,
  name: string,
  command: Node,
): ReturnType<SignatureResolver> {
  const nameNode = fieldOf(command, 'name') ?? command;
  const written = sitesAt(file, nameNode.start + 1).find((site) => site.space === 'command');
  if (!written) return undefined;
  const key = keyOf('command', name);
  const call = key === written.key ? written : { ...written, key };
  const { definitions, isCertain } = resolver.meaningOf(call);
  if (definitions.every(({ scope }) => scope.file === file)) return undefined;
  const [only, second] = functionsOf(resolver, call);
  return (isCertain && !second && callableOf(only)?.signature) || 'unknown';
}
