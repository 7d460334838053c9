// What commands and operators give.

import type { Command } from '../facts/model.js';

/** These hand on what they are given. */
const FILTERS = /^(?:Where|Sort|Select|Tee)-Object$|^Get-(?:Unique|Random)$|^Write-Output$/i;

/** Their recorded outputs include what only a rare parameter gives. */
const USUAL_OUTPUTS: Record<string, string[]> = {
  'Get-Content': ['String'],
  'Get-Date': ['DateTime'],
  'Get-Command': ['Management.Automation.CommandInfo'],
  'Get-Item': ['IO.FileInfo', 'IO.DirectoryInfo'],
  'Get-Process': ['Diagnostics.Process'],
  'New-Item': ['IO.FileInfo', 'IO.DirectoryInfo'],
  'Select-String': ['Microsoft.PowerShell.Commands.MatchInfo'],
};

export const isFilter = ({ name }: Command): boolean => FILTERS.test(name);

export function outputsOf({ name, module, outputs = [] }: Command): string[] {
  const isVague = (type: string): boolean => /\b(?:PS)?Object$/i.test(type);
  return (module && USUAL_OUTPUTS[name]) || outputs.filter((type) => !isVague(type));
}

const OPERATOR_RESULTS: [operator: RegExp, type: string][] = [
  [/^-[ic]?split$/, 'String[]'],
  [/^-(?:f|join|[ic]?replace)$/, 'String'],
  [/^\.\.$/, 'Int32[]'],
  [/^!$|^-(?:and|x?or|not|is|isnot)$/, 'Boolean'],
  [/^-[ic]?(?:eq|ne|[gl][te]|(?:not)?(?:like|match|contains|in))$/, 'Boolean'],
];

/** Undefined where the result is like the left operand. */
export const resultOfOperator = (operator: string): string | undefined =>
  OPERATOR_RESULTS.find(([pattern]) => pattern.test(operator))?.[1];
