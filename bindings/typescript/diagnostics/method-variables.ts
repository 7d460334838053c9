// Variables in a class's methods. Where it is in doubt, this finds no fault.

import { assignedVariables, childOf, childrenOf, fieldOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { nameKey, variableName } from '../syntax/names.js';
import type { Context } from './context.js';
import { quote, type Report } from './report.js';

const MAY_SKIP_BODY = /^(?:if|try|switch|while|for|foreach)_statement$/;
const JUMP = /^(?:return|throw|exit|break|continue)_statement$/;

/** For each node, the innermost statement that may finish without running it. */
function findBranchings({ nodes }: Snapshot): (Node | undefined)[] {
  const found: (Node | undefined)[] = [];
  for (const { type, field, parent } of nodes) {
    const isBranch =
      parent &&
      MAY_SKIP_BODY.test(parent.type) &&
      (field === 'body' || /^(?:elseif|else|catch)_clause$/.test(type));
    found.push(isBranch ? parent : found[parent?.index ?? 0]);
  }
  return found;
}

/** The variables that a method may read without assigning them. */
const ALWAYS_SET = new Set(
  `_ psitem ? args this input true false null foreach switch pscmdlet psboundparameters myinvocation psscriptroot
  pscommandpath lastexitcode error stacktrace outputencoding nestedpromptlevel pwd matches psapplicationoutputencoding`.split(
    /\s+/,
  ),
);

/** A method sees no variable of the script's: it must assign each one that it reads, and reach properties through `$this`. */
export function checkMethodVariables(
  snapshot: Snapshot,
  contexts: Context[],
  report: Report,
): void {
  const targets = new Set<Node>();
  /** By method and name: the statement that holds a variable's only assignment in a branch, if one does. */
  const assigned = new Map<Node, Map<string, Node | undefined>>();
  let branchings: (Node | undefined)[] | undefined;
  let lastJump = -1;
  const properties = new Map<Node | null, Map<string, Node>>();
  const propertiesOf = (classBody: Node | null): Map<string, Node> => {
    const found =
      properties.get(classBody) ??
      new Map(
        childrenOf(classBody ?? undefined, 'property_definition').map((property) => [
          nameKey(variableName(snapshot, fieldOf(property, 'name') ?? property)),
          property,
        ]),
      );
    properties.set(classBody, found);
    return found;
  };

  for (const node of snapshot.nodes) {
    const member = contexts[node.index]?.member;
    if (!member) continue;
    if (JUMP.test(node.type)) lastJump = node.start;
    if (node.type === 'assignment')
      for (const variable of assignedVariables(node)) targets.add(variable);
    const isDataName = node.field === 'name' && node.parent?.type === 'data_statement';
    if (node.type !== 'variable' && node.type !== 'splat' && !isDataName) continue;

    const fullName = isDataName ? snapshot.textOf(node) : variableName(snapshot, node);
    const name = nameKey(fullName);
    if (name === 'this' && childOf(member, 'static'))
      report('misplaced-this', node, 'a static member has no `$this`');
    if (
      member.type !== 'method_definition' ||
      ALWAYS_SET.has(name) ||
      name.includes(':') ||
      /^(?:script|global|function|alias|using):/i.test(fullName)
    )
      continue;

    const names = assigned.get(member) ?? new Map<string, Node | undefined>();
    assigned.set(member, names);
    const property = propertiesOf(member.parent).get(name);
    const isDeclared =
      node.field === 'name' ? node.parent?.type !== 'command' : node.field === 'variable';
    const isSet = isDeclared || targets.has(node);
    if (names.has(name)) {
      const branching = names.get(name);
      if (!branching || (!isSet && node.start < branching.end)) continue;
      names.set(name, undefined);
      if (!isSet && lastJump < branching.start) {
        report(
          'unassigned-variable',
          node,
          `${quote(snapshot, node)} is assigned only in a branch of line ${snapshot.lineOf(branching.start)}; assign it before that`,
        );
      }
      continue;
    }
    names.set(name, isSet ? (branchings ??= findBranchings(snapshot))[node.index] : undefined);
    if (property && !isDeclared && name === fullName.toLowerCase()) {
      const owner = childOf(property, 'static')
        ? `[${snapshot.textOf(fieldOf(member.parent?.parent ?? undefined, 'name') ?? node)}]::`
        : '$this.';
      report(
        'missing-this',
        node,
        `${quote(snapshot, node)} is a property; write \`${owner}${fullName}\``,
      );
    } else if (!isSet) {
      report(
        'unassigned-variable',
        node,
        `${quote(snapshot, node)} is not assigned in this method; for the script's variable write \`$script:${fullName}\``,
      );
    }
  }
}
