// Commands, keywords and operators.

import type { Declaration } from 'tree-sitter-posh';
import { builtinAliases } from '../facts/commands.js';
import { commandRecords, verbs } from '../facts/tables.js';
import { builtinNamed, commandDeclaredBy, isCommandDeclaration } from '../meaning/commands.js';
import { describeCommand, type Description } from '../meaning/describe.js';
import { nameOf } from '../project/file-system.js';
import type { Project } from '../project/project.js';
import {
  holdsStatements,
  isString,
  keywordBefore,
  keywordOf,
  startsExpression,
  startsWithDash,
} from '../reading/place.js';
import {
  asStrings,
  BARE_KEY,
  type Item,
  itemsOf,
  type Request,
  type Source,
  wordsIn,
} from './item.js';
import { clauseValues } from './values.js';

const KEYWORDS = wordsIn(`if elseif else switch foreach for while do until break continue return
  throw exit try catch finally trap function filter param begin process end clean dynamicparam
  class enum using data`);

/** Keywords that are due in a body with no statements, or after a statement's first words. */
const IN_BODY: Record<string, string[]> = { class: ['hidden', 'static'], switch: ['default'] };
const AFTER_WORDS: [words: RegExp, items: Item[]][] = [
  [/^using$/i, itemsOf('keyword', wordsIn('namespace module assembly'))],
  [/^(?:hidden|static)$/i, itemsOf('keyword', IN_BODY.class)],
  [
    /^switch(?: -\w+)*$/i,
    itemsOf('parameter', wordsIn('-Regex -Wildcard -Exact -CaseSensitive -File')),
  ],
];

const withCase = (names: string): string[] =>
  ['', 'c', 'i'].flatMap((prefix) => wordsIn(names).map((name) => `-${prefix}${name}`));

const BINARY_OPERATORS = [
  ...wordsIn('-eq -ne -gt -ge -lt -le -and -or -xor -is -isnot -as -f -join'),
  ...withCase('like notlike match notmatch contains notcontains in notin replace split'),
  ...withCase('eq ne gt ge lt le'),
  ...wordsIn('-band -bor -bxor -shl -shr'),
];
const UNARY_OPERATORS = wordsIn('-not -bnot -join -split');

function describeOwn(project: Project, { path, name }: Declaration): Description | undefined {
  // The text has changed since the item was made, and the declaration's place with it.
  const current = project.workspace.declarations(path).find((each) => each.name === name);
  const command = current && commandDeclaredBy(project, current);
  return command && describeCommand(command);
}

export function commandItems({ project, path, index }: Request): Item[] {
  const { workspace, settings } = project;
  const describeBuiltin = (name: string) => (): Description | undefined => {
    const command = builtinNamed(project, name);
    return command && describeCommand(command);
  };
  const others = project.declarations().filter((d) => d.path !== path && !d.container);
  const own = [...workspace.visibleAt(path, index), ...others].filter(isCommandDeclaration);
  return [
    ...own.map((declaration): Item => ({
      label: declaration.name,
      kind: declaration.kind === 'alias' ? 'alias' : 'function',
      detail: declaration.aliasOf ?? nameOf(declaration.path),
      describe: () => describeOwn(project, declaration),
    })),
    ...commandRecords(settings)
      .filter(({ name }) => !/[:\\.~]/.test(name))
      .map(({ name, module }): Item => {
        return { label: name, kind: 'function', detail: module, describe: describeBuiltin(name) };
      }),
    ...builtinAliases(settings).map(({ name, target }): Item => {
      return { label: name, kind: 'alias', detail: target, describe: describeBuiltin(name) };
    }),
  ];
}

export const operators: Source = ({ place, index }) => {
  const { before, current } = place;
  const typed = /[-–—―][a-z]*$/i.exec(current.text.slice(-20))?.[0];
  if (!typed || isString(place)) return undefined;
  const lead = current.text.slice(0, -typed.length);
  if (lead && !startsExpression(lead)) return undefined;
  const previous = lead || (before.at(-1)?.text ?? ',');
  const isAfterOperand = previous !== ',' && !/^[-–—―][a-z]+$|^[!+*/%]$/i.test(previous);
  const names = isAfterOperand ? BINARY_OPERATORS : UNARY_OPERATORS;
  return { startIndex: index - typed.length, items: itemsOf('operator', names) };
};

export const afterKeyword: Source = ({ place, code }) => {
  const words = code.before.map(({ text }) => text).join(' ');
  const { startIndex } = place.current;
  if (/^using (?:module|assembly)$/i.test(words))
    return { startIndex, items: [], takesPaths: true };
  if (isString(place) || code.upstream) return undefined;
  if (/^(?:function|filter)$/i.test(words)) {
    const hasVerb = place.current.text.includes('-');
    return { startIndex, items: itemsOf('value', hasVerb ? [] : verbs().map((v) => `${v.name}-`)) };
  }
  const isInForeach = code.opener === '(' && keywordBefore(code) === 'foreach';
  if (isInForeach && /^\$\S+$/.test(words) && /^i?n?$/i.test(place.current.text)) {
    return { startIndex, items: itemsOf('keyword', ['in']) };
  }
  const items = AFTER_WORDS.find(([pattern]) => pattern.test(words))?.[1];
  return items && { startIndex, items };
};

export const statementStart: Source = (request) => {
  const { project, place, code } = request;
  const { text, startIndex } = place.current;
  const [first, ...rest] = code.before;
  const isInvoked = !rest.length && (first?.text === '&' || first?.text === '.');
  if (isInvoked && (isString(place) || /^[$.~]|[\\/]/.test(text))) {
    return { startIndex, items: [], takesPaths: true };
  }
  if (isString(place) || startsExpression(text) || startsWithDash(text)) return undefined;
  if (isInvoked) return { startIndex, items: commandItems(request), takesPaths: true };

  // `param(…)` and an attribute end without a semicolon or a line end.
  const isAfterHead = keywordOf(first?.text) === 'param' || /^\[.*\)\]$/s.test(first?.text ?? '');
  if (first && !isAfterHead) return undefined;
  if (!holdsStatements(code)) {
    const body = (code.opener === '{' && keywordBefore(code)) || '';
    const values =
      body === 'switch' ? asStrings(request, clauseValues(request), BARE_KEY).items : [];
    return { startIndex, items: [...values, ...itemsOf('keyword', IN_BODY[body])] };
  }
  if (/^[.~]|[\\/]/.test(text)) return { startIndex, items: [], takesPaths: true };
  const absent = project.settings.target === '5.1' ? 'clean' : '';
  const keywords = code.upstream ? [] : KEYWORDS.filter((keyword) => keyword !== absent);
  return { startIndex, items: [...itemsOf('keyword', keywords), ...commandItems(request)] };
};
