// What the sources of completions take and give.

import type { Description } from '../meaning/describe.js';
import type { Project } from '../project/project.js';
import { isString, type Place } from '../reading/place.js';

export type ItemKind =
  | 'alias'
  | 'class'
  | 'enum'
  | 'file'
  | 'folder'
  | 'function'
  | 'key'
  | 'keyword'
  | 'method'
  | 'module'
  | 'operator'
  | 'parameter'
  | 'property'
  | 'value'
  | 'variable';

export interface Item {
  label: string;
  kind: ItemKind;
  detail?: string;
  /** If it is not the label. */
  insertion?: string;
  isObsolete?: boolean;
  /** Called only for the item that the user is looking at. */
  describe?: () => Description | undefined;
}

export interface Offer {
  /** An item replaces the text from here to the cursor. */
  startIndex: number;
  /** The likeliest first. They are not narrowed to what is typed, since editors do that. */
  items: Item[];
  /** Whether the entries of a folder are due too. */
  takesPaths?: boolean;
}

export interface Request {
  project: Project;
  path: string;
  index: number;
  /** The innermost, which may be a string. */
  place: Place;
  /** The same, or the code around the string. */
  code: Place;
}

/** Undefined if the cursor is not in its kind of place. */
export type Source = (request: Request) => Offer | undefined;

export const itemsOf = (kind: ItemKind, labels: readonly string[] = []): Item[] =>
  labels.map((label) => ({ label, kind }));

export const wordsIn = (text: string): string[] => text.trim().split(/\s+/);

/** Without the items whose label is one of these. */
export function except(items: Item[], labels: string[]): Item[] {
  const taken = new Set(labels.map((label) => label.toLowerCase()));
  return items.filter(({ label }) => !taken.has(label.toLowerCase()));
}

export const quoted = (text: string): string => `'${text.replace(/['‘-‛]/g, '$&$&')}'`;

export const escapedIn = ({ opener }: Place, text: string): string =>
  opener === "'" ? text.replace(/['‘-‛]/g, '$&$&') : text.replace(/[`$"“-„]/g, '`$&');

/** Offers words as strings: inside the quotes at the cursor, or quoted unless they fit `bare`. */
export function asStrings({ place }: Request, items: Item[], bare?: RegExp): Offer {
  const spell = (label: string): string => {
    if (isString(place)) return escapedIn(place, label);
    return bare?.test(label) ? label : quoted(label);
  };
  return {
    startIndex: place.current.startIndex,
    items: items.map((item) => ({ ...item, insertion: spell(item.label) })),
  };
}

export const BARE_ARGUMENT = /^[\p{L}\d_.\\/:*?%][\p{L}\d_.\\/:*?%-]*$/u;
export const BARE_KEY = /^[\p{L}_][\p{L}\d_]*$/u;
