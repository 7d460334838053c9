// What `$this`, `$_` and a member belong to, from the brackets around them.

import type { Project, Span } from '../project/project.js';
import {
  callAt,
  headOf,
  isMethodArguments,
  keywordBefore,
  outwardFrom,
  type Place,
  type Word,
} from './place.js';
import { placeAt } from './scan.js';

export function classAround(text: string, index: number): string | undefined {
  const places = [...outwardFrom(placeAt(text, index))];
  const body = places.find((place) => place.opener === '{' && keywordBefore(place) === 'class');
  return body && /^[^:{]+/.exec(headOf(body)[1]?.text ?? '')?.[0];
}

/** The collection before `.ForEach` or `.Where`. */
function collectionBefore(block: Place): Span | undefined {
  const holder = block.outer && isMethodArguments(block.outer) ? block.outer.outer : block.outer;
  const method = /\.(?:foreach|where)$/i.exec(holder?.current.text ?? '');
  const startIndex = holder?.current.startIndex ?? 0;
  return method ? { startIndex, endIndex: startIndex + method.index } : undefined;
}

function valueOfSwitch(body: Place): Span | undefined {
  const last = headOf(body).at(-1);
  if (!last?.text.includes('(')) return undefined;
  return { startIndex: last.startIndex + last.text.indexOf('('), endIndex: last.endIndex };
}

/** The expression or pipeline whose items `$_` runs through; `error` in a `catch` or `trap`. */
export function itemSourceAt(text: string, index: number): Span | 'error' | undefined {
  for (const place of outwardFrom(placeAt(text, index))) {
    if (!place.opener.endsWith('{')) continue;
    const keyword = keywordBefore(place);
    if (keyword === 'catch' || keyword === 'trap') return 'error';
    if (keyword === 'function' || keyword === 'filter') return undefined;
    if (keyword === 'switch') return valueOfSwitch(place);
    const source = collectionBefore(place) ?? place.outer?.upstream;
    if (source) return source;
  }
  return undefined;
}

/** A member that is being written, as in `$list.Cou` or `[Math]::`. */
export interface Access {
  owner: Span;
  isStatic: boolean;
  member: Word;
}

/** The access that a place's current word ends in, if it does. */
export function accessAt(project: Project, place: Place): Access | undefined {
  const { text, startIndex, endIndex } = place.current;
  const name = /(?:\.|::)([\p{L}\d_]*)$/u.exec(text)?.[1];
  if (name === undefined) return undefined;
  // An argument is read as one, since `a$b.c` has no member there.
  const lead = callAt(place) ? 'c ' : '';
  const fragment = `${lead}${text}x`;
  const offset = startIndex - lead.length;
  return project.withFragment(fragment, ({ root }) => {
    const last = root.descendantForIndex(fragment.length - 1, fragment.length);
    const access = last?.type === 'member_name' ? last.parent : undefined;
    if (access?.type !== 'member_expression' || !access.objectNode) return undefined;
    const owner = access.objectNode;
    return {
      owner: { startIndex: offset + owner.startIndex, endIndex: offset + owner.endIndex },
      isStatic: access.operatorNode?.type === '::',
      member: { text: name, startIndex: endIndex - name.length, endIndex },
    };
  });
}
