// How PowerShell names things, and when two names are the same.

import { childOf, fieldOf } from './navigate.js';
import type { Node, Snapshot } from './snapshot.js';
import { unescape } from './words.js';

const SCOPE = /^(?:global|script|local|private|using|workflow|variable|function|alias):/i;

/** Without its `$` or `@` and its braces, but with its scope or drive: `env:Path`. */
export function variableName(snapshot: Snapshot, variable: Node): string {
  const text = snapshot.text.slice(variable.start + 1, variable.end);
  return text.startsWith('{') ? unescape(text.slice(1, -1)) : text;
}

/** The same for all spellings of one name: any case, and any scope prefix. */
export const nameKey = (name: string): string => name.replace(SCOPE, '').toLowerCase();

/** `Path` for `-Path` and `-Path:`. */
export function parameterName(snapshot: Snapshot, parameter: Node): string {
  return snapshot.textOf(parameter).slice(1).replace(/:$/, '');
}

/** Whether a parameter stands for this full name, which any prefix does. */
export function abbreviates(snapshot: Snapshot, parameter: Node, fullName: string): boolean {
  const name = parameterName(snapshot, parameter).toLowerCase();
  return name !== '' && fullName.toLowerCase().startsWith(name);
}

/** A type's name in lower case and without `System.`, or '' for an array or a generic type. */
export function typeKey(snapshot: Snapshot, holder: Node | undefined): string {
  const name = holder?.type === 'type_name' ? holder : childOf(holder, 'type_name');
  const text = name ? snapshot.textOf(name) : '';
  return text.toLowerCase().replace(/^system\./, '');
}

/** An attribute's `typeKey`, without the ending that may be left out. */
export function attributeKey(snapshot: Snapshot, attribute: Node): string {
  return typeKey(snapshot, attribute).replace(/attribute$/, '');
}

/** Whether a method has the name of its class. */
export function isConstructor(snapshot: Snapshot, method: Node): boolean {
  const name = fieldOf(method, 'name');
  const className = fieldOf(method.parent?.parent, 'name');
  if (!name || !className) return false;
  return snapshot.textOf(name).toLowerCase() === snapshot.textOf(className).toLowerCase();
}
