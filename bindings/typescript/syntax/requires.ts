// `#Requires` directives. PowerShell reads the text after the `#` as a command, and so does this.

import type { Span } from '../text/ranges.js';
import { argumentsOf, elementsOf, fieldOf } from './navigate.js';
import type { Node, Snapshot } from './snapshot.js';
import { parameterName } from './names.js';
import { stringOf } from './values.js';

/** Parses a piece of text by itself. */
export type FragmentParser = (text: string) => Snapshot;

export interface Requirement {
  /** Undefined for an argument that follows no parameter. */
  parameter: Node | undefined;
  value: Node | undefined;
}

export interface Directive {
  node: Node;
  fragment: Snapshot;
  command: Node | undefined;
  requirements: Requirement[];
  /** Where a span of `fragment` is in the script. */
  locate(span: Span): Span;
}

export function directives(snapshot: Snapshot, parseFragment: FragmentParser): Directive[] {
  const isDirective = (node: Node): boolean =>
    node.type === 'requires_directive' ||
    (node.type === 'comment' &&
      /^#requires/i.test(snapshot.text.slice(node.start, node.start + 9)));
  const found: Directive[] = [];
  let [stringEnd, hereStringEnd] = [0, 0];
  for (const node of snapshot.nodes) {
    // In a string's `$( )` it is only a comment. In a here-string's too, but the grammar heeds a proposal there.
    if (node.type === 'expandable_string') stringEnd = Math.max(stringEnd, node.end);
    if (node.type === 'expandable_here_string') hereStringEnd = Math.max(hereStringEnd, node.end);
    if (node.start < stringEnd || !isDirective(node)) continue;
    const offset = node.start + 1;
    const fragment = parseFragment(snapshot.text.slice(offset, node.end));
    const command = fragment.nodes.find(({ type, start }) => type === 'command' && start === 0);
    const directive: Directive = {
      node,
      fragment,
      command,
      requirements: command ? requirementsOf(command) : [],
      locate: ({ start, end }) => ({ start: start + offset, end: end + offset }),
    };
    if (
      node.start >= hereStringEnd ||
      directive.requirements.some((requirement) => proposalOf(directive, requirement))
    ) {
      found.push(directive);
    }
  }
  return found;
}

function requirementsOf(command: Node): Requirement[] {
  const found: Requirement[] = [];
  for (const argument of argumentsOf(command)) {
    const last = found.at(-1);
    if (argument.type === 'bound_parameter')
      found.push({ parameter: fieldOf(argument, 'name'), value: fieldOf(argument, 'value') });
    else if (argument.type === 'command_parameter')
      found.push({ parameter: argument, value: undefined });
    else if (last && !last.value) last.value = argument;
    else found.push({ parameter: undefined, value: argument });
  }
  return found;
}

export type Proposal = 'LineContinuation' | 'Semicolon';

/** The proposal that a requirement switches on, if any. */
export function proposalOf(
  { fragment }: Directive,
  { parameter, value }: Requirement,
): Proposal | undefined {
  if (!parameter || !value) return undefined;
  const settings = elementsOf(value).map((word) =>
    `${parameterName(fragment, parameter)} ${stringOf(fragment, word) ?? ''}`.toLowerCase(),
  );
  if (settings.includes('optionalfeature linecontinuation')) return 'LineContinuation';
  return settings.includes('commandtermination semicolon') ? 'Semicolon' : undefined;
}
