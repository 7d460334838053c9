// The names that the members of .NET's common types have.

import { MEMBER_NAMES } from '../generated/builtins.js';

let names: ReadonlySet<string> | undefined;

/** @param name In lower case. */
export function isDotNetMember(name: string): boolean {
  return (names ??= new Set(MEMBER_NAMES.split('\n'))).has(name);
}
