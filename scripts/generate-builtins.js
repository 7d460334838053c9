// @ts-check
// Packs what binding and checking need of builtins/*.json. bindings/typescript/builtins/table.ts
// describes the rows and unpacks them.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

/**
 * @typedef {{ position?: number, mandatory?: boolean, remaining?: boolean }} Membership
 * @typedef {{ name: string, versions: string[], windowsOnly?: boolean, unixOnly?: boolean }} Fact
 * @typedef {Fact & { type: string, switch?: boolean, aliases?: string[], values?: string[],
 *   flags?: boolean, sets: Record<string, Membership>, dynamic?: boolean, providers?: string[],
 *   group?: string, in51?: object }} ParameterFact
 * @typedef {Fact & { module?: string, defaultSet?: string, simple?: boolean, dynamic?: boolean,
 *   shouldProcess?: boolean, paging?: boolean, transactions?: boolean, in51?: object,
 *   source: Record<string, string>, parameters?: ParameterFact[] }} CommandFact
 */

const MAX_GZIPPED_BYTES = 40_000;
const PLATFORM_BITS = { 5.1: 1, '7.6-windows': 2, '7.6-unix': 4 };

/** Their dynamic parameters come from providers, whose lists count as complete. */
const PROVIDER_MODULE = 'Microsoft.PowerShell.Management';
const PACKAGE_MODULES = /^(PackageManagement|PowerShellGet|Microsoft\.PowerShell\.PSResourceGet)$/;

const root = join(import.meta.dirname, '..');

/** @param {string} name */
const read = (name) => JSON.parse(readFileSync(join(root, 'builtins', `${name}.json`), 'utf8'));

/** @param {Fact} fact */
function platformsOf({ versions, windowsOnly, unixOnly }) {
  const isCurrent = versions.includes('7.6');
  return (
    (versions.includes('5.1') ? PLATFORM_BITS['5.1'] : 0) |
    (isCurrent && !unixOnly ? PLATFORM_BITS['7.6-windows'] : 0) |
    (isCurrent && !windowsOnly ? PLATFORM_BITS['7.6-unix'] : 0)
  );
}

/**
 * A fact that differs in 5.1 becomes two.
 * @template {Fact & { in51?: object }} T
 * @param {T} fact
 * @returns {T[]}
 */
const byVersion = (fact) =>
  fact.in51
    ? [
        { ...fact, versions: ['7.6'] },
        { ...fact, ...fact.in51, versions: ['5.1'] },
      ]
    : [fact];

/** @param {string} type */
const shortType = (type) =>
  type
    .toLowerCase()
    .replace(/^system\.nullable`1\[(.*)\]$/, '$1')
    .replace(/^(system\.)?(management\.automation\.)?/, '');

/** @param {unknown[]} row */
function withoutEmptyTail(row) {
  const isEmpty = (/** @type {unknown} */ cell) => !cell || (Array.isArray(cell) && !cell.length);
  return row.slice(0, row.findLastIndex((cell) => !isEmpty(cell)) + 1);
}

/**
 * Types, values and sets decide where an unnamed argument goes and whether it is run as code, so
 * most rows do without.
 * @param {ParameterFact} parameter
 * @param {string[]} setNames Those of the command, or none if it takes nothing by position.
 */
function parameterRow(parameter, setNames) {
  const isPositional = Object.values(parameter.sets).some(takesUnnamed);
  const sets = Object.entries(setNames.length ? parameter.sets : {}).map(([name, set]) => {
    const marks = `${set.mandatory ? '!' : ''}${set.remaining ? '+' : ''}`;
    const place = set.position === undefined ? '' : `@${set.position}`;
    return `${name === '*' ? '*' : setNames.indexOf(name)}${place}${marks}`;
  });
  const isSwitch = parameter.type.endsWith('SwitchParameter');
  const needsType = isPositional || parameter.type.includes('ScriptBlock');
  return withoutEmptyTail([
    [parameter.name, ...(parameter.aliases ?? [])].join(' '),
    // 5.1 has this provider too, but its pages leave the parameters out.
    platformsOf(parameter) | (parameter.providers?.includes('WSMan') ? PLATFORM_BITS['5.1'] : 0),
    isSwitch ? 'switch' : needsType ? shortType(parameter.type) : '',
    sets.join(' ').replace(/^\*$/, ''),
    parameter.dynamic ? (parameter.providers ?? ['*']).join(' ') : '',
    isPositional && !parameter.flags ? parameter.values : [],
  ]);
}

/** @param {Membership} set */
const takesUnnamed = ({ position, remaining }) => position !== undefined || remaining;

/** @param {CommandFact} command */
function commandLine(command) {
  const parameters = (command.parameters ?? []).flatMap(byVersion);
  const isPositional = parameters.some(({ sets }) => Object.values(sets).some(takesUnnamed));
  const namedSets = parameters.flatMap(({ sets }) => Object.keys(sets));
  const setNames = isPositional ? [...new Set([command.defaultSet ?? '*', ...namedSets])] : [];
  const traits = Object.entries({
    simple: command.simple,
    open:
      PACKAGE_MODULES.test(command.module ?? '') ||
      (command.dynamic && command.module !== PROVIDER_MODULE),
    defaultSet: isPositional && command.defaultSet,
    shouldProcess: command.shouldProcess,
    paging: command.paging,
    transactions: command.transactions,
  }).flatMap(([trait, holds]) => (holds ? [trait] : []));
  const rows = parameters.map((parameter) => parameterRow(parameter, setNames));
  const head = [command.name, platformsOf(command), command.module ?? ''];
  return [...head, JSON.stringify([traits, rows])].join('\t');
}

/** @param {{ name: string, target: string, where: (keyof typeof PLATFORM_BITS)[] }} alias */
const aliasLine = ({ name, target, where }) =>
  [name, where.reduce((bits, place) => bits | PLATFORM_BITS[place], 0), target].join('\t');

/** @param {{ members?: { name: string, static?: boolean }[] }} type */
const instanceMembers = ({ members = [] }) =>
  members.filter((member) => !member.static).map(({ name }) => name.toLowerCase());

/** Each is one string, which costs nothing until it is split. */
const tables = {
  MEMBER_NAMES: [...new Set(read('members').flatMap(instanceMembers))].sort(),
  COMMANDS: read('commands').flatMap(byVersion).map(commandLine),
  ALIASES: read('aliases').map(aliasLine),
  COMMON_PARAMETERS: read('common-parameters').map((/** @type {ParameterFact} */ fact) =>
    [fact.name, platformsOf(fact), fact.group, JSON.stringify(parameterRow(fact, []))].join('\t'),
  ),
  VARIABLES: read('variables').map((/** @type {Fact & { kind: string }} */ fact) =>
    [fact.name, platformsOf(fact), fact.kind].join('\t'),
  ),
  ACCELERATORS: read('accelerators').map((/** @type {Fact & { type: string }} */ fact) =>
    [fact.name, platformsOf(fact), shortType(fact.type)].join('\t'),
  ),
};

const source = Object.entries(tables)
  .map(([name, lines]) => `export const ${name}: string = ${JSON.stringify(lines.join('\n'))};\n`)
  .join('\n');

const size = gzipSync(source).length;
if (size > MAX_GZIPPED_BYTES)
  throw new Error(`The built-ins take ${size} bytes gzipped, of ${MAX_GZIPPED_BYTES} allowed.`);

const folder = join(root, 'bindings', 'typescript', 'generated');
mkdirSync(folder, { recursive: true });
writeFileSync(
  join(folder, 'builtins.ts'),
  `// Generated by scripts/generate-builtins.js.\n\n${source}`,
);
