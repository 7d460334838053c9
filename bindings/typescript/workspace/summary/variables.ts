// Where variables are read and written, in expressions and by commands.

import { variableName } from '../../syntax/names.js';
import {
  assignedVariables,
  elementsOf,
  fieldOf,
  fieldsOf,
  operatorOf,
  partsOf,
} from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import { memberNameOf, stringOf, valueOf } from '../../syntax/values.js';
import { type Builder, type Mention, partOf, splitScope } from './builder.js';
import type { Call } from './call.js';
import type { CommandRule, CommandRules, NodeRule, NodeRules } from './reader.js';
import { FOREIGN, type Write } from './sites.js';
import { itemOf, sourceOf, sourceOfInput } from './sources.js';
import { keysOf } from './types.js';
import { isCurrentItem } from './variable-values.js';

/** Constants, and what PowerShell sets anew for each block. No script means one of its own. */
const NOBODYS: ReadonlySet<string> = new Set(['null', 'true', 'false', '_', 'psitem', 'this']);

const COMMAND_DRIVE = /^(?:function|alias):/i;

function addWrite(
  builder: Builder,
  variable: Node,
  index: number,
  how: Write['how'],
): Write | undefined {
  const name = variableName(builder.snapshot, variable);
  if (NOBODYS.has(name.toLowerCase()) || COMMAND_DRIVE.test(name)) return undefined;
  const write = builder.writeAt(index, splitScope(name).prefix === 'private' ? 'private' : how);
  builder.written.add(variable);
  builder.siteOf.set(variable, builder.addVariable(variable, name, write));
  return write;
}

const readVariable: NodeRule = (node, { builder }) => {
  if (builder.written.has(node)) return;
  const name = variableName(builder.snapshot, node);
  const { self, input } = builder.frame;
  if (COMMAND_DRIVE.test(name)) {
    builder.addCommand(node, name.replace(COMMAND_DRIVE, ''));
  } else if (!NOBODYS.has(name.toLowerCase())) {
    builder.siteOf.set(node, builder.addVariable(node, name));
  } else if (isCurrentItem(name)) {
    const source = input && sourceOfInput(builder, input);
    if (source) builder.siteOf.set(node, source);
  } else if (self && name.toLowerCase() === 'this') {
    builder.siteOf.set(node, self);
  }
};

const readAssignment: NodeRule = (node, { builder }) => {
  const variables = assignedVariables(node);
  for (const variable of variables) {
    const type =
      variable.parent?.type === 'cast_expression' ? fieldOf(variable.parent, 'type') : undefined;
    const how = type ? 'declare' : operatorOf(node) === '=' ? 'assign' : 'append';
    const write = addWrite(builder, variable, node.end, how);
    if (!write) continue;
    builder.afterwards.push(() => {
      const value = sourceOf(builder, fieldOf(node, 'right'));
      write.source = type ? sourceOf(builder, type) : variables.length > 1 ? itemOf(value) : value;
    });
  }
};

/** A loop's variable, and a parameter. */
function declaration(
  field: string,
  how: Write['how'],
  typeOf: (builder: Builder, node: Node) => Write['source'],
): NodeRule {
  return (node, { builder }) => {
    const variable = fieldOf(node, field);
    const index = (fieldOf(node, 'collection') ?? node).end;
    const write = variable && addWrite(builder, variable, index, how);
    if (!write) return;
    if (how === 'parameter') write.extentStart = node.start;
    builder.afterwards.push(() => (write.source = typeOf(builder, node)));
  };
}

