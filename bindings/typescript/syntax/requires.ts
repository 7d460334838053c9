// `#Requires` directives. PowerShell reads the text after the `#` as a command, and so does this.

import type { Span } from '../text/ranges.js';
import { argumentsOf, elementsOf, fieldOf } from './navigate.js';
import type { Node, Snapshot } from './snapshot.js';
import { Inherited } from './inherited.js';
import { Survey } from './survey.js';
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

/** The kinds of string whose `$( )` a node is in. */
const STRINGS_AROUND = new Inherited({ string: false, hereString: false }, ({ type }, outer) => {
  if (type === 'expandable_string') return { ...outer, string: true };
  return type === 'expandable_here_string' ? { ...outer, hereString: true } : outer;
});

const DIRECTIVE_START = '#requires';

interface Given {
  snapshot: Snapshot;
  parseFragment: FragmentParser;
}

function directiveAt(node: Node, { snapshot, parseFragment }: Given): Directive | undefined {
  const start = snapshot.text.slice(node.start, node.start + DIRECTIVE_START.length);
  if (node.type === 'comment' && start.toLowerCase() !== DIRECTIVE_START) return undefined;
  // In a string's `$( )` it is only a comment.
  const around = STRINGS_AROUND.at(snapshot, node);
  if (around.string) return undefined;

  const fragment = parseFragment(snapshot.text.slice(node.start + 1, node.end));
  const command = fragment.ofType('command').find((candidate) => candidate.start === 0);
  const directive: Directive = {
    node,
    fragment,
    command,
    requirements: command ? requirementsOf(command) : [],
    locate: (span) => ({ start: node.start + 1 + span.start, end: node.start + 1 + span.end }),
  };
  // In a here-string's too, but the grammar heeds a proposal there.
  const isHeeded = (requirement: Requirement): unknown => proposalOf(directive, requirement);
  return around.hereString && !directive.requirements.some(isHeeded) ? undefined : directive;
}

const DIRECTIVES = new Survey({ requires_directive: directiveAt, comment: directiveAt });

export function directives(snapshot: Snapshot, parseFragment: FragmentParser): Directive[] {
  return DIRECTIVES.of(snapshot, { snapshot, parseFragment });
}

function requirementsOf(command: Node): Requirement[] {
  const found: Requirement[] = [];
  for (const argument of argumentsOf(command)) {
    const last = found.at(-1);
    if (argument.type === 'bound_parameter') {
      found.push({ parameter: fieldOf(argument, 'name'), value: fieldOf(argument, 'value') });
    } else if (argument.type === 'command_parameter') {
      found.push({ parameter: argument, value: undefined });
    } else if (last && !last.value) {
      last.value = argument;
    } else {
      found.push({ parameter: undefined, value: argument });
    }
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
