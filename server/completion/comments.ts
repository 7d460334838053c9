// In a comment: the keywords of help, and what `#Requires` takes.

import { except, itemsOf, type Offer, type Source, wordsIn } from './item.js';

const HELP_KEYWORDS = wordsIn(`.SYNOPSIS .DESCRIPTION .PARAMETER .EXAMPLE .INPUTS .OUTPUTS .NOTES
  .LINK .COMPONENT .ROLE .FUNCTIONALITY .FORWARDHELPTARGETNAME .FORWARDHELPCATEGORY
  .REMOTEHELPRUNSPACE .EXTERNALHELP`);

const REQUIREMENTS = wordsIn('-Version -Modules -PSEdition -RunAsAdministrator');
const REQUIRED_VALUES: Record<string, string[]> = {
  '-psedition': ['Core', 'Desktop'],
  '-version': ['5.1', '7.0', '7.2', '7.4', '7.6'],
};
const MODULE_KEYS = wordsIn('ModuleName ModuleVersion RequiredVersion MaximumVersion GUID');

function afterRequires(text: string, index: number): Offer {
  const typed = /[\w.-]*$/.exec(text.slice(-200))?.[0] ?? '';
  const before = text.slice(0, text.length - typed.length);
  const startIndex = index - typed.length;
  const table = /@\{([^}]*)$/.exec(before)?.[1];
  if (table !== undefined) {
    const keys = /(?:^|;)\s*$/.test(table) ? itemsOf('key', MODULE_KEYS) : [];
    return { startIndex, items: except(keys, table.split(/\W+/)) };
  }
  const words = wordsIn(before);
  const last = words.at(-1)?.toLowerCase() ?? '';
  const isValueDue = /^-(?:version|modules|psedition)$|,$/.test(last);
  const items = isValueDue
    ? itemsOf('value', REQUIRED_VALUES[last])
    : except(itemsOf('parameter', REQUIREMENTS), words);
  return { startIndex, items };
}

export const inComment: Source = ({ project, path, place, index }) => {
  if (!place.opener.endsWith('#')) return undefined;
  const { text } = place.current;
  if (place.opener === '#' && /^requires\s/i.test(text)) return afterRequires(text, index);

  const line = text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
  const lines = project.linesOf(path);
  const { column } = lines.point(place.openedAt);
  const lead = project.textOf(path).slice(place.openedAt - column, place.openedAt);
  const mayBeHelp = place.opener === '<#' || !lead.trim();
  if (text === line && !lead.trim() && /^req\w*$/i.test(text) && place.opener === '#') {
    return { startIndex: place.current.startIndex, items: itemsOf('keyword', ['Requires']) };
  }
  const typed = mayBeHelp ? /^\s*(\.\w*)$/.exec(line)?.[1] : undefined;
  const items = itemsOf('keyword', typed ? HELP_KEYWORDS : []);
  return { startIndex: index - (typed?.length ?? 0), items };
};
