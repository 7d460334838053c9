// The flow of control and of values in a class's methods. Where it is in doubt, this finds no fault.

import { assignedVariables, childOf, childrenOf, fieldOf, partsOf } from '../tree/navigate.js';
import type { Node, Snapshot } from '../tree/snapshot.js';
import { nameKey, variableName } from '../views/names.js';
import type { Context } from './context.js';
import { quote, type Report } from './report.js';

const BRANCHING = /^(?:block|(?:if|try|switch|do)_statement|(?:elseif|else|catch|finally|switch)_clause|switch_body)$/;

function isEndless(snapshot: Snapshot, loop: Node): boolean {
  const condition = fieldOf(loop, 'condition');
  return !condition || /^(?:\$true|[1-9]\d*)$/i.test(snapshot.textOf(condition));
}

/** Whether control can surely reach the end of a method's body. */
export function canFallThrough(snapshot: Snapshot, body: Node): boolean {
  const nested = [body];
  for (const node of nested) for (const child of node.children) if (BRANCHING.test(child.type)) nested.push(child);

  const known = new Map<Node, boolean>();
  const passes = (node: Node): boolean => known.get(node) ?? (node.type === 'while_statement' || node.type === 'for_statement'
    ? !isEndless(snapshot, node) : !/^(?:return|throw|exit|break|continue)_statement$/.test(node.type));
  for (const node of nested.reverse()) {
    const branches = node.children.filter((child) => known.has(child));
    const cleanUp = childOf(node, 'finally_clause');
    if (node.type === 'block' || node === body) known.set(node, partsOf(node).every(passes));
    else if (node.type === 'if_statement') known.set(node, !childOf(node, 'else_clause') || branches.some(passes));
    else if (node.type === 'switch_body') known.set(node, !branches.some((clause) => childOf(clause, 'default')) || branches.some(passes));
    else if (node.type === 'do_statement') known.set(node, branches.some(passes) && (childOf(node, 'until') !== undefined || !isEndless(snapshot, node)));
    else known.set(node, branches.some((branch) => branch !== cleanUp && passes(branch)) && (!cleanUp || passes(cleanUp)));
  }
  return passes(body);
}

/** The variables that a method may read without assigning them. */
const ALWAYS_SET = new Set(`_ psitem ? args this input true false null foreach switch pscmdlet psboundparameters myinvocation psscriptroot
  pscommandpath lastexitcode error stacktrace outputencoding nestedpromptlevel pwd matches psapplicationoutputencoding`.split(/\s+/));

/** A method sees no variable of the script's: it must assign each one that it reads, and reach properties through `$this`. */
export function checkMethodVariables(snapshot: Snapshot, contexts: Context[], report: Report): void {
  const targets = new Set<Node>();
  const assigned = new Map<Node, Set<string>>();
  const properties = new Map<Node | null, Map<string, Node>>();
  const propertiesOf = (classBody: Node | null): Map<string, Node> => {
    const found = properties.get(classBody) ?? new Map(childrenOf(classBody ?? undefined, 'property_definition')
      .map((property) => [nameKey(variableName(snapshot, fieldOf(property, 'name') ?? property)), property]));
    properties.set(classBody, found);
    return found;
  };

  for (const node of snapshot.nodes) {
    const member = contexts[node.index]?.member;
    if (!member) continue;
    if (node.type === 'assignment') for (const variable of assignedVariables(node)) targets.add(variable);
    const isDataName = node.field === 'name' && node.parent?.type === 'data_statement';
    if (node.type !== 'variable' && node.type !== 'splat' && !isDataName) continue;

    const fullName = isDataName ? snapshot.textOf(node) : variableName(snapshot, node);
    const name = nameKey(fullName);
    if (name === 'this' && childOf(member, 'static')) report('misplaced-this', node, 'a static member has no `$this`');
    if (member.type !== 'method_definition' || ALWAYS_SET.has(name) || name.includes(':') || /^(?:script|global|function|alias):/i.test(fullName)) continue;

    const names = assigned.get(member) ?? new Set();
    assigned.set(member, names);
    const property = propertiesOf(member.parent).get(name);
    const isDeclared = node.field === 'name' ? node.parent?.type !== 'command' : node.field === 'variable';
    if (names.has(name)) continue;
    names.add(name);
    if (property && !isDeclared && name === fullName.toLowerCase()) {
      const owner = childOf(property, 'static') ? `[${snapshot.textOf(fieldOf(member.parent?.parent ?? undefined, 'name') ?? node)}]::` : '$this.';
      report('missing-this', node, `${quote(snapshot, node)} is a property; write \`${owner}${fullName}\``);
    } else if (!isDeclared && !targets.has(node)) {
      report('unassigned-variable', node, `${quote(snapshot, node)} is not assigned in this method; for the script's variable write \`$script:${fullName}\``);
    }
  }
}
