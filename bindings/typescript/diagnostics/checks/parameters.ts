// Named parameters that PowerShell would refuse, or bind otherwise than meant.

import { builtinAlias } from '../../builtins/aliases.js';
import { builtinCommand } from '../../builtins/commands.js';
import type { Platform } from '../../builtins/platform.js';
import type { Signature } from '../../builtins/signature.js';
import { bind } from '../../commands/binding.js';
import { Callees } from '../../commands/callees.js';
import type { Source } from '../../commands/constants.js';
import { findParameter, nearestParameter } from '../../commands/matching.js';
import { type NamedCommand, namedCommand } from '../../commands/units.js';
import { parameterName } from '../../syntax/names.js';
import { argumentsOf, fieldOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import { startsLine } from '../../text/characters.js';
import { type Explanation, type Fix, quote } from '../report.js';
import type { Topic } from '../topic.js';
import { type DetachedValue, detachedValuesIn, explainDetached } from './switches.js';

/** A call that names a parameter, with what came of binding it last. */
interface Checked {
  command: NamedCommand;
  signature?: Signature;
  refused: Node[];
  detached: DetachedValue[];
}

interface Refusal {
  command: NamedCommand;
  signature: Signature;
  flag: Node;
}

const MOST_CANDIDATES = 4;

/** Finding the nearest name is dear, so a script gets only so many. */
const MOST_SUGGESTIONS = 100;

const OTHER_PLATFORMS: [Platform, string][] = [
  ['7.6-windows', 'PowerShell 7 on Windows'],
  ['5.1', 'Windows PowerShell 5.1'],
];

const SIGN_OF_UNIX = /^#!|\$Is(?:Linux|MacOS)\b|\bsudo /i;
const IMPLICIT_REMOTING = /\bImport-PSSession\b/i;

const CALLS = new Survey<Checked, Source>({
  command: (node, source) =>
    argumentsOf(node).some(({ type }) => type.endsWith('_parameter'))
      ? { command: namedCommand(node, source), refused: [], detached: [] }
      : undefined,
});

function renaming({ text }: Snapshot, { start, end }: Node, name: string): Fix {
  const endIndex = text[end - 1] === ':' ? end - 1 : end;
  const edits = [{ startIndex: start + 1, endIndex, text: name }];
  return { title: `Change to -${name}`, edits, isSafe: false };
}

function alternatives(names: string[]): string {
  const shown = names.slice(0, MOST_CANDIDATES).map((name) => `\`-${name}\``);
  const last = names.length > shown.length ? 'others' : shown.pop();
  return `${shown.join(', ')} or ${last}`;
}

const isBuiltin = ({ command, signature }: Refusal, platform: Platform): boolean =>
  signature === builtinCommand(command.key, platform)?.signature;

/** Another target or system may have the parameter, which is then the thing to say. */
function whereKnown({ key }: NamedCommand, name: string): string | undefined {
  return OTHER_PLATFORMS.find(([platform]) => {
    const signature = builtinCommand(key, platform)?.signature;
    return signature && findParameter(signature, name, platform)?.kind === 'found';
  })?.[1];
}

function explain({ snapshot, platform }: Source, refusal: Refusal, suggests: boolean): Explanation {
  const { command, signature, flag } = refusal;
  const name = parameterName(snapshot, flag);
  const callee = fieldOf(command.node, 'name') ?? command.node;
  const owner = command.name === null ? 'the script block' : quote(snapshot, callee);
  const hit = findParameter(signature, name, platform);
  const written = quote(snapshot, flag);
  if (hit?.kind === 'ambiguous') {
    const candidates = alternatives(hit.candidates.map((candidate) => candidate.name));
    return ['ambiguous-parameter', flag, `for ${owner}, ${written} could be ${candidates}`];
  }
  const fault = `${owner} has no parameter ${written}`;
  const home = isBuiltin(refusal, platform) && whereKnown(command, name);
  if (home) return ['unknown-parameter', flag, `${fault} here, though it has in ${home}`];
  const nearest = suggests && nearestParameter(signature, name, platform);
  if (!nearest) return ['unknown-parameter', flag, fault];
  const fix = renaming(snapshot, flag, nearest);
  return ['unknown-parameter', flag, `${fault}; the nearest is \`-${nearest}\``, fix];
}

/** Tells the refusals that the rest of the script excuses. It searches the text only if asked. */
function excuser({ snapshot, platform }: Source, hasProposals: boolean) {
  let isForUnix: boolean | undefined;
  let importsRemote: boolean | undefined;
  return (refusal: Refusal): boolean => {
    const { command, signature, flag } = refusal;
    const name = parameterName(snapshot, flag);
    // It belongs to another provider than the call's other names do.
    if (findParameter(signature, name, platform)?.kind === 'found') return true;
    // An operator that starts a line has a warning of its own, which says more.
    const isOperator = /^(?:[ci]?split|join|b?not)$/i.test(name);
    if (hasProposals && isOperator && startsLine(snapshot.text, flag.start)) return true;
    if (!isBuiltin(refusal, platform)) return false;
    // On Unix, `cp -a` runs a program.
    const isWindowsAlias =
      platform === '7.6-windows' &&
      builtinAlias(command.folded, platform) !== builtinAlias(command.folded, '7.6-unix');
    if (isWindowsAlias && (isForUnix ??= SIGN_OF_UNIX.test(snapshot.text))) return true;
    // An imported session's commands replace the local ones.
    if (command.key === 'import-pssession') return false;
    return (importsRemote ??= IMPLICIT_REMOTING.test(snapshot.text));
  };
}

/** An untouched call is bound again only when its command's signature has changed. */
export const checkParameters: Topic = ({ snapshot, calls, proposalUses }, report) => {
  if (!calls) return;
  const source = { snapshot, platform: calls.platform };
  const callees = new Callees(snapshot, calls);
  const isExcused = excuser(source, proposalUses !== undefined);
  let count = 0;
  for (const checked of CALLS.of(snapshot, source)) {
    const { command } = checked;
    const { signature, isSure } = callees.of(command);
    if (!signature || !isSure) continue;
    if (signature !== checked.signature) {
      checked.signature = signature;
      const { elements, refused } = bind(source, command.node, signature);
      checked.refused = refused.flatMap(({ flag }) => flag ?? []);
      checked.detached = detachedValuesIn(snapshot, elements, signature);
    }
    for (const value of checked.detached) report(...explainDetached(snapshot, value));
    for (const flag of checked.refused) {
      const refusal = { command, signature, flag };
      if (!isExcused(refusal)) report(...explain(source, refusal, count++ < MOST_SUGGESTIONS));
    }
  }
};
