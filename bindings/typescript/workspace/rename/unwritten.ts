// What goes by a thing's name without the name being written there, and the text that keeps it
// working after a rename.

import type { Edit } from '../../text/edits.js';
import { fitsPattern } from '../paths.js';
import { isParameter, type Resolver } from '../resolve/resolver.js';
import { spellingOf } from '../spelling.js';
import { bareName, keyOf, type Site, type Summary } from '../summary/sites.js';
import { sitesAt } from '../sites-at.js';
import type { NewAlias } from './forwarding.js';

const BY_PROPERTY = /\bValueFromPipelineByPropertyName\b(?!\s*=\s*\$false)/i;

function isBoundByProperty(parameter: Site): boolean {
  const start = parameter.space === 'variable' ? parameter.write?.extentStart : undefined;
  return BY_PROPERTY.test(
    parameter.scope.file.text.slice(start ?? parameter.start, parameter.start),
  );
}

/** A hashtable with such a key may reach a call that gets one from elsewhere. */
function mayBeSplatted(resolver: Resolver, parameter: Site, thing: ReadonlySet<Site>): boolean {
  const calls = resolver.placesOfArguments(parameter.scope);
  if (!calls.some(({ hasBlindSplat }) => hasBlindSplat)) return false;
  const name = bareName(parameter);
  const key = keyOf('member', name);
  const entry = new RegExp(`(?<=[\\s{;]['"]?)${name.replace(/\W/g, '.')}(?=['"]?\\s*=)`, 'gi');
  return resolver.files.users(key).some((path) => {
    const file = resolver.files.get(path) as Summary;
    const isRenamed = ({ index }: RegExpExecArray): boolean =>
      sitesAt(file, index).some((site) => thing.has(site));
    return file.adHocMembers.has(key) && ![...file.text.matchAll(entry)].every(isRenamed);
  });
}

/** An argument of `& $name` keeps its name where other commands may get it. */
export function isShared(site: Site): boolean {
  return site.space === 'argument' && site.call.space === 'command' && !!site.call.isOneOfSeveral;
}

/** The parameters that must still answer to their old name. */
export function keepOldNames(
  resolver: Resolver,
  thing: ReadonlySet<Site>,
  newName: string,
): NewAlias[] {
  const needsOldName = (parameter: Site): boolean =>
    isBoundByProperty(parameter) ||
    resolver.argumentsFor(parameter).some(isShared) ||
    mayBeSplatted(resolver, parameter, thing);
  return [...thing]
    .filter((site) => isParameter(site) && bareName(site) !== newName.toLowerCase())
    .filter(needsOldName)
    .map((parameter) => ({ parameter, alias: spellingOf(parameter) }));
}

/** Adds a function's new name to each list of exports in which only its old one fits a pattern. */
export function keepExported(
  { files, graph }: Resolver,
  definitions: Site[],
  newName: string,
): [Summary, Edit][] {
  const functions = definitions.filter(({ space }) => space === 'command');
  const modules = new Set(functions.flatMap(({ scope }) => graph.modulesOf(scope.file.path)));
  const manifests = [...modules].flatMap((path) =>
    graph
      .loadsOf(path)
      .flatMap(({ scope }) => (/\.psd1$/i.test(scope.file.path) ? scope.file.path : [])),
  );
  const oldName = functions[0] ? bareName(functions[0]) : '';
  return [...new Set([...modules, ...manifests])].flatMap((path): [Summary, Edit][] => {
    const file = files.get(path);
    const fitting = (name: string) =>
      file?.wildExports.find(({ pattern }) => fitsPattern(pattern, name.toLowerCase()));
    const lost = !fitting(newName) && fitting(oldName);
    if (!file || !lost) return [];
    return [[file, { startIndex: lost.end, endIndex: lost.end, text: `, '${newName}'` }]];
  });
}
