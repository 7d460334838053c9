// The flags of `foreach` and `switch`, and the syntax that only a workflow has.

import { abbreviates } from '../../syntax/names.js';
import { argumentsOf, childrenOf, fieldOf, operatorOf } from '../../syntax/navigate.js';
import { STATEMENT_LISTS } from '../../syntax/node.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import { contextOf } from '../context.js';
import { quote } from '../report.js';
import { type Check, type Topic, topic } from '../topic.js';

const ONLY_IN_WORKFLOW = 'works only in a Windows PowerShell workflow';

function flagCheck(everywhere: string[], workflowOnly: string[]): Check {
  const names = [...everywhere, ...workflowOnly];
  return (node, { snapshot, isLegacy }, report) => {
    for (const flag of childrenOf(node, 'command_parameter')) {
      const name = names.find((candidate) => abbreviates(snapshot, flag, candidate));
      if (!name) {
        const known = names.map((each) => `-${each}`).join(', ');
        report('invalid-flag', flag, `unknown flag ${quote(snapshot, flag)}; there are ${known}`);
      } else if (workflowOnly.includes(name)) {
        const isAllowed = isLegacy && contextOf(snapshot, node).isInWorkflow;
        if (!isAllowed) report('needs-workflow', flag, `\`-${name}\` ${ONLY_IN_WORKFLOW}`);
      }
    }
  };
}

const checkFlags = topic({
  wide: {
    foreach_statement: flagCheck([], ['Parallel', 'ThrottleLimit']),
    switch_statement: flagCheck(
      ['Regex', 'Wildcard', 'Exact', 'CaseSensitive', 'File'],
      ['Parallel'],
    ),
  },
});

function startsStatement(command: Node): boolean {
  const holder = command.parent?.type;
  const holdsStatement =
    STATEMENT_LISTS.has(holder) || holder === 'assignment' || holder === 'hash_entry';
  return holdsStatement && !operatorOf(command);
}

const WORKFLOW_KEYWORDS = new Survey({
  command(command: Node, snapshot: Snapshot) {
    const name = fieldOf(command, 'name');
    const isKeyword = name && /^(?:parallel|sequence)$/i.test(snapshot.textOf(name));
    return isKeyword && startsStatement(command) && argumentsOf(command).length ? name : undefined;
  },
});

export const checkWorkflowSyntax: Topic = (subject, report) => {
  const { snapshot } = subject;
  checkFlags(subject, report);
  for (const keyword of WORKFLOW_KEYWORDS.of(snapshot)) {
    if (contextOf(snapshot, keyword).isInWorkflow) continue;
    report('needs-workflow', keyword, `${quote(snapshot, keyword)} ${ONLY_IN_WORKFLOW}`);
  }
};
