import { named, type Overload } from '../facts/model.js';
import { attributes } from '../facts/tables.js';
import { commandCalledBy } from '../meaning/commands.js';
import {
  commandSignature,
  type Description,
  methodSignature,
  parametersIn,
  type Signature,
} from '../meaning/describe.js';
import { shapeOfSpan } from '../meaning/inference.js';
import { membersOf } from '../meaning/members.js';
import type { Project } from '../project/project.js';
import { bind, setsOf } from '../reading/binding.js';
import { whileMended } from '../reading/mend.js';
import {
  type Call,
  callAt,
  isAttributeArguments,
  isMethodArguments,
  outwardFrom,
  type Place,
} from '../reading/place.js';
import { placeAt } from '../reading/scan.js';
import { accessAt } from '../reading/surroundings.js';

export interface SignatureHelp {
  signatures: (Signature & { activeParameter: number | undefined; description?: Description })[];
  activeSignature: number;
}

function forCommand(project: Project, path: string, call: Call): SignatureHelp | undefined {
  const command = commandCalledBy(project, path, call.name);
  if (!command) return undefined;
  const { active, sets } = bind(command, call);
  const common = active && command.commonParameters.includes(active) ? active : undefined;
  const synopsis = command.help?.synopsis;
  const signatures = setsOf(command).map((set) => {
    const signature = commandSignature(command, set, common);
    const own = active ? parametersIn(command, set).indexOf(active) : -1;
    const place = common ? signature.parameters.length - 1 : own;
    const description = synopsis ? { paragraphs: [synopsis] } : undefined;
    return { ...signature, description, activeParameter: place < 0 ? undefined : place };
  });
  return { signatures, activeSignature: setsOf(command).indexOf(sets[0] ?? '*') };
}

function forOverloads(
  name: string,
  overloads: Overload[] | undefined,
  { commasBefore, after }: Place,
): SignatureHelp | undefined {
  if (!overloads?.length) return undefined;
  const countOf = ({ parameters = [] }: Overload): number => parameters.length;
  const sorted = overloads.toSorted((a, b) => countOf(a) - countOf(b));
  const placeIn = ({ parameters = [] }: Overload, argument: number): number | undefined => {
    if (argument < parameters.length) return argument;
    return parameters.at(-1)?.params ? parameters.length - 1 : undefined;
  };
  const last = commasBefore + after.filter(({ text }) => text === ',').length;
  const fitting = sorted.findIndex((overload) => placeIn(overload, last) !== undefined);
  return {
    signatures: sorted.map((overload) => ({
      ...methodSignature(name, overload),
      activeParameter: placeIn(overload, commasBefore),
    })),
    activeSignature: Math.max(0, fitting),
  };
}

function forMethod(project: Project, path: string, place: Place): SignatureHelp | undefined {
  const access = place.outer && accessAt(project, place.outer);
  if (!access) return undefined;
  const owner = shapeOfSpan(project, path, access.owner);
  const method = named(membersOf(project, path, owner, access.isStatic), access.member.text);
  return method && forOverloads(method.name, method.overloads, place);
}

function forAttribute(place: Place): SignatureHelp | undefined {
  const attribute = named(attributes(), place.outer?.current.text ?? '');
  // Completion offers the named arguments, which are what such an attribute is usually given.
  if (!attribute || attribute.constructors.some(({ length }) => !length)) return undefined;
  const overloads = attribute.constructors.map((parameters) => ({ parameters }));
  return forOverloads(attribute.name, overloads, place);
}

/** For the innermost call around the cursor, within its script block. */
export function signatureHelp(
  project: Project,
  path: string,
  index: number,
): SignatureHelp | undefined {
  const innermost = placeAt(project.textOf(path), index);
  if (innermost.opener.endsWith('#')) return undefined;
  return whileMended(project, path, innermost, () => {
    for (const place of outwardFrom(innermost)) {
      const call = callAt(place);
      if (call) return forCommand(project, path, call);
      if (isAttributeArguments(place)) return forAttribute(place);
      if (isMethodArguments(place)) return forMethod(project, path, place);
      if (place.opener === '{') break;
    }
    return undefined;
  });
}
