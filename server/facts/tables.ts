// The recorded facts, which are read when first needed. builtins/README.md has the fields.

import loadFacts from './load.cjs';
import type { Command, Member, MethodParameter, Parameter, Platform } from './model.js';

export interface Availability {
  /** Absent if it is in both. */
  versions?: string[];
  windowsOnly?: boolean;
  unixOnly?: boolean;
  in51?: object;
}

export type CommandRecord = Omit<Command, 'parameters' | 'commonParameters'> & {
  parameters?: (Parameter & Availability)[];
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

function table<Row>(name: string): () => Row[] {
  return () => loadFacts()[name] as Row[];
}

export function availableOn<Fact extends Availability>(platform: Platform, facts: Fact[]): Fact[] {
  const isLegacy = platform.target === '5.1';
  const system = isLegacy ? 'windows' : platform.system;
  return facts
    .filter(({ versions }) => versions?.includes(platform.target) ?? true)
    .filter((fact) => !(system === 'unix' ? fact.windowsOnly : system && fact.unixOnly))
    .map((fact) => (isLegacy && fact.in51 ? { ...fact, ...fact.in51 } : fact));
}

function tableByPlatform<Row>(name: string): (platform: Platform) => Row[] {
  const rows = table<Row & Availability>(name);
  return (platform) => availableOn(platform, rows());
}

export const commandRecords = tableByPlatform<CommandRecord>('commands');
export const commonParameterRecords = tableByPlatform<Parameter & { group: string }>(
  'common-parameters',
);
export const builtinVariables = tableByPlatform<BuiltinVariable>('variables');
export const aliasRecords = table<{ name: string; target: string; where: string[] }>('aliases');
export const accelerators = table<{ name: string; type: string } & Availability>('accelerators');
export const attributes = table<Attribute>('attributes');
export const manifestKeys = table<Parameter>('manifest-keys');
export const verbs = table<{ name: string; group: string }>('verbs');
export const typeRecords = table<{ name: string; enum?: boolean; members: Member[] }>('members');
