import type { Project } from '../project/project.js';
import { whileMended } from '../reading/mend.js';
import { isString } from '../reading/place.js';
import { placeAt } from '../reading/scan.js';
import { commandArguments } from './arguments.js';
import { inComment } from './comments.js';
import type { Item, Offer, Request, Source } from './item.js';
import { entries, indexedKeys } from './keys.js';
import { members } from './members.js';
import { pathInString, paths } from './paths.js';
import { afterKeyword, operators, statementStart } from './statements.js';
import { types } from './types.js';
import { assignedOrCompared } from './values.js';
import { variables } from './variables.js';

/** The first that knows the place answers. */
const SOURCES: Source[] = [
  inComment,
  variables,
  members,
  types,
  pathInString,
  indexedKeys,
  entries,
  afterKeyword,
  commandArguments,
  operators,
  assignedOrCompared,
  statementStart,
];

/** These are typed all the time, so they bring up only a short list of what is due there. */
const QUIET_TRIGGERS = [' ', '(', ',', "'", '"'];
export const TRIGGERS = ['$', '@', '-', '.', ':', '[', '/', '\\', ...QUIET_TRIGGERS];

export interface Completion extends Item {
  startIndex: number;
}

function firstOffer(request: Request): Offer | undefined {
  for (const source of SOURCES) {
    const offer = source(request);
    if (offer) return offer;
  }
  return undefined;
}

function distinct({ startIndex, items }: Offer): Completion[] {
  const seen = new Set<string>();
  return items.flatMap((item) => {
    const key = `${item.label} ${item.insertion ?? item.label}`.toLowerCase();
    return seen.has(key) ? [] : (seen.add(key), { ...item, startIndex });
  });
}

/** `trigger` is the character that made the editor ask, if the user did not. */
export async function completions(
  project: Project,
  path: string,
  index: number,
  trigger?: string,
): Promise<Completion[]> {
  const place = placeAt(project.textOf(path), index);
  const code = (isString(place) && place.outer) || place;
  const request = { project, path, index, place, code };
  const offer = whileMended(project, path, place, () => firstOffer(request));
  if (!offer) return [];
  if (trigger && QUIET_TRIGGERS.includes(trigger)) {
    const isDue = ({ kind, label }: Item): boolean =>
      kind === 'value' ? !label.endsWith('-') : kind === 'key' && code.opener !== '@{';
    return distinct(offer).filter(isDue);
  }
  const files = offer.takesPaths ? distinct(await paths(request, offer.startIndex)) : [];
  const isInFolder = files.some(({ startIndex }) => startIndex > offer.startIndex);
  return isInFolder ? files : [...distinct(offer), ...files];
}
