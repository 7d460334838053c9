// Functions and aliases, and the places where something other than a call names them.

import { attributeKey, variableName } from '../../syntax/names.js';
import {
  childOf,
  childrenOf,
  elementsOf,
  fieldOf,
  isPart,
  isTrivia,
  partsOf,
} from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import { type Builder, partOf, spanOf, splitScope } from './builder.js';
import type { Shape } from './call.js';
import { GET_COMMAND } from './callees.js';
import type { CommandRule, CommandRules, NodeRule, NodeRules } from './reader.js';
import type { Callable, CommandSite, Scope } from './sites.js';
import { sourceOf } from './sources.js';
import { scopePrefix } from './variables.js';

const PARAMETER_HELP = /^([ \t]*(?:<?#+[ \t]*)?\.parameter[ \t]+[-$]?)([\p{L}\p{Nd}_]+)/gimu;

/** The comments right above a definition. */
function commentsAbove({ parent, place }: Node): Node[] {
  let first = place;
  while (parent?.children[first - 1]?.type === 'comment') first--;
  return parent?.children.slice(first, place) ?? [];
}

/** The comments in a body, but for those that belong to a function in it. */
function commentsIn(body: Node | undefined): Node[] {
  const functions = childrenOf(body, 'function_definition');
  const taken = new Set(
    functions.flatMap((each) =>
      each.place > 1 || body?.type !== 'program' ? commentsAbove(each) : [],
    ),
  );
  const holders = [body, childOf(body, 'param_block')];
  return holders.flatMap(
    (holder) => holder?.children.filter((each) => isTrivia(each) && !taken.has(each)) ?? [],
  );
}

/** `.PARAMETER Name` */
function readHelp(builder: Builder, comments: Node[], scope: Scope): void {
  for (const comment of comments) {
    for (const { 1: lead = '', 2: name = '', index } of builder.snapshot
      .textOf(comment)
      .matchAll(PARAMETER_HELP)) {
      const start = comment.start + index + lead.length;
      builder.addParameterMention({ name, start, end: start + name.length }, scope);
    }
  }
}

function attributeArguments({ snapshot }: Builder, body: Node | undefined, key: string): Node[] {
  return childrenOf(childOf(body, 'param_block'), 'attribute')
    .filter((attribute) => attributeKey(snapshot, attribute) === key)
    .flatMap((attribute) => partsOf(fieldOf(attribute, 'arguments')));
}

function readResults(builder: Builder, body: Node | undefined, { results }: Callable): void {
  const lastStatement = body?.children.findLast(isPart);
  const last =
    lastStatement?.type === 'named_block' ? fieldOf(lastStatement, 'body') : lastStatement;
  for (const output of attributeArguments(builder, body, 'outputtype')) {
    const name = builder.mentionIn(output);
    if (name) builder.siteOf.set(output, builder.addType(name, name.name));
    builder.afterwards.push(() => results.unshift(...[sourceOf(builder, output) ?? []].flat()));
  }
  builder.afterwards.push(() => results.push(...[sourceOf(builder, last) ?? []].flat()));
}

/** @param owner A definition, or a script block that is assigned to `$function:Name`. */
function defineFunction(builder: Builder, owner: Node, nameNode: Node, name: string): void {
  const { until } = builder.frame;
  const scope = builder.addScope('function', owner, builder.frame.scope);
  const callable = builder.callable(owner, scope, until);
  builder.frames.set(owner, { scope, until: Infinity, callable, suite: builder.frame.suite });

  const site = builder.addCommand(nameNode, name);
  const { prefix } = splitScope(name);
  site.declaration = callable;
  scope.links = { owner: site };
  builder.define(site, prefix);

  const body = fieldOf(owner, 'body') ?? owner;
  for (const alias of attributeArguments(builder, body, 'alias'))
    defineAlias(builder, alias, site, prefix, alias);
  readResults(builder, body, callable);
  if (callable.signature.parameters.length)
    readHelp(builder, [...commentsAbove(owner), ...commentsIn(body)], scope);
}

function defineAlias(
  builder: Builder,
  nameNode: Node | undefined,
  target: CommandSite | undefined,
  prefix: string,
  extent: Node,
): void {
  const name = builder.mentionIn(nameNode);
  if (!name) return;
  const site = builder.addCommand(name, name.name);
  site.declaration = { kind: 'alias', extent: spanOf(extent), until: builder.frame.until, target };
  builder.define(site, prefix);
  builder.summary.aliases.push(site);
}

const readDefinition: NodeRule = (node, { builder }) => {
  const nameNode = fieldOf(node, 'name');
  const name = stringOf(builder.snapshot, nameNode);
  if (nameNode && name) defineFunction(builder, node, nameNode, name);
  else builder.openScope('function', node);
};

/** `$function:Name = { }` */
const readAssignedFunction: NodeRule = (node, { builder }) => {
  const [left, right] = [fieldOf(node, 'left'), fieldOf(node, 'right')];
  if (left?.type !== 'variable' || right?.type !== 'script_block') return;
  const name = /^function:(.+)/i.exec(variableName(builder.snapshot, left))?.[1];
  if (!name) return;
  builder.written.add(left);
  defineFunction(builder, right, left, name);
};

export const FUNCTION_RULES: NodeRules = {
  function_definition: readDefinition,
  configuration_definition: readDefinition,
  assignment: readAssignedFunction,

  program(node, { builder }) {
    const { script, top } = builder.summary;
    if (script.signature.parameters.length) readHelp(builder, commentsIn(node), top);
  },

  return_statement(node, { builder }) {
    const { callable } = builder.frame;
    builder.afterwards.push(() =>
      callable?.results.push(...[sourceOf(builder, node) ?? []].flat()),
    );
  },
};

/** The commands that a list of constants names. */
export function mentionCommands(builder: Builder, list: Node | undefined): CommandSite[] {
  const mentions = (list ? elementsOf(list) : []).flatMap((each) => builder.mentionIn(each) ?? []);
  return mentions.map((mention) => builder.addCommand(mention, mention.name));
}

const aliasCommand: CommandRule = {
  shape: { positional: ['name', 'value'], named: ['scope'] },
  read(call, command, { builder }) {
    const [target] = mentionCommands(builder, call.get('value'));
    defineAlias(
      builder,
      call.get('name'),
      target,
      scopePrefix(builder, call).slice(0, -1),
      command,
    );
  },
};

function naming(shape: Shape): CommandRule {
  return {
    shape,
    read: (call, _, { builder }) => void mentionCommands(builder, call.get('name')),
  };
}

const DRIVE_PATH = /^(function|alias|variable):[\\/]?(?=.)/i;

/** `Test-Path function:Name` */
const itemCommand: CommandRule = {
  shape: { positional: ['path|literalpath'], switches: ['recurse'] },
  read(call, _, { builder }) {
    const path = builder.mentionIn(call.get('path'));
    const [drivePart, drive] = DRIVE_PATH.exec(path?.name ?? '') ?? [];
    if (!path || !drivePart) return;
    const name = partOf(path, drivePart.length);
    if (drive?.toLowerCase() === 'variable') builder.addVariable(name, name.name);
    else builder.addCommand(name, name.name);
  },
};

export const FUNCTION_COMMANDS: CommandRules = {
  'set-alias': aliasCommand,
  'new-alias': aliasCommand,
  'get-command': naming(GET_COMMAND),
  'get-alias': naming({ positional: ['name'] }),
  'remove-alias': naming({ positional: ['name'] }),
  'test-path': itemCommand,
  'get-item': itemCommand,
  'set-item': itemCommand,
  'remove-item': itemCommand,
  'get-content': itemCommand,
  'get-childitem': itemCommand,
};
