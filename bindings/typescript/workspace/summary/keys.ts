// The constant keys with which a table is asked or filled.

import { fieldOf, partsOf } from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import type { Builder, Mention } from './builder.js';

/** A bound on the calls that one key is tied to, which keeps a summary linear. */
export const MOST_CALLS = 12;

const KEYED_METHODS =
  /^(?:add|tryadd|remove|contains|containskey|trygetvalue|set_item|get_item|item)$/i;
const OWN_MEMBERS = /^(?:keys|values|count|psbase|psobject)$/i;

/** The key in `$table.Key`, `$table['Key']` or `$table.ContainsKey('Key')`. */
export function keyUsedOn(builder: Builder, table: Node): Mention | undefined {
  const access = table.field === 'object' ? table.parent : undefined;
  if (access?.type === 'index_expression') return builder.mentionIn(fieldOf(access, 'index'));
  const member = builder.mentionIn(fieldOf(access, 'member'));
  if (access?.type !== 'method_call')
    return member && !OWN_MEMBERS.test(member.name) ? member : undefined;
  const isKeyed = member && KEYED_METHODS.test(member.name);
  return isKeyed ? builder.mentionIn(partsOf(fieldOf(access, 'arguments'))[0]) : undefined;
}
