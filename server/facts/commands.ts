// PowerShell's own commands and aliases.

import { type Command, named, type Parameter, type Platform } from './model.js';
import { aliasRecords, availableOn, commandRecords, commonParameterRecords } from './tables.js';

export function builtinAliases({ target, system }: Platform): { name: string; target: string }[] {
  const place = target === '5.1' ? target : `${target}-${system ?? ''}`;
  return aliasRecords().filter(({ where }) => where.some((each) => each.startsWith(place)));
}

/** `groups` says which of `common`, `shouldProcess`, `paging` and `transactions` it has. */
export function commonParameters(platform: Platform, groups: Record<string, unknown>): Parameter[] {
  return commonParameterRecords(platform).filter(({ group }) => groups[group]);
}

export function builtinCommand(platform: Platform, name: string): Command | undefined {
  const record = named(commandRecords(platform), name);
  if (!record) return undefined;
  const command = {
    ...record,
    parameters: availableOn(platform, record.parameters ?? []),
    commonParameters: commonParameters(platform, { ...record, common: !record.simple }),
  };
  if (platform.target === '5.1') {
    command.helpUrl = record.helpUrl?.replace('view=powershell-7.6', 'view=powershell-5.1');
  }
  return command;
}
