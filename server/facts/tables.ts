// The recorded facts, each table unpacked when it is first read. builtins/README.md has the fields.

import * as packed from '../generated/facts.js';
import type { Command, MethodParameter, Parameter, Platform } from './model.js';

export interface Availability {
  /** Absent if it is in both. */
  versions?: string[];
  windowsOnly?: boolean;
  unixOnly?: boolean;
  in51?: object;
}

export type CommandRecord = Omit<Command, 'parameters' | 'commonParameters'> & {
  /** JSON. */
  parameters: string;
  simple?: boolean;
  shouldProcess?: boolean;
  paging?: boolean;
  transactions?: boolean;
};

export interface BuiltinVariable extends Parameter {
  kind: 'automatic' | 'preference';
}

export interface Attribute {
  name: string;
  type: string;
  constructors: MethodParameter[][];
  named?: Parameter[];
}

function table<Row>(json: string): () => Row[] {
  let rows: Row[] | undefined;
  return () => (rows ??= JSON.parse(json) as Row[]);
}

export function availableOn<Fact extends Availability>(platform: Platform, facts: Fact[]): Fact[] {
  const isLegacy = platform.target === '5.1';
  const system = isLegacy ? 'windows' : platform.system;
  return facts
    .filter(({ versions }) => versions?.includes(platform.target) ?? true)
    .filter((fact) => !(system === 'unix' ? fact.windowsOnly : system && fact.unixOnly))
    .map((fact) => (isLegacy && fact.in51 ? { ...fact, ...fact.in51 } : fact));
}

function tableByPlatform<Row>(json: string): (platform: Platform) => Row[] {
  const rows = table<Row & Availability>(json);
  return (platform) => availableOn(platform, rows());
}

export const commandRecords = tableByPlatform<CommandRecord>(packed.COMMANDS);
export const commonParameterRecords = tableByPlatform<Parameter & { group: string }>(
  packed.COMMON_PARAMETERS,
);
export const builtinVariables = tableByPlatform<BuiltinVariable>(packed.VARIABLES);
export const aliasRecords = table<{ name: string; target: string; where: string[] }>(
  packed.ALIASES,
);
export const accelerators = table<{ name: string; type: string } & Availability>(
  packed.ACCELERATORS,
);
export const attributes = table<Attribute>(packed.ATTRIBUTES);
export const manifestKeys = table<Parameter>(packed.MANIFEST_KEYS);
export const verbs = table<{ name: string; group: string }>(packed.VERBS);
/** `members` is JSON. */
export const typeRecords = table<{ name: string; enum?: boolean; members: string }>(packed.TYPES);
