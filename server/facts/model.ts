// Commands and members, whether built in or defined by a script. A type is spelt as in a script,
// without `System.`.

import type { Help } from 'tree-sitter-posh';

export interface Platform {
  target: '5.1' | '7.6';
  /** Undefined where a script may run on either. */
  system: 'windows' | 'unix' | undefined;
}

export interface Membership {
  position?: number;
  mandatory?: boolean;
  remaining?: boolean;
}

export interface Parameter {
  name: string;
  type?: string;
  aliases?: string[];
  /** All that it accepts. */
  values?: string[];
  /** Some of what it accepts. */
  suggestions?: string[];
  /** By the name of each parameter set, or `*` for all. Absent if it is optional in all. */
  sets?: Record<string, Membership>;
  obsolete?: boolean;
  /** The text of its default value. */
  default?: string;
  help?: string;
}

export interface Command {
  name: string;
  module?: string;
  parameters: Parameter[];
  /** `-Verbose`, `-WhatIf` and the like. */
  commonParameters: Parameter[];
  defaultSet?: string;
  outputs?: string[];
  help?: Help;
  helpUrl?: string;
}

export interface MethodParameter {
  name: string;
  type?: string;
  /** Whether it takes all further arguments. */
  params?: boolean;
}

export interface Overload {
  returns?: string;
  parameters?: MethodParameter[];
}

export interface Member {
  name: string;
  kind: 'property' | 'method' | 'indexer';
  hidden?: boolean;
  static?: boolean;
  type?: string;
  overloads?: Overload[];
  /** For an alias, the member that it stands for. */
  target?: string;
  /** For a key whose value is a hashtable, that one's keys. */
  keys?: Member[];
}

export const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const named = <Item extends { name: string }>(
  items: readonly Item[],
  name: string,
): Item | undefined => items.find((item) => isSameName(item.name, name));

export const isSwitch = ({ type = '' }: Parameter): boolean =>
  /^switch$|\bSwitchParameter$/i.test(type);
