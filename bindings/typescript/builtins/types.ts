// The short names that PowerShell has for .NET types.

import { ACCELERATORS } from '../generated/builtins.js';
import { DEFAULT_PLATFORM, type Platform } from './platform.js';
import { Table } from './table.js';

const accelerators = new Table(ACCELERATORS, (_, [type = '']) => type);

const USUAL_NAMESPACES = /^(?:system\.)?(?:management\.automation\.)?/;

/** The type that an accelerator stands for, as `shortTypeName` gives it; else undefined. */
export const acceleratedType = (
  name: string,
  platform: Platform = DEFAULT_PLATFORM,
): string | undefined => accelerators.get(name, platform);

/**
 * One spelling for a type: in lower case, with no accelerator, and without `System.` or
 * `Management.Automation.`. So `int[]` and `System.Int32[]` both give `int32[]`.
 */
export function shortTypeName(written: string): string {
  const name = written.replace(/\s/g, '').toLowerCase();
  const bracket = name.includes('[') ? name.indexOf('[') : name.length;
  const element = name.slice(0, bracket);
  return (acceleratedType(element) ?? element.replace(USUAL_NAMESPACES, '')) + name.slice(bracket);
}
