// What PowerShell refuses in well-formed statements.

import {
  argumentsOf,
  childOf,
  childrenOf,
  fieldOf,
  fieldsOf,
  nextOf,
  operatorOf,
  partsOf,
} from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { commandName } from '../commands/commands.js';
import { abbreviates, typeKey, variableName } from '../syntax/names.js';
import { stringOf } from '../syntax/values.js';
import type { Check, Checks, Loop } from './context.js';
import { findRepeats, quote, type Report } from './report.js';

const isReserved = (snapshot: Snapshot, operator: Node): boolean =>
  operator.type === '<' || (operator.type === '>&1' && /^1>&1|&2$/.test(snapshot.textOf(operator)));

/** These are often the cause of a syntax error after them, so they are looked for in a broken tree too. */
export function checkReservedOperators(snapshot: Snapshot, report: Report): void {
  for (const node of snapshot.nodes) {
    if (!isReserved(snapshot, node)) continue;
    const hint =
      node.type === '<' ? '; to compare write `-lt`, and to read a file use Get-Content' : '';
    report(
      'invalid-redirection',
      node,
      `PowerShell reserves ${quote(snapshot, node)} and does not support it${hint}`,
    );
  }
}

const checkRedirections: Check = (node, { snapshot }, report) => {
  const operators = childrenOf(node, 'redirection').flatMap(
    (redirection) => fieldOf(redirection, 'operator') ?? [],
  );
  findRepeats(
    operators.filter((operator) => !isReserved(snapshot, operator)),
    (operator) => snapshot.textOf(operator).replace(/>.*/, '') || '1',
    (operator) => {
      report('invalid-redirection', operator, 'this stream is already redirected');
    },
  );
};

const checkNamedBlocks: Check = (node, { snapshot }, report) => {
  const names = childrenOf(node, 'named_block').flatMap((block) => block.children[0] ?? []);
  findRepeats(
    names,
    ({ type }) => type,
    (name, first) => {
      report(
        'duplicate-clause',
        name,
        `there is already a \`${name.type}\` block on line ${snapshot.lineOf(first.start)}`,
      );
    },
  );
};

const checkFlags =
  (known: string[], workflowOnly: string[]): Check =>
  (node, { snapshot, context, isLegacy }, report) => {
    for (const flag of childrenOf(node, 'command_parameter')) {
      const name = [...known, ...workflowOnly].find((candidate) =>
        abbreviates(snapshot, flag, candidate),
      );
      if (!name)
        report(
          'invalid-flag',
          flag,
          `unknown flag ${quote(snapshot, flag)}; there are ${[...known, ...workflowOnly].map((each) => `-${each}`).join(', ')}`,
        );
      else if (workflowOnly.includes(name) && !(isLegacy && context.isInWorkflow))
        report('needs-workflow', flag, `\`-${name}\` works only in a Windows PowerShell workflow`);
    }
  };

/** A bound on the search for a label, which keeps the checks linear. */
const MOST_LABELS = 100;

function findLoop(
  snapshot: Snapshot,
  innermost: Loop | undefined,
  label: string,
): Loop | undefined {
  let loop = label ? innermost?.labelled : innermost;
  for (let tried = 0; label && loop && tried < MOST_LABELS; tried++, loop = loop.outer?.labelled) {
    if (
      snapshot
        .textOf(fieldOf(loop.node, 'label') ?? loop.node)
        .slice(1)
        .toLowerCase() === label.toLowerCase()
    )
      break;
  }
  return loop;
}

