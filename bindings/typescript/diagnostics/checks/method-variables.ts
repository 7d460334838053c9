// A method sees no variable of the script's: it must assign each one that it reads, and reach
// properties through `$this`. Where it is in doubt, this finds no fault.

import { Inherited } from '../../syntax/inherited.js';
import { nameKey, variableName } from '../../syntax/names.js';
import {
  assignedVariables,
  childOf,
  childrenOf,
  fieldOf,
  isFieldOf,
  isOneOf,
} from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import { leavesMember } from '../context.js';
import { quote, type Report } from '../report.js';
import type { Topic } from '../topic.js';
import { isJump } from './flow.js';

/** The variables that a method may read without assigning them. */
const ALWAYS_SET: ReadonlySet<string> = new Set(
  `_ psitem ? args this input true false null foreach switch pscmdlet psboundparameters myinvocation
  psscriptroot pscommandpath lastexitcode error stacktrace outputencoding nestedpromptlevel pwd
  matches psapplicationoutputencoding`.split(/\s+/),
);

const OUTER_SCOPE = /^(?:script|global|function|alias|using):/i;

const maySkipBody = isOneOf(
  'if_statement',
  'try_statement',
  'switch_statement',
  'while_statement',
  'for_statement',
  'foreach_statement',
);
const isLaterClause = isOneOf('elseif_clause', 'else_clause', 'catch_clause');

/** The innermost statement of the member that may finish without running a node. */
const BRANCHING = new Inherited<Node | undefined>(undefined, (node, outer) => {
  if (leavesMember(node)) return undefined;
  const isBranch = maySkipBody(node.parent) && (node.field === 'body' || isLaterClause(node));
  return isBranch ? (node.parent as Node) : outer;
});

interface Use {
  node: Node;
  fullName: string;
  name: string;
  /** As a parameter, a loop's variable or a `data` block. */
  isDeclared: boolean;
  isSet: boolean;
  /** The last `return`, `throw` or the like before it. */
  lastJump: Node | undefined;
}

/** The variables in a member's own code. */
function usesIn(snapshot: Snapshot, member: Node): Use[] {
  const uses: Use[] = [];
  const targets = new Set<Node>();
  let lastJump: Node | undefined;
  for (let index = member.index + 1; index < member.index + member.size;) {
    const node = snapshot.nodes[index] as Node;
    // PowerShell does not look at the variables in a call of `base`.
    index += leavesMember(node) || node.type === 'base_call' ? node.size : 1;
    if (isJump(node)) lastJump = node;
    if (node.type === 'assignment') for (const each of assignedVariables(node)) targets.add(each);
    const isDataName = isFieldOf(node, 'data_statement', 'name');
    if (node.type !== 'variable' && node.type !== 'splat' && !isDataName) continue;

    const fullName = isDataName ? snapshot.textOf(node) : variableName(snapshot, node);
    const isDeclared =
      node.field === 'name' ? node.parent?.type !== 'command' : node.field === 'variable';
    const isSet = isDeclared || targets.has(node);
    uses.push({ node, fullName, name: nameKey(fullName), isDeclared, isSet, lastJump });
  }
  return uses;
}

function isMethodsOwn({ name, fullName }: Use): boolean {
  return !ALWAYS_SET.has(name) && !name.includes(':') && !OUTER_SCOPE.test(fullName);
}

interface Findings {
  member: Node;
  /** `$this` in a static member. */
  strayThis: Node[];
  firstUses: Use[];
  /** Reads after the statement in one branch of which the only assignment stands. */
  lateReads: { node: Node; branching: Node }[];
}

function examine(member: Node, snapshot: Snapshot): Findings {
  const uses = usesIn(snapshot, member);
  const strayThis = childOf(member, 'static') ? uses.filter(({ name }) => name === 'this') : [];
  const findings: Findings = {
    member,
    strayThis: strayThis.map(({ node }) => node),
    firstUses: [],
    lateReads: [],
  };
  if (member.type !== 'method_definition') return findings;

  /** For each variable so far, the statement that holds its only assignment in a branch. */
  const branchings = new Map<string, Node | undefined>();
  for (const use of uses.filter(isMethodsOwn)) {
    const { node, name, isSet, lastJump } = use;
    if (!branchings.has(name)) {
      branchings.set(name, isSet ? BRANCHING.at(snapshot, node) : undefined);
      findings.firstUses.push(use);
      continue;
    }
    const branching = branchings.get(name);
    if (!branching || (!isSet && node.start < branching.end)) continue;
    branchings.set(name, undefined);
    const otherBranchesMayLeave = lastJump && lastJump.start >= branching.start;
    if (!isSet && !otherBranchesMayLeave) findings.lateReads.push({ node, branching });
  }
  return findings;
}

const MEMBERS = new Survey({ method_definition: examine, property_definition: examine });

function propertiesOf(snapshot: Snapshot, classBody: Node | null): Map<string, Node> {
  const keyOf = (property: Node): string =>
    nameKey(variableName(snapshot, fieldOf(property, 'name') ?? property));
  return new Map(childrenOf(classBody, 'property_definition').map((each) => [keyOf(each), each]));
}

function checkFirstUse(
  snapshot: Snapshot,
  use: Use,
  property: Node | undefined,
  report: Report,
): void {
  const { node, fullName, name, isDeclared, isSet } = use;
  const hasScope = name !== fullName.toLowerCase();
  if (property && !isDeclared && !hasScope) {
    const className = snapshot.textOf(fieldOf(property.parent?.parent, 'name') ?? node);
    const owner = childOf(property, 'static') ? `[${className}]::` : '$this.';
    report(
      'missing-this',
      node,
      `${quote(snapshot, node)} is a property; write \`${owner}${fullName}\``,
    );
  } else if (!isSet) {
    const advice = `for the script's variable write \`$script:${fullName}\``;
    const message = `${quote(snapshot, node)} is not assigned in this method; ${advice}`;
    report('unassigned-variable', node, message);
  }
}

export const checkMethodVariables: Topic = ({ snapshot }, report) => {
  const propertiesByClass = new Map<Node | null, Map<string, Node>>();
  for (const { member, strayThis, firstUses, lateReads } of MEMBERS.of(snapshot)) {
    const properties =
      propertiesByClass.get(member.parent) ?? propertiesOf(snapshot, member.parent);
    propertiesByClass.set(member.parent, properties);
    for (const node of strayThis) report('misplaced-this', node, 'a static member has no `$this`');
    for (const use of firstUses) checkFirstUse(snapshot, use, properties.get(use.name), report);
    for (const { node, branching } of lateReads) {
      const fault = `is assigned only in a branch of line ${snapshot.lineOf(branching.start)}`;
      report(
        'unassigned-variable',
        node,
        `${quote(snapshot, node)} ${fault}; assign it before that`,
      );
    }
  }
};
