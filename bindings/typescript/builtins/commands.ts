// PowerShell's own commands and their parameters.

import { COMMANDS, COMMON_PARAMETERS } from '../generated/builtins.js';
import { DEFAULT_PLATFORM, type Platform } from './platform.js';
import {
  type CommonGroup,
  EVERY_SET,
  type Membership,
  type Parameter,
  type Signature,
} from './signature.js';
import { isOn, Table } from './table.js';

export interface BuiltinCommand {
  readonly name: string;
  /** Empty for a function that every session starts with, such as `mkdir`. */
  readonly module: string;
  readonly signature: Signature;
}

type ParameterRow = [
  nameAndAliases: string,
  platformBits: number,
  type?: string,
  sets?: string,
  providers?: string,
  values?: string[],
];

/** The set's number, `@` and a position, `!` if mandatory, `+` if it takes what remains. */
const MEMBERSHIP = /^(\*|\d+)(?:@(\d+))?(!?)(\+?)$/;

/** The generator numbers the default set first. */
const DEFAULT_SET = '0';

const OPTIONAL_GROUPS: CommonGroup[] = ['shouldProcess', 'paging', 'transactions'];

function unpackMembership(packed: string): Membership {
  const [, set = EVERY_SET, position, mandatory, remaining] = MEMBERSHIP.exec(packed) ?? [];
  return {
    set,
    position: position === undefined ? null : Number(position),
    isMandatory: Boolean(mandatory),
    takesRemaining: Boolean(remaining),
  };
}

function unpackParameter([names, , type, sets, providers, values]: ParameterRow): Parameter {
  const [name = '', ...aliases] = names.split(' ');
  return {
    name,
    aliases,
    type: type === 'switch' ? 'switchparameter' : type || 'object',
    isSwitch: type === 'switch',
    sets: (sets || EVERY_SET).split(' ').map(unpackMembership),
    ...(values && { values }),
    ...(providers && { providers: providers.split(' ') }),
  };
}

function unpackSignature(packed: string, platform: Platform): Signature {
  const [traits, rows] = JSON.parse(packed) as [string[], ParameterRow[]];
  const isAdvanced = !traits.includes('simple');
  const groups = OPTIONAL_GROUPS.filter((group) => traits.includes(group));
  return {
    parameters: rows.filter(([, bits]) => isOn(platform, bits)).map(unpackParameter),
    isAdvanced,
    isOpen: traits.includes('open'),
    commonGroups: isAdvanced ? ['common', ...groups] : [],
    defaultSet: traits.includes('defaultSet') ? DEFAULT_SET : null,
  };
}

const commands = new Table<BuiltinCommand>(COMMANDS, (name, [module = '', packed], platform) => {
  let signature: Signature | undefined;
  return {
    name,
    module,
    get signature() {
      return (signature ??= unpackSignature(packed ?? '', platform));
    },
  };
});

const common = new Table(COMMON_PARAMETERS, (_, [group, packed]) => ({
  group: group as CommonGroup,
  parameter: unpackParameter(JSON.parse(packed ?? '') as ParameterRow),
}));

/** By its own name, in any case. `resolveName` turns an alias into that. */
export const builtinCommand = (
  name: string,
  platform: Platform = DEFAULT_PLATFORM,
): BuiltinCommand | undefined => commands.get(name, platform);

/** `-Verbose`, `-WhatIf` and the like, as far as a command has them. */
export const commonParameters = (
  { commonGroups }: Signature,
  platform: Platform = DEFAULT_PLATFORM,
): Parameter[] =>
  [...common.on(platform).values()]
    .filter(({ group }) => commonGroups.includes(group))
    .map(({ parameter }) => parameter);
