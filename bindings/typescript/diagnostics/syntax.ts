// Words for the places where the parser failed. Each is reported where PowerShell reports it: a missing thing at the token
// before the hole, a missing `}` at its opener, and anything else at the token that does not fit.

import { DASHES, DOUBLE_QUOTES, hasLineEnd, SINGLE_QUOTES } from '../text/characters.js';
import type { Span } from '../text/ranges.js';
import { previousOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { CLOSERS, type Failure, findFailures, isCloser, isList } from './failures.js';
import { explainBadToken, explainRunawayString, explainUnclosedText } from './lexical.js';
import { type Explanation, quote, type Report } from './report.js';

export function checkSyntax(snapshot: Snapshot, report: Report): void {
  const runaway = explainRunawayString(snapshot);
  let unclosed = runaway ?? explainUnclosedText(snapshot);
  // Brackets that a reported failure left open. Their closers are its echoes, and so is a bracket left open at the end.
  const orphans = new Map<string | undefined, number>();
  const blamedLines = new Set<number>();
  let lastLine = 0;
  for (const failure of findFailures(snapshot)) {
    const { next, brackets } = failure;
    if (runaway && next.start > runaway[1].start) break;
    const token = snapshot.textOf(next);
    const owed = orphans.get(token) ?? 0;
    const line = snapshot.lineOf(next.start);
    const innermost = brackets.at(-1);
    const isAtEnd = token === '';
    const isEcho =
      line === lastLine ||
      owed > 0 ||
      (isAtEnd && (unclosed !== undefined || (orphans.size > 0 && brackets.length > 0))) ||
      (innermost !== undefined &&
        CLOSERS[innermost.type] !== '}' &&
        blamedLines.has(snapshot.lineOf(innermost.start)));
    if (!isEcho) report(...explain(snapshot, failure));
    // The footer of a here-string with a bad header reads as the start of a string.
    if (!isEcho && unclosed && explainBadToken(snapshot, failure)?.[0] === 'invalid-here-string')
      unclosed = undefined;
    if (isCloser(token)) orphans.set(token, owed - 1);
    if (failure.previous) blamedLines.add(snapshot.lineOf(failure.previous.end));
    for (const { type, parent } of brackets) {
      if (parent === failure.node)
        orphans.set(CLOSERS[type], Math.max(0, orphans.get(CLOSERS[type]) ?? 0) + 1);
    }
    lastLine = line;
  }
  if (unclosed) report(...unclosed);
}

function explain(snapshot: Snapshot, failure: Failure): Explanation {
  return (
    explainBadToken(snapshot, failure) ??
    explainAfterSign(snapshot, failure) ??
    explainInStatement(snapshot, failure) ??
    explainInList(snapshot, failure) ??
    explainBracket(snapshot, failure) ??
    explainUnexpected(snapshot, failure)
  );
}

/** A node's last character, which is on the line where something should have followed. */
const endOf = ({ start, end }: Span): Span => ({ start: Math.max(start, end - 1), end });

const endsLine = (snapshot: Snapshot, { previous, next }: Failure): boolean =>
  next.start === next.end ||
  (previous !== undefined &&
    hasLineEnd(
      snapshot.text.slice(previous.end, next.start).replace(/<#[^]*?#>|#.*|`\r?\n?/g, ''),
    ));

const STARTS_VALUE = new RegExp(
  `^(?:\\$[\\w{(?$^]|@[\\w({"']|[\\d([{,+${SINGLE_QUOTES}${DOUBLE_QUOTES}]|![^a-z]|!$|\\.\\d|[${DASHES}](?![a-z])|[${DASHES}](?:b?not|join|[ic]?split)\\b)`,
  'i',
);
const OPERATOR = /^(?:-[a-z]+|[-+*/%]=?|\?\?=?|\.\.|[=!?:,])$/;

/** The sibling before a node, or before the ERROR that it starts. */
const precedingOf = (node: Node): Node | undefined =>
  previousOf(node) ?? (node.parent?.type === 'ERROR' ? previousOf(node.parent) : undefined);

/** After an operator or other sign that needs something to follow it. */
function explainAfterSign(snapshot: Snapshot, failure: Failure): Explanation | undefined {
  const { previous, next, keyword, brackets } = failure;
  if (!previous) return undefined;
  const [sign, token] = [quote(snapshot, previous), snapshot.textOf(next)];
  const { type } = previous;
  const before = precedingOf(previous);
  if (type === 'command_parameter' && snapshot.text[previous.end - 1] === ':' && !keyword)
    return ['missing-argument', previous, `missing a value after ${sign}`];
  if (previous.isNamed || (type === ':' && keyword)) return undefined;
  if (type === '|' && before && STARTS_VALUE.test(token)) {
    return [
      'expression-in-pipeline',
      next,
      'only the first element of a pipeline can be an expression; put `&` before it to run it as a command',
    ];
  }
  if (type === '|' || type === '&&' || type === '||') {
    return before
      ? ['missing-command', previous, `missing a command after ${sign}`]
      : ['missing-command', previous, `missing a command before ${sign}`];
  }
  if (type === '>' || type === '>>' || type === '<')
    return ['missing-argument', previous, `missing a file name after ${sign}`];
  if (type === '&' || (type === '.' && before?.end !== previous.start))
    return ['missing-command', previous, `missing a command after ${sign}`];
  if (type === '.' || type === '::' || type === '?.')
    return ['missing-name', previous, `missing a property or method name after ${sign}`];
  const isPrefix = (type === '++' || type === '--') && !before?.isNamed;
  if (!OPERATOR.test(type) && !isPrefix) return undefined;
  // Where a value does follow, or none comes before, it is the sign that does not fit.
  const isSurplus = before
    ? type.endsWith('=') && /^[$\d'"]\w/.test(`${token}x`)
    : !/^(?:[-+!,]|--|\+\+|-b?not|-join|-[ic]?split)$/.test(type);
  if (isSurplus && !endsLine(snapshot, failure))
    return ['unexpected-token', previous, `unexpected ${sign}`];
  if (type === ',' && before?.type === 'command_parameter')
    return ['missing-argument', previous, 'missing an argument before `,`'];
  const wanted =
    type === ',' && isTypeBracket(brackets.at(-1)) ? 'a type or assembly name' : 'a value';
  const hint =
    /^\p{L}/u.test(token) && !endsLine(snapshot, failure)
      ? `; ${quote(snapshot, next)} needs quotes, or parentheses if it is a command`
      : '';
  return ['missing-operand', previous, `missing ${wanted} after ${sign}${hint}`];
}

function isTypeBracket(bracket: Node | undefined): boolean {
  if (bracket?.type !== '[') return false;
  const before = precedingOf(bracket);
  return (
    before?.end !== bracket.start ||
    !before.isNamed ||
    /^(?:type_name|generic_type|array_type|type_literal|attribute)$/.test(before.type)
  );
}

const ENTRY =
  /^(?:hash_entry|switch_clause|named_block|enum_member|\w+_definition|\w+_statement|;)$/;
const BLOCK = 'a block `{ }`';
const CONDITION = 'a condition in parentheses';

/** What a keyword needs first, and what it needs once something has followed it. */
const NEEDS: Partial<Record<string, [first: string, later: string]>> = {
  if: [CONDITION, BLOCK],
  elseif: [CONDITION, BLOCK],
  else: [BLOCK, BLOCK],
  while: [CONDITION, BLOCK],
  until: [CONDITION, CONDITION],
  do: [BLOCK, '`while` or `until`'],
  for: ['its parts in parentheses', BLOCK],
  foreach: ['`($item in $list)`', BLOCK],
  switch: ['a value in parentheses', 'its clauses in `{ }`'],
  try: [BLOCK, '`catch` or `finally`'],
  catch: [BLOCK, BLOCK],
  finally: [BLOCK, BLOCK],
  trap: [BLOCK, BLOCK],
  data: [BLOCK, BLOCK],
  function: ['a name', BLOCK],
  filter: ['a name', BLOCK],
  workflow: ['a name', BLOCK],
  configuration: ['a name', BLOCK],
  class: ['a name', 'its members in `{ }`'],
  enum: ['a name', 'its members in `{ }`'],
  begin: [BLOCK, BLOCK],
  process: [BLOCK, BLOCK],
  end: [BLOCK, BLOCK],
  clean: [BLOCK, BLOCK],
  dynamicparam: [BLOCK, BLOCK],
  base: ['its arguments in parentheses', BLOCK],
  in: ['a collection', '`)`'],
  default: [BLOCK, BLOCK],
  hidden: ['a property or a method', 'a property or a method'],
  static: ['a property or a method', 'a property or a method'],
  using: ['`namespace`, `module` or `assembly`', 'a name'],
};

/** In a statement that starts with a keyword, outside its brackets. */
function explainInStatement(snapshot: Snapshot, failure: Failure): Explanation | undefined {
  const { keyword, previous, next } = failure;
  const needs = NEEDS[keyword?.type ?? ''];
  if (!keyword || !previous || !needs || (keyword.type === 'in' && previous !== keyword))
    return undefined;
  if (keyword.type === 'using' && previous.isNamed) {
    return [
      'missing-separator',
      endsLine(snapshot, failure) ? previous : next,
      'a `using` statement takes one name, and ends with its line or a `;`',
    ];
  }
  if (previous.type === ':') return ['missing-name', previous, 'missing a type name after `:`'];
  const lacksFlagValue = previous.type === 'command_parameter' && keyword.type !== 'data';
  const wanted = previous === keyword || lacksFlagValue ? needs[0] : needs[1];
  const where =
    previous === keyword ? `after \`${keyword.type}\`` : `in the \`${keyword.type}\` statement`;
  return [
    wanted === 'a name' ? 'missing-name' : 'missing-part',
    endOf(previous),
    `missing ${wanted} ${where}`,
  ];
}

/** The keyword, if any, that a bracket belongs to. */
function ownerOf(bracket: Node): string | undefined {
  let before = previousOf(bracket) ?? (bracket.parent ? previousOf(bracket.parent) : undefined);
  for (let steps = 0; before && steps < 12; steps++, before = previousOf(before)) {
    if (!before.isNamed && /^[a-z]/.test(before.type) && before.type !== 'in') return before.type;
    const isHeader =
      bracket.type === '{'
        ? !CLOSERS[before.type] || before.type === '('
        : /^(?:command_parameter|function_name)$/.test(before.type);
    if (!isHeader || /_statement$|_definition$|^;$/.test(before.type)) break;
  }
  return undefined;
}

/** In the body of a hashtable, a switch or a class, or in the header of a `foreach`, where entries have several parts. */
function explainInList(snapshot: Snapshot, failure: Failure): Explanation | undefined {
  const { previous, brackets, node, next } = failure;
  if (!previous) return undefined;
  const bracket = brackets.at(-1);
  const list = bracket
    ? bracket.type === '@{'
      ? 'hashtable'
      : `${ownerOf(bracket) ?? ''}${bracket.type}`
    : node.parent?.type;
  const isEntryStart = !previous.isNamed || ENTRY.test(previous.type);
  if (list === 'foreach(' && previous === bracket)
    return ['missing-name', previous, 'missing a loop variable after `foreach (`'];
  if (list === 'foreach(' && previousOf(previous) === bracket)
    return ['missing-part', previous, `missing \`in\` after ${quote(snapshot, previous)}`];
  if (
    list === 'hashtable' &&
    /^\w/.test(snapshot.textOf(next)) &&
    (previous.type === '@{' || (ENTRY.test(previous.type) && endsLine(snapshot, failure)))
  ) {
    return ['missing-part', next, `missing \`=\` after the key ${quote(snapshot, next)}`];
  }
  if (list === 'switch{' && previous === bracket && next.start < next.end)
    return ['missing-part', previous, 'a `switch` needs at least one clause'];
  if (previous.type === 'type_arguments')
    return ['missing-part', endOf(previous), 'missing `(` directly after the type arguments'];
  const isKeyed = list === 'hashtable' || list === 'enum{' || list === 'enum_body';
  if (
    isKeyed &&
    ENTRY.test(previous.type) &&
    endsLine(snapshot, failure) &&
    /^[^\w$'"}]/.test(snapshot.textOf(next))
  ) {
    const opener = bracket ?? node.parent?.children[0] ?? next;
    const owner = `${list === 'hashtable' ? 'hashtable' : 'enum'} opened on line ${snapshot.lineOf(opener.start)}`;
    return [
      'unclosed-bracket',
      opener,
      `missing \`}\` for the ${owner}: ${quote(snapshot, next)} on line ${snapshot.lineOf(next.start)} cannot start an entry`,
    ];
  }
  if (isEntryStart) return undefined;
  const follows = previousOf(previous)?.type;
  if (list === 'hashtable' && follows !== '=' && previous.parent?.type !== 'hashtable') {
    return [
      'missing-part',
      endOf(previous),
      `missing \`=\` after the key ${quote(snapshot, previous)}`,
    ];
  }
  if (list === 'switch{' || list === 'switch_body')
    return [
      'missing-part',
      endOf(previous),
      `missing ${BLOCK} after the pattern ${quote(snapshot, previous)}`,
    ];
  if (
    (list !== 'class{' && list !== 'class_body') ||
    follows === '=' ||
    previous.type === 'variable'
  )
    return undefined;
  const wanted =
    previous.type === 'member_name'
      ? 'a parameter list'
      : /^(?:parameter_list|base_call)$/.test(previous.type)
        ? BLOCK
        : 'a property or a method';
  return ['missing-part', endOf(previous), `missing ${wanted} after ${quote(snapshot, previous)}`];
}

const BRACKET_NAMES: Partial<Record<string, string>> = {
  '{': 'block',
  '@{': 'hashtable',
  '-{': 'argument enclosure',
  '(': 'parenthesis',
  '$(': 'subexpression',
  '@(': 'array',
  '[': 'bracket',
  '?[': 'bracket',
};

function explainBracket(snapshot: Snapshot, failure: Failure): Explanation | undefined {
  const { previous, next, brackets } = failure;
  const token = snapshot.textOf(next);
  const bracket = brackets.at(-1);
  if (!previous) return undefined;
  const isStopped = token === '' || isCloser(token) || endsLine(snapshot, failure);
  if (lacksColon(previous) && isStopped)
    return [
      'missing-part',
      token ? next : endOf(previous),
      'missing `:` and a second value after the `?` and its first',
    ];
  if (!bracket) return undefined;

  const closer = CLOSERS[bracket.type];
  if (
    previous === bracket &&
    token !== '' &&
    /^(?:\(|\??\[)$/.test(bracket.type) &&
    (token === closer || bracket.type !== '(')
  ) {
    const wanted = isTypeBracket(bracket)
      ? 'a type name'
      : closer === ']'
        ? 'an index'
        : 'an expression';
    return [
      wanted === 'a type name' ? 'missing-name' : 'missing-operand',
      bracket,
      `missing ${wanted} after \`${bracket.type}\``,
    ];
  }
  const takesStatements = closer === '}' || bracket.type === '$(' || bracket.type === '@(';
  if (
    token === closer ||
    !(takesStatements
      ? token === '' || isCloser(token)
      : isStopped || token === ';' || (token === '{' && closer === ')'))
  )
    return undefined;

  const message = `missing \`${closer ?? ''}\` for the ${BRACKET_NAMES[bracket.type] ?? ''} opened on line ${snapshot.lineOf(bracket.start)}`;
  const blamesNext =
    takesStatements || (/^(?:if|elseif)$/.test(ownerOf(bracket) ?? '') && previous !== bracket);
  return [
    'unclosed-bracket',
    closer === '}' ? bracket : blamesNext ? next : endOf(previous),
    message,
  ];
}

const lacksColon = (previous: Node): boolean =>
  previous.parent?.type === 'ERROR' && previousOf(previous)?.type === '?';

function explainUnexpected(snapshot: Snapshot, failure: Failure): Explanation {
  const { next, previous, node } = failure;
  const token = snapshot.textOf(next);
  if (token === '')
    return [
      'missing-part',
      endOf(previous ?? next),
      `the script ends in the middle of a statement${previous ? `, after ${quote(snapshot, previous)}` : ''}`,
    ];
  const isBetweenEntries =
    (previous?.parent !== node && isList(node.parent)) || ENTRY.test(previous?.type ?? '');
  if (previous && endsLine(snapshot, failure) && !isBetweenEntries) {
    return [
      'missing-part',
      endOf(previous),
      `the line cannot end after ${quote(snapshot, previous)}; join it to the next, or end it with a backtick`,
    ];
  }
  if (isCloser(token))
    return ['unexpected-token', next, `unexpected \`${token}\`, which closes nothing here`];
  if (token === '|' || token === '||' || token === '&&')
    return ['missing-command', next, `missing a command before \`${token}\``];
  if (token === ',' && previous?.type === 'command_parameter')
    return ['missing-argument', next, 'missing an argument before `,`'];
  if (previous?.type === 'named_block' || previousOf(node)?.type === 'named_block') {
    return [
      'unexpected-token',
      next,
      `unexpected ${quote(snapshot, next)}: beside \`begin\`, \`process\` or \`end\`, all code must be in such a block`,
    ];
  }
  return [
    'unexpected-token',
    next,
    `unexpected ${quote(snapshot, next)}${previous ? ` after ${quote(snapshot, previous)}` : ''}`,
  ];
}