const checkJump: Check = (node, { snapshot, context }, report) => {
  const labelNode = fieldOf(node, 'label');
  const label = labelNode ? stringOf(snapshot, labelNode) : '';
  const loop =
    label === undefined || node.type === 'return_statement'
      ? undefined
      : findLoop(snapshot, context.loop, label);
  if (context.finallyBlock && !(loop && loop.node.start > context.finallyBlock.start)) {
    report(
      'leaves-finally',
      node.children[0] ?? node,
      `\`${node.children[0]?.type ?? ''}\` cannot leave a \`finally\` block`,
    );
  } else if (labelNode && label && !loop && context.member) {
    report(
      'unknown-label',
      labelNode,
      `no loop in this method has the label ${quote(snapshot, labelNode)}`,
    );
  }
};

const MODULE_KEYS = /^(?:modulename|moduleversion|requiredversion|maximumversion|guid)$/i;

/** A hashtable that names a module, in `using module` or `#Requires -Modules`. */
export function isModuleSpecification(snapshot: Snapshot, hashtable: Node): boolean {
  const keys = childrenOf(hashtable, 'hash_entry').map(
    (entry) => stringOf(snapshot, fieldOf(entry, 'key')) ?? '',
  );
  return (
    keys.every((key) => MODULE_KEYS.test(key)) &&
    keys.some((key) => /name$/i.test(key)) &&
    keys.some((key) => /version$/i.test(key))
  );
}

export const MODULE_SPECIFICATION =
  "a module's hashtable needs ModuleName and a version, and may have only ModuleVersion, RequiredVersion, MaximumVersion and GUID";

const NAMESPACE = /^[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{Pc}\p{Mn}\p{Mc}\p{Cf}]*\n?$/u;

function checkDataCommand(
  snapshot: Snapshot,
  command: Node,
  dataStatement: Node,
  report: Report,
): void {
  const listed = partsOf(dataStatement)
    .filter((part) => !part.field && part.type !== 'command_parameter')
    .map((part) => stringOf(snapshot, part));
  const name = commandName(snapshot, command)?.toLowerCase();
  if (
    listed.includes(undefined) ||
    [...listed, 'ConvertFrom-StringData'].some((allowed) => allowed?.toLowerCase() === name)
  )
    return;
  report(
    'not-allowed-in-data',
    command,
    `a \`data\` block may run ${quote(snapshot, fieldOf(command, 'name') ?? command)} only if -SupportedCommand lists it`,
  );
}

const refuseInData: Check = (node, { snapshot, context }, report) => {
  if (context.dataStatement)
    report(
      'not-allowed-in-data',
      node,
      `a \`data\` block holds only literals, and cannot have ${quote(snapshot, node)}`,
    );
};

export const DATA_CHECKS: Checks = Object.fromEntries(
  [
    'assignment',
    'method_call',
    'member_expression',
    'index_expression',
    'script_block',
    'function_definition',
    'redirection',
    'try_statement',
    'for_statement',
    'foreach_statement',
    'while_statement',
    'do_statement',
    'switch_statement',
    'trap_statement',
    'throw_statement',
  ].map((type) => [type, refuseInData]),
);

