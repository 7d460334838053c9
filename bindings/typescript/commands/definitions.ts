// The ways in which a script changes what a command's name means.

import { builtinAlias } from '../builtins/aliases.js';
import { variableName } from '../syntax/names.js';
import { childOf, childrenOf, fieldOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';
import { Survey } from '../syntax/survey.js';
import { stringOf } from '../syntax/values.js';
import type { Call } from './call.js';
import { type Source, textOf, textsOf, withoutParentheses } from './constants.js';
import { sessionItemAt, splitScope } from './drives.js';
import { aliasesOn, attributeType } from './signatures.js';
import { assignedValue, targetsOf, WRITER_TYPES } from './targets.js';

export interface Definition {
  /** A `removal` is of an alias or a function. */
  kind: 'alias' | 'function' | 'removal';
  /** Null where it is only known at run time. */
  name: string | null;
  /** The statement or expression that defines it. */
  node: Node;
  /** Once the node has run, the name is sure to have this meaning. */
  isCertain: boolean;
  /** It fails if the name is taken. */
  keepsEarlier?: boolean;
  /** It is a copy of `target` as that was at the time, which counts as an alias for it. */
  isCopy?: boolean;
  /** What an alias stands for, if the text tells. */
  target?: string | undefined;
  /** A function's definition or script block, if the text holds it. */
  body?: Node;
  /** It outlives the scope that defines it. */
  isGlobal?: boolean;
  /** It happens only if a path leads to `alias:` or `function:` without saying so. */
  dependsOn?: 'unknown path' | 'location';
}

/** Another attribute can make the definition fail or be skipped, as `[Experimental()]` does. */
const USUAL_ATTRIBUTE = /^(?:cmdletbinding|outputtype|alias|(?:.*\.)?suppressmessage)$/;

/** The built-in aliases of 7.6 that are neither ReadOnly nor AllScope. In 5.1 there are none. */
const REPLACEABLE_ALIASES = new Set(
  `cat chdir clear cls epsn erase etsn exsn gjb gsn h history icm ipsn kill ls man mount mv nsn ps
   pwd r rcjb rd ren rjb rm rmdir rsn sajb set sls spjb sujb rujb type wjb`.split(/\s+/),
);

/** A longer path or name counts as unknown, since each call would have to read it again. */
const LONGEST_PATH = 260;

function nameIn(source: Source, node: Node | undefined): string | undefined {
  const text = textOf(source, node);
  return text !== undefined && text.length <= LONGEST_PATH ? text : undefined;
}

function functionDefinitions(node: Node, source: Source): Definition[] | undefined {
  const { snapshot } = source;
  const written = stringOf(snapshot, fieldOf(node, 'name'));
  if (written === undefined) return undefined;
  const { scope, bare: name } = splitScope(written);
  const paramBlock = childOf(fieldOf(node, 'body'), 'param_block');
  const isCertain =
    scope !== 'private' &&
    !childOf(node, 'workflow') &&
    childrenOf(paramBlock, 'attribute').every((one) =>
      USUAL_ATTRIBUTE.test(attributeType(snapshot, one)),
    );
  const isGlobal = scope === 'global' || scope === 'script';
  const aliases = aliasesOn(snapshot, paramBlock).map((alias): Definition => ({
    kind: 'alias',
    name: alias,
    node,
    isCertain: isCertain && !builtinAlias(alias, source.platform),
    target: name.length <= LONGEST_PATH ? name : undefined,
  }));
  return [{ kind: 'function', name, node, isCertain, body: node, isGlobal }, ...aliases];
}

/** What writing a value to a path on `alias:` or `function:` defines. */
function itemDefinitions(source: Source, node: Node, path: string, value?: Node): Definition[] {
  const item = sessionItemAt(path);
  if (item?.drive !== 'alias' && item?.drive !== 'function') return [];
  const name = item.name === null ? null : splitScope(item.name).bare;
  const base = { name, node, isCertain: false };
  const block = value && withoutParentheses(value);
  if (item.drive === 'function' && block?.type === 'script_block')
    return [{ ...base, kind: 'function', body: block }];
  // Writing nothing removes the item.
  const target = nameIn(source, value);
  const removal: Definition[] = target ? [] : [{ ...base, kind: 'removal' }];
  return [{ ...base, kind: item.drive, target }, ...removal];
}

/** Nearly all that is assigned to, and quick to rule out. */
const PLAIN_VARIABLE = /^\$\w+$/;

function assignedDefinitions(writer: Node, source: Source): Definition[] | undefined {
  const [first] = writer.children;
  const isPlain = first?.type === 'variable' && PLAIN_VARIABLE.test(source.snapshot.textOf(first));
  if (isPlain) return undefined;
  const found = targetsOf(writer)
    .filter(({ type }) => type === 'variable')
    .flatMap((target) => {
      const path = variableName(source.snapshot, target);
      return itemDefinitions(source, writer, path, assignedValue(writer, target));
    });
  return found.length ? found : undefined;
}

/** Those that need no command: `function`, `[Alias()]`, `$alias:x =` and `$function:x =`. */
export const WRITTEN_DEFINITIONS = new Survey<Definition[], Source>({
  function_definition: functionDefinitions,
  ...Object.fromEntries(WRITER_TYPES.map((type) => [type, assignedDefinitions])),
});

function aliasCommand(call: Call): Definition[] {
  const { source, node, key } = call;
  const textFor = (name: string) => (call.isPlain ? nameIn(source, call.value(name)) : undefined);
  const [written, target] = [textFor('Name'), textFor('Value')];
  const name = written === undefined ? null : splitScope(written).bare;
  const replaces =
    key === 'set-alias' &&
    source.platform !== '5.1' &&
    REPLACEABLE_ALIASES.has(name?.toLowerCase() ?? '');
  const isCertain =
    name !== null &&
    name === written &&
    Boolean(target) &&
    (replaces || !builtinAlias(name, source.platform)) &&
    call.elements.length === 2 &&
    // A redirection that fails keeps the command from running.
    !childOf(node, 'redirection');
  // Where the name is unknown, the target may run in place of any command.
  const meaning = name === null ? undefined : target;
  const keepsEarlier = key === 'new-alias';
  return [{ kind: 'alias', name, node, isCertain, target: meaning, keepsEarlier }];
}

function removeAlias({ source, node, isPlain, elements }: Call): Definition[] {
  const given = elements.filter(({ parameter }) => parameter?.name === 'Name');
  const names = given.flatMap(({ value }) => textsOf(source, value) ?? [null]);
  return (isPlain && names.length ? names : [null]).map((name) => ({
    kind: 'removal',
    name: name === null || /[*?[]/.test(name) ? null : name,
    node,
    isCertain: false,
  }));
}

const anyDefinition = (node: Node, kinds: Definition['kind'][]): Definition[] =>
  kinds.map((kind) => ({ kind, name: null, node, isCertain: false }));

/** The source of a single path that starts with a drive such as `C:` or `env:`. */
const NAMES_OTHER_DRIVE = /^['"]?(?:[a-z]|env|variable|temp|cert|hk[a-z]{2}):[^,]*$/i;

const isOnOtherDrive = (source: string): boolean =>
  source.length <= LONGEST_PATH && NAMES_OTHER_DRIVE.test(source);

const isOnCommandDrive = (path: string): boolean =>
  /^(?:alias|function)$/.test(sessionItemAt(path)?.drive ?? '');

/**
 * For a command on items. A path that names `alias:` or `function:` defines what `known` says, and
 * any other may define anything of `kinds`, unless it turns out to be a file's.
 */
function onItems(
  call: Call,
  kinds: Definition['kind'][],
  known: (path: string) => Definition[] = () => anyDefinition(call.node, kinds),
): Definition[] {
  const paths = [call.value('Path', 'LiteralPath'), call.value('Destination')];
  const named = paths.flatMap((path) => textsOf(call.source, path) ?? []).filter(isOnCommandDrive);
  if (named.length) return call.isPlain ? named.flatMap(known) : anyDefinition(call.node, kinds);
  const starts = paths.flatMap((path) => (path ? call.source.snapshot.textOf(path) : []));
  if (starts.length && starts.every(isOnOtherDrive)) return [];
  const dependsOn = textsOf(call.source, paths[0]) ? 'location' : 'unknown path';
  return anyDefinition(call.node, kinds).map((definition) => ({ ...definition, dependsOn }));
}

const ANY_CHANGE: Definition['kind'][] = ['alias', 'function', 'removal'];

function writeItem(call: Call): Definition[] {
  const hasValue = call.has('Value') || call.input !== undefined || !call.isPlain;
  // Only the file system has these parameters.
  if (!hasValue || call.has('Encoding', 'AsByteStream', 'NoNewline')) return [];
  const value = call.key === 'add-content' ? undefined : call.value('Value');
  const child = call.has('Name') ? (textOf(call.source, call.value('Name')) ?? '*') : '';
  if (!call.has('Path', 'LiteralPath') && isOnCommandDrive(child))
    return itemDefinitions(call.source, call.node, child, value);
  return onItems(call, ANY_CHANGE, (path) =>
    itemDefinitions(call.source, call.node, path + child, value),
  );
}

function recopyItem(call: Call): Definition[] {
  return onItems(call, ['removal'], (path) => {
    const written = sessionItemAt(path)?.name ?? null;
    const name = written === null ? null : splitScope(written).bare;
    return [{ kind: 'removal', name, node: call.node, isCertain: false }];
  });
}

function copyItem(call: Call): Definition[] {
  const { source, node } = call;
  const bareNameAt = (path: string | undefined): string | undefined => {
    const name = path && isOnCommandDrive(path) ? sessionItemAt(path)?.name : undefined;
    return name ? splitScope(name).bare : undefined;
  };
  const target = bareNameAt(nameIn(source, call.value('Path', 'LiteralPath')));
  const newName = nameIn(source, call.value('NewName'));
  const name = bareNameAt(newName ? `alias:${newName}` : nameIn(source, call.value('Destination')));
  if (!call.isPlain || !target || !name || name.includes(':')) return onItems(call, ANY_CHANGE);
  return [
    { kind: 'alias', name, node, isCertain: false, target, isCopy: true },
    ...(call.key === 'copy-item' ? [] : recopyItem(call)),
  ];
}

type Definer = (call: Call) => Definition[];

/** By their names in lower case. These define nothing unless a path leads into the session. */
export const ITEM_DEFINERS: ReadonlyMap<string, Definer> = new Map([
  ['set-item', writeItem],
  ['new-item', writeItem],
  ['set-content', writeItem],
  ['add-content', writeItem],
  ['remove-item', recopyItem],
  ['clear-item', recopyItem],
  ['clear-content', recopyItem],
  ['copy-item', copyItem],
  ['move-item', copyItem],
  ['rename-item', copyItem],
]);

export const DEFINERS: ReadonlyMap<string, Definer> = new Map([
  ...ITEM_DEFINERS,
  ['set-alias', aliasCommand],
  ['new-alias', aliasCommand],
  ['remove-alias', removeAlias],
  ['import-alias', ({ node }) => anyDefinition(node, ['alias'])],
]);
