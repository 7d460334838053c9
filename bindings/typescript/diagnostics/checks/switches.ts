// `-Confirm $false` turns the switch on, and passes `$false` by position.

import type { Signature } from '../../builtins/signature.js';
import { type Element, isSplat } from '../../commands/elements.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { replace, suggestion } from '../fixes.js';
import { type Explanation, quote } from '../report.js';

export interface DetachedValue {
  flag: Node;
  value: Node;
}

/** Those that no parameter takes, or one for text. `Write-Host -NoNewline $true` is meant. */
export function detachedValuesIn(
  snapshot: Snapshot,
  elements: Element[],
  { isOpen }: Signature,
): DetachedValue[] {
  return elements.flatMap(({ flag, value: own, parameter }, place) => {
    const next = elements[place + 1];
    const value = next?.flag ? undefined : next?.value;
    if (!flag || own || !parameter?.isSwitch || value?.type !== 'variable') return [];
    if (!/^\$(?:true|false)$/i.test(snapshot.textOf(value))) return [];
    const isAstray = next?.parameter
      ? /^string(?:\[\])?$/.test(next.parameter.type)
      : !isOpen && !elements.some(isSplat);
    return isAstray ? { flag, value } : [];
  });
}

export function explainDetached(snapshot: Snapshot, { flag, value }: DetachedValue): Explanation {
  const joined = `${snapshot.textOf(flag)}:${snapshot.textOf(value)}`;
  const span = { start: flag.start, end: value.end };
  const fault = `${quote(snapshot, flag)} is a switch, and takes a value only after a colon`;
  const fix = suggestion(`Write ${joined}`, replace({ start: flag.end, end: value.start }, ':'));
  return ['detached-switch-value', span, `${fault}; write \`${joined}\``, fix];
}