export const VARIABLE_RULES: NodeRules = {
  variable: readVariable,
  splat: readVariable,
  assignment: readAssignment,
  parameter: declaration('name', 'parameter', (builder, node) =>
    sourceOf(builder, fieldsOf(node, 'type').at(-1)),
  ),
  foreach_statement: declaration('variable', 'assign', (builder, node) =>
    itemOf(sourceOf(builder, fieldOf(node, 'collection'))),
  ),

  unary_expression(node, { builder }) {
    const operand = fieldOf(node, 'operand');
    const steps = operatorOf(node) === '++' || operatorOf(node) === '--';
    if (steps && operand?.type === 'variable') addWrite(builder, operand, node.end, 'increment');
  },

  // `$PSCmdlet.GetVariableValue('Name')`, and `….PSVariable.Get('Name')` with its kin
  method_call(node, { builder }) {
    const method = memberNameOf(builder.snapshot, node);
    const owner = memberNameOf(builder.snapshot, fieldOf(node, 'object'));
    const takesName = method === 'getvariablevalue' || owner === 'psvariable';
    const name = takesName && builder.mentionIn(partsOf(fieldOf(node, 'arguments'))[0]);
    if (!name) return;
    builder.addVariable(name, name.name, method === 'set' ? builder.writeAt(node.end) : undefined);
  },

  data_statement(node, { builder }) {
    const name = builder.mentionIn(fieldOf(node, 'name'));
    if (name) builder.addVariable(name, name.name, builder.writeAt(node.end));
  },
};

/** A write to the variable that an argument names. */
export function writeNamed(builder: Builder, argument: Node | undefined, index: number): void {
  const mention = builder.mentionIn(argument);
  if (!mention) return;
  // A `+` appends to what the variable holds.
  const name = mention.name.startsWith('+') ? partOf(mention, 1) : mention;
  builder.addVariable(name, name.name, { ...builder.writeAt(index, 'argument'), source: FOREIGN });
}

/** The prefix that a `-Scope` amounts to. A number counts callers, which the text does not show. */
export function scopePrefix({ snapshot }: Builder, call: Call): string {
  const scope = valueOf(snapshot, call.get('scope'))?.toString().toLowerCase() ?? '0';
  if (scope === 'global' || scope === 'script') return `${scope}:`;
  return /^[1-9]/.test(scope) ? 'script:' : '';
}

const KEY_OF_ITEM = /^\$(?:_|psitem)\.(?:key|name)$/i;

/** Constants, or the keys in `@{ }.GetEnumerator() | % { Set-Variable $_.Key $_.Value }`. */
function namesIn(builder: Builder, list: Node): Mention[] {
  if (list.type !== 'member_expression' || !KEY_OF_ITEM.test(builder.snapshot.textOf(list)))
    return elementsOf(list).flatMap((element) => builder.mentionIn(element) ?? []);
  const entries = builder.frame.input?.at(-1);
  const table = entries?.type === 'method_call' ? fieldOf(entries, 'object') : undefined;
  return table && builder.mayRead(table, 'names') ? keysOf(builder, table) : [];
}

function variableCommand(writes: boolean): CommandRule {
  return {
    shape: { positional: ['name', 'value'], named: ['scope', 'option'], switches: ['valueonly'] },
    read(call, command, { builder }) {
      const names = call.get('name');
      const isPrivate = stringOf(builder.snapshot, call.get('option'))?.toLowerCase() === 'private';
      for (const mention of names ? namesIn(builder, names) : []) {
        const write = writes
          ? builder.writeAt(command.end, isPrivate ? 'private' : 'assign')
          : undefined;
        const prefix = mention.name.includes(':') ? '' : scopePrefix(builder, call);
        builder.addVariable(mention, prefix + mention.name, write);
        if (write)
          builder.afterwards.push(() => (write.source = sourceOf(builder, call.get('value'))));
      }
    },
  };
}

export const VARIABLE_COMMANDS: CommandRules = {
  'set-variable': variableCommand(true),
  'new-variable': variableCommand(true),
  'get-variable': variableCommand(false),
  'clear-variable': variableCommand(false),
  'remove-variable': variableCommand(false),
  'tee-object': {
    shape: { positional: ['filepath'], named: ['variable'], switches: ['append'] },
    read: (call, { end }, { builder }) => writeNamed(builder, call.get('variable'), end),
  },
  'import-localizeddata': {
    shape: { positional: ['bindingvariable|variable'] },
    read: (call, { end }, { builder }) => writeNamed(builder, call.get('bindingvariable'), end),
  },
};
