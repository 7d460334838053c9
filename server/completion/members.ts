import type { Member } from '../facts/model.js';
import { shortNameOf } from '../facts/types.js';
import { describeMember } from '../meaning/describe.js';
import { shapeOfSpan } from '../meaning/inference.js';
import { membersOf, universalMembers } from '../meaning/members.js';
import { accessAt } from '../reading/surroundings.js';
import { BARE_KEY, except, type Item, quoted, type Source } from './item.js';
import { furtherKeys } from './keys.js';

export function memberItem(member: Member): Item {
  const { name, kind, type, overloads } = member;
  const result = type ?? overloads?.[0]?.returns;
  return {
    label: name,
    insertion: BARE_KEY.test(name) ? undefined : quoted(name),
    kind: kind === 'method' ? 'method' : 'property',
    detail: result && shortNameOf(result),
    describe: () => describeMember(member),
  };
}

export const members: Source = (request) => {
  const { project, path, place, code } = request;
  const access = place === code ? accessAt(project, place) : undefined;
  if (!access) return undefined;
  const { owner, isStatic, member } = access;
  const ownerText = project.textOf(path).slice(owner.startIndex, owner.endIndex);
  const isInside = /^\$this$/i.test(ownerText);
  const shape = shapeOfSpan(project, path, owner);
  const own = membersOf(project, path, shape, isStatic).filter((m) => isInside || !m.hidden);

  // A member of an array is also that of each element.
  const elements = shape.types.flatMap((type) => (type.endsWith('[]') ? type.slice(0, -2) : []));
  const ofElements = shape.isType ? [] : membersOf(project, path, { types: elements }, false);
  const shared = isStatic ? [] : [...ofElements, ...universalMembers()];
  const properties = own.filter(({ kind }) => kind === 'property');
  const items = [...new Set([...properties, ...own, ...shared])].map(memberItem);
  const keys = isStatic ? [] : furtherKeys(request, ownerText);
  return {
    startIndex: member.startIndex,
    items: [
      ...except(
        keys,
        own.map(({ name }) => name),
      ),
      ...items,
    ],
  };
};
