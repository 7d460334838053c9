// Syntax errors that the grammar lets pass. docs/differences.md says why for each.

import { hasLineEnd } from '../text/characters.js';
import { childOf, fieldOf, nextOf, partsOf, previousOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { isConstructor } from '../navigation/symbols.js';
import type { Check, Checks } from './context.js';
import { quote, type Report } from './report.js';

/** The keywords, besides those of definitions, before which PowerShell takes a type for a misplaced attribute. */
const IDLE_KEYWORD =
  /^(?:begin|process|end|clean|dynamicparam|param|else|elseif|catch|finally|until|in|default|public|private|static|hidden|base|interface|namespace|module|type|assembly|command)$/i;

const textBetween = (snapshot: Snapshot, first: Node, second: Node): string =>
  snapshot.text.slice(first.end, second.start);

/** `[ Flags()]` is an attribute in an expression, but not at the start of a statement. */
const checkDefinitionAttribute: Check = (node, { snapshot }, report) => {
  const first = node.children[0];
  if (first?.type === 'attribute' && /\s/.test(snapshot.text.charAt(first.start + 1))) {
    report(
      'misplaced-type',
      first,
      "before a definition, an attribute's name must follow its `[` directly",
    );
  }
};

/** The last statement of a chain of assignments. */
function innermostValue(entry: Node): Node | undefined {
  let value = fieldOf(entry, 'value');
  while (value?.type === 'assignment') value = fieldOf(value, 'right');
  return value;
}

export const LENIENCY_CHECKS: Checks = {
  array_literal(node, { context }, report) {
    const comma = childOf(node, ',');
    const isCommandArgument = node.field === 'argument' || node.parent?.type === 'bound_parameter';
    if (context.isCommaSeparator && comma && !isCommandArgument) {
      report(
        'misplaced-comma',
        comma,
        'among arguments and parameters a comma cannot make an array; put the array in parentheses',
      );
    }
  },

  type_literal(node, { snapshot }, report) {
    const next = /^(?:program|block|script_block|subexpression|array_expression)$/.test(
      node.parent?.type ?? '',
    )
      ? nextOf(node)
      : undefined;
    if (!next || /\s/.test(snapshot.text.charAt(node.start + 1))) return;
    let first = next;
    while (first.children[0]) first = first.children[0];
    if (
      /^(?:class|enum|configuration)_definition$/.test(next.type) ||
      (first.type === 'command_name' && IDLE_KEYWORD.test(snapshot.textOf(first)))
    ) {
      report(
        'misplaced-type',
        node,
        `PowerShell reads this type as part of the ${quote(snapshot, first)} statement below; put a \`;\` after it`,
      );
    }
  },

  class_definition: checkDefinitionAttribute,
  enum_definition: checkDefinitionAttribute,

  hash_entry(node, { snapshot }, report) {
    const next = nextOf(node);
    if (next?.type !== 'hash_entry') return;
    const value = innermostValue(node);
    if (!hasLineEnd(textBetween(snapshot, node, next))) {
      report('missing-separator', next, 'missing a `;` or a new line before this entry');
    } else if (value?.type === 'try_statement' && !childOf(value, 'finally_clause')) {
      report(
        'missing-separator',
        next,
        'a `try` without `finally` takes the newline after it; end that entry with a `;`',
      );
    }
  },

  base_call(node, { snapshot }, report) {
    if (node.parent && (!isConstructor(snapshot, node.parent) || childOf(node.parent, 'static'))) {
      report('misplaced-base-call', node, 'only an instance constructor can call `base`');
    }
  },

  number(node, { snapshot }, report) {
    if (!/[?:]/.test(snapshot.text.charAt(node.end))) return;
    let first = node;
    while (
      first.parent?.start === node.start &&
      first.parent.type !== 'hash_entry' &&
      first.field !== 'default'
    )
      first = first.parent;
    if (
      first.parent?.type === 'argument_list' ||
      /^(?:default|index|key)$/.test(first.field ?? '')
    ) {
      report(
        'unexpected-token',
        node,
        `at the start of an expression a number must not touch \`${snapshot.text.charAt(node.end)}\`; put a blank between them`,
      );
    }
  },

  using_statement(node, _, report) {
    for (const name of partsOf(node)) {
      if (
        name.type !== 'hashtable' &&
        name.children.some(({ type }) => type === 'variable' || type === 'subexpression')
      ) {
        report('invalid-using', name, 'the name in a `using` statement must be a constant');
      }
    }
  },
};

/** Whether a newline that no backtick continues stands between a token and the sibling before it. */
export function followsNewline(snapshot: Snapshot, token: Node): boolean {
  const pieces = token.parent?.children.slice(previousOf(token)?.place, token.place + 1) ?? [];
  return pieces.some(
    (piece, i) => i > 0 && hasLineEnd(snapshot.text.slice(pieces[i - 1]?.end, piece.start)),
  );
}

const isInterpolation = (node: Node): boolean =>
  node.type === 'subexpression' &&
  /^(?:expandable_(?:here_)?string|bareword|command_name)$/.test(node.parent?.type ?? '');

/** PowerShell applies the line's offset in the script to the text of the `$( )`. Now and then there is a pipe there too. */
function findsAnotherPipe({ text }: Snapshot, interpolation: Node, pipe: Node): boolean {
  const from = previousOf(pipe)?.end ?? 0;
  const lineStart = from + (/^[^\r\n]*\r?\n?/.exec(text.slice(from, pipe.start))?.[0].length ?? 0);
  return /^(?:[ \t]*#.*\r?\n)*[ \t]*\|/.test(
    text.slice(interpolation.start + lineStart, interpolation.end),
  );
}

/** In a string's `$( )`, PowerShell looks for a line's leading pipe in the wrong place. */
export function checkInterpolatedPipes(snapshot: Snapshot, report: Report): void {
  const open: Node[] = [];
  for (const node of snapshot.nodes) {
    while ((open.at(-1)?.end ?? Infinity) <= node.start) open.pop();
    if (isInterpolation(node)) open.push(node);
    const holder = open.at(-1);
    if (
      holder &&
      (node.type === '|' || node.type === '||') &&
      followsNewline(snapshot, node) &&
      !findsAnotherPipe(snapshot, holder, node)
    ) {
      report(
        'missing-command',
        node,
        `inside a string's \`$( )\`, PowerShell does not let \`${node.type}\` start a line; move it to the end of the line before`,
      );
    }
  }
}

/** PowerShell finds the end of a string's `$( )` by counting parentheses, in strings and comments too. */
export function checkInterpolations(snapshot: Snapshot, report: Report): void {
  const inside = snapshot.nodes.filter(isInterpolation);
  if (!inside.length) return;

  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of snapshot.text.matchAll(/[()]/g)) {
    if (bracket === '(') open.push(index);
    else closers.set(open.pop() ?? -1, index);
  }
  let reportedUpTo = 0;
  for (const node of inside) {
    const closer = closers.get(node.start + 1) ?? Infinity;
    if (node.start < reportedUpTo || closer === node.end - 1) continue;
    reportedUpTo = node.end;
    // If the count ends later in the same string, PowerShell accepts it, and may run what the tree has as text.
    const isAccepted = closer >= node.end && closer < (node.parent?.end ?? 0);
    report(
      isAccepted ? 'read-otherwise' : 'unbalanced-interpolation',
      node,
      'in a string, PowerShell ends `$( )` by counting every parenthesis, quoted or not; balance them, or use a variable',
    );
  }
}
