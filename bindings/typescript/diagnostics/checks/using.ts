// What PowerShell refuses in a `using` statement.

import { childOf, childrenOf, fieldOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import { quote } from '../report.js';
import { topic } from '../topic.js';

const VERSION_KEYS = ['moduleversion', 'requiredversion', 'maximumversion'];
const MODULE_KEYS = ['modulename', 'guid', ...VERSION_KEYS];

/** A hashtable that names a module, in `using module` or `#Requires -Modules`. */
export function isModuleSpecification(snapshot: Snapshot, hashtable: Node): boolean {
  const keys = childrenOf(hashtable, 'hash_entry').map(
    (entry) => stringOf(snapshot, fieldOf(entry, 'key'))?.toLowerCase() ?? '',
  );
  const hasVersion = keys.some((key) => VERSION_KEYS.includes(key));
  return (
    hasVersion && keys.includes('modulename') && keys.every((key) => MODULE_KEYS.includes(key))
  );
}

export const MODULE_SPECIFICATION =
  "a module's hashtable needs ModuleName and a version, " +
  'and may have only ModuleVersion, RequiredVersion, MaximumVersion and GUID';

const IDENTIFIER_START = '\\p{L}\\p{Nl}_';
const IDENTIFIER_PART = '\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}\\p{Mn}\\p{Mc}\\p{Cf}';
/** In the regular expression that PowerShell uses, `$` also matches before a last line feed. */
const IDENTIFIER = new RegExp(`^[${IDENTIFIER_START}][${IDENTIFIER_PART}]*\\n?$`, 'u');

const WILDCARD = /[*?]|\[.*\]/;

function faultInName(snapshot: Snapshot, statement: Node, name: Node): string | undefined {
  if (name.type === 'hashtable') {
    return isModuleSpecification(snapshot, name) ? undefined : MODULE_SPECIFICATION;
  }
  const value = stringOf(snapshot, name);
  if (value === undefined) return undefined;
  if (childOf(statement, 'namespace') && !value.split('.').every((part) => IDENTIFIER.test(part))) {
    return `${quote(snapshot, name)} is not the name of a namespace`;
  }
  const isPattern = childOf(statement, 'module') && WILDCARD.test(value);
  return isPattern ? "a module's name cannot have wildcards" : undefined;
}

export const checkUsingStatements = topic({
  local: {
    using_statement(node, { snapshot }, report) {
      const name = fieldOf(node, 'name');
      const alias = fieldOf(node, 'alias');
      if (!name || (alias && alias.type !== 'hashtable')) {
        const message = 'PowerShell reserves `using` with an alias and does not support it';
        report('invalid-using', node, message);
        return;
      }
      const fault = faultInName(snapshot, node, name);
      if (fault) report('invalid-using', name, fault);
    },
  },
});