export const STATEMENT_CHECKS: Checks = {
  program: checkNamedBlocks,
  script_block: checkNamedBlocks,
  redirected_expression: checkRedirections,
  break_statement: checkJump,
  continue_statement: checkJump,
  return_statement: checkJump,
  foreach_statement: checkFlags([], ['Parallel', 'ThrottleLimit']),
  switch_statement: checkFlags(
    ['Regex', 'Wildcard', 'Exact', 'CaseSensitive', 'File'],
    ['Parallel'],
  ),

  command(node, site, report) {
    const { snapshot, context } = site;
    checkRedirections(node, site, report);
    if (context.dataStatement) checkDataCommand(snapshot, node, context.dataStatement, report);
    const name = fieldOf(node, 'name');
    const startsStatement =
      !operatorOf(node) &&
      /^(?:program|block|script_block|subexpression|array_expression|assignment|hash_entry)$/.test(
        node.parent?.type ?? '',
      );
    if (
      name &&
      startsStatement &&
      !context.isInWorkflow &&
      /^(?:parallel|sequence)$/i.test(snapshot.textOf(name)) &&
      argumentsOf(node).length
    ) {
      report(
        'needs-workflow',
        name,
        `${quote(snapshot, name)} works only in a Windows PowerShell workflow`,
      );
    }
  },

  switch_body(node, { snapshot }, report) {
    findRepeats(
      childrenOf(node, 'switch_clause'),
      (clause) => childOf(clause, 'default')?.type,
      (clause, first) => {
        report(
          'duplicate-clause',
          clause.children[0] ?? clause,
          `there is already a \`default\` clause on line ${snapshot.lineOf(first.start)}`,
        );
      },
    );
  },

  try_statement(node, { snapshot }, report) {
    const clauses = childrenOf(node, 'catch_clause');
    const catchAll = clauses.slice(0, -1).find((clause) => !fieldOf(clause, 'type'));
    if (catchAll)
      report(
        'misplaced-catch',
        nextOf(catchAll)?.children[0] ?? catchAll,
        'no `catch` can follow the one without a type',
      );
    findRepeats(
      clauses.flatMap((clause) => fieldsOf(clause, 'type')),
      (type) => typeKey(snapshot, type) || undefined,
      (type, first) => {
        if (type.parent !== first.parent)
          report(
            'misplaced-catch',
            type,
            `${quote(snapshot, type)} is already caught on line ${snapshot.lineOf(first.start)}`,
          );
      },
    );
  },

  function_definition(node, _, report) {
    const block = childOf(fieldOf(node, 'body'), 'param_block');
    if (block && childOf(fieldOf(node, 'parameters'), 'parameter')) {
      report(
        'duplicate-parameter',
        childOf(block, 'param') ?? block,
        'a function with parameters after its name cannot also have a `param` block',
      );
    }
  },

  parameter_list(node, { snapshot }, report) {
    const parameters = childrenOf(node, 'parameter');
    findRepeats(
      parameters.flatMap((parameter) => fieldOf(parameter, 'name') ?? []),
      (name) => variableName(snapshot, name),
      (name, first) => {
        report(
          'duplicate-parameter',
          name,
          `the parameter ${quote(snapshot, name)} is already on line ${snapshot.lineOf(first.start)}`,
        );
      },
    );
    for (const type of parameters.flatMap((parameter) => fieldsOf(parameter, 'type'))) {
      if (/^(?:void|ordered)$/.test(typeKey(snapshot, type)))
        report('invalid-type', type, `a parameter cannot have the type ${quote(snapshot, type)}`);
    }
  },

  using_statement(node, { snapshot }, report) {
    const name = fieldOf(node, 'name');
    const value = stringOf(snapshot, name);
    const alias = fieldOf(node, 'alias');
    if (!name || (alias && alias.type !== 'hashtable')) {
      report(
        'invalid-using',
        node,
        'PowerShell reserves `using` with an alias and does not support it',
      );
    } else if (
      childOf(node, 'namespace') &&
      value?.split('.').every((part) => NAMESPACE.test(part)) === false
    ) {
      report('invalid-using', name, `${quote(snapshot, name)} is not the name of a namespace`);
    } else if (childOf(node, 'module') && /[*?]|\[.*\]/.test(value ?? '')) {
      report('invalid-using', name, "a module's name cannot have wildcards");
    } else if (name.type === 'hashtable' && !isModuleSpecification(snapshot, name)) {
      report('invalid-using', name, MODULE_SPECIFICATION);
    }
  },

  configuration_definition(node, { snapshot }, report) {
    const name = fieldOf(node, 'name');
    if (
      name &&
      (name.type === 'number' ||
        !/^[a-z][\w./-]*\n?$/i.test(stringOf(snapshot, name) ?? 'computed'))
    ) {
      report(
        'invalid-configuration',
        name,
        "a configuration's name starts with a letter, and has only ASCII letters, digits and `_ . / -`",
      );
    }
  },
};
