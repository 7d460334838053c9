// One pass over a script's nodes that makes its summary.

import type { Platform } from '../../builtins/platform.js';
import type { Directive } from '../../syntax/requires.js';
import type { Snapshot } from '../../syntax/snapshot.js';
import { BLOCK_RULES } from './blocks.js';
import { BOUND_PARAMETER_RULES } from './bound-parameters.js';
import { Builder, type Frame } from './builder.js';
import { CALL_RULES } from './calls.js';
import { FUNCTION_RULES } from './functions.js';
import { LOAD_RULES, readRequiredModules } from './loads.js';
import { MEMBER_NAME_RULES } from './member-names.js';
import { PARAMETER_NAME_RULES } from './parameter-names.js';
import { PathValues } from './path-values.js';
import type { NodeRule, Reader } from './reader.js';
import { addTo, type Summary } from './sites.js';
import { readSplats } from './splats.js';
import { TYPE_RULES } from './types.js';
import { VariableValues } from './variable-values.js';
import { VARIABLE_RULES } from './variables.js';

const RULES = new Map<string, NodeRule[]>();
for (const rules of [
  FUNCTION_RULES,
  VARIABLE_RULES,
  TYPE_RULES,
  CALL_RULES,
  BLOCK_RULES,
  LOAD_RULES,
  BOUND_PARAMETER_RULES,
  PARAMETER_NAME_RULES,
  MEMBER_NAME_RULES,
]) {
  for (const [type, rule] of Object.entries(rules)) addTo(RULES, type, rule);
}

export interface ScriptReading {
  path: string;
  snapshot: Snapshot;
  directives: Directive[];
  platform: Platform;
}

export function summarize(script: ScriptReading, intern?: (key: string) => string): Summary {
  return readScript(script, intern).summary;
}

/** The builder also knows the node of each site. */
export function readScript(script: ScriptReading, intern = (key: string): string => key): Builder {
  const { path, snapshot, directives, platform } = script;
  const builder = new Builder(snapshot, path, platform, intern);
  const values = new VariableValues(snapshot);
  const reader: Reader = {
    builder,
    values,
    paths: new PathValues(snapshot, path, values),
    splats: [],
  };
  readRequiredModules(builder, directives);

  /** The frames to go back to, each at the index of a node. */
  const outer: { at: number; frame: Frame }[] = [];
  for (const node of snapshot.nodes) {
    while (outer.length > 0 && outer[outer.length - 1]?.at === node.index) {
      builder.frame = (outer.pop() as (typeof outer)[number]).frame;
    }
    const rules = RULES.get(node.type);
    if (!rules) continue;
    for (const rule of rules) rule(node, reader);
    const inner = node.size > 1 && builder.frames.get(node);
    if (!inner) continue;
    if (inner.scope !== builder.frame.scope)
      builder.summary.regions.push({ start: node.start, end: node.end, scope: inner.scope });
    outer.push({ at: node.index + node.size, frame: builder.frame });
    builder.frame = inner;
  }
  for (const step of builder.afterwards) step();
  readSplats(reader);

  const { summary } = builder;
  // A name that is yet to be typed has no text.
  const sites = summary.sites.filter(({ start, end }) => start < end);
  Object.assign(summary, { sites: sites.toSorted((a, b) => a.start - b.start) });
  if (summary.hasTests) summary.top.phase = 'discovery';
  return builder;
}
