// The names that cannot be changed, and those that cannot be taken.

import { builtinAlias } from '../../builtins/aliases.js';
import { builtinCommand, commonParameters } from '../../builtins/commands.js';
import { isDotNetMember } from '../../builtins/members.js';
import { acceleratedType } from '../../builtins/types.js';
import { builtinVariableKind } from '../../builtins/variables.js';
import { lineageOf } from '../resolve/classes.js';
import { isParameter, type Resolver } from '../resolve/resolver.js';
import { bareName, callableOwning, type MemberSite, type Site } from '../summary/sites.js';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** These start a statement, so a call of a command with such a name would not be one. */
const KEYWORDS = words(`begin break catch class clean configuration continue data define do
  dynamicparam else elseif end enum exit filter finally for foreach from function if in
  inlinescript parallel param process return sequence switch throw trap try until using var while
  workflow`);

const CALLED_BY_POWERSHELL = words('prompt tabexpansion2 psconsolehostreadline out-default');
const CALLED_BY_DOT_NET = words('tostring equals gethashcode');
const CALLED_BY_DSC = words('get set test');
const MODIFIERS = words('static hidden new');

/** Only a handler of an event gets these, so elsewhere they are names like any other. */
const SET_FOR_EVENTS = words('event eventargs eventsubscriber sender sourceargs sourceeventargs');

const IDENTIFIER = /^[\p{L}_][\p{L}\p{Nd}_]*$/u;
const VARIABLE_NAME = /^[\p{L}\p{Nd}_]+$/u;
const COMMAND_NAME = /^[\p{L}_][\p{L}\p{Nd}_.-]*$/u;

/** The methods of the interfaces and attributes that classes in scripts most often build on. */
const INTERFACE_METHOD = /^(?:validate|transform|complete|getvalid|compare)/;

function isCalledFromOutside(resolver: Resolver, method: MemberSite): boolean {
  if (method.declaration?.kind !== 'method') return false;
  const { owner } = method.declaration;
  const name = bareName(method);
  const bases = lineageOf(resolver, owner).flatMap((type) => type.declaration?.bases ?? []);
  const hasDotNetBase = bases.some((base) => !resolver.meaningOf(base).definitions.length);
  const attributes = owner.scope.file.text.slice(owner.declaration?.extent.start, owner.start);
  return (
    CALLED_BY_DOT_NET.has(name) ||
    (CALLED_BY_DSC.has(name) && /\bdscresource\b/i.test(attributes)) ||
    (hasDotNetBase && (isDotNetMember(name) || INTERFACE_METHOD.test(name)))
  );
}

/** Why the name that a definition has must stay, if it must. */
export function whyFixed(resolver: Resolver, definition: Site): string | undefined {
  const name = bareName(definition);
  if (definition.space === 'variable') {
    if (name.includes(':')) return 'it lives on a drive, outside the scripts';
    const isBuiltIn = builtinVariableKind(name, resolver.platform) && !SET_FOR_EVENTS.has(name);
    return isBuiltIn ? 'it is built into PowerShell' : undefined;
  }
  if (definition.space === 'command' && CALLED_BY_POWERSHELL.has(name)) {
    return 'PowerShell calls it by that name';
  }
  const isFixedMember = definition.space === 'member' && isCalledFromOutside(resolver, definition);
  return isFixedMember ? '.NET or PowerShell calls it by that name' : undefined;
}

function whyUnfitParameter(resolver: Resolver, parameter: Site, name: string): string | undefined {
  const signature = callableOwning(parameter.scope)?.signature;
  if (!signature) return undefined;
  const has = (names: string[]): boolean => names.some((each) => each.toLowerCase() === name);
  const taker =
    commonParameters(signature, resolver.platform).find((each) =>
      has([each.name, ...each.aliases]),
    ) ?? signature.parameters.find(({ aliases }) => has(aliases));
  return taker && `the parameter -${taker.name} answers to that name`;
}

/** Why a definition cannot take a name, whatever else the workspace has. */
export function whyUnfit(
  resolver: Resolver,
  definition: Site,
  newName: string,
): string | undefined {
  const { platform } = resolver;
  const name = newName.toLowerCase();
  const quoted = JSON.stringify(newName);
  if (definition.space === 'command') {
    if (!COMMAND_NAME.test(name)) return `${quoted} is not a plain name for a command`;
    if (KEYWORDS.has(name)) return `${quoted} is a keyword`;
    const isBuiltIn =
      name !== bareName(definition) &&
      (builtinAlias(name, platform) ?? builtinCommand(name, platform));
    return isBuiltIn ? `${quoted} is a built-in command or alias` : undefined;
  }
  const isPlainVariable = definition.space === 'variable' && !isParameter(definition);
  if (!(isPlainVariable ? VARIABLE_NAME : IDENTIFIER).test(name)) {
    return `${quoted} is not a plain name: use letters, digits and _, without a $ or a dash`;
  }
  if (definition.space === 'type') {
    return (acceleratedType(name, platform) ?? KEYWORDS.has(name))
      ? `${quoted} is built in`
      : undefined;
  }
  if (definition.space === 'member') {
    return MODIFIERS.has(name) || CALLED_BY_DOT_NET.has(name)
      ? `${quoted} has a meaning of its own in a class`
      : undefined;
  }
  if (builtinVariableKind(name, platform)) return `$${newName} is built into PowerShell`;
  return isParameter(definition) ? whyUnfitParameter(resolver, definition, name) : undefined;
}
