// Named parameters that PowerShell would refuse.

import { builtinCommand } from '../../builtins/commands.js';
import type { Platform } from '../../builtins/platform.js';
import type { Signature } from '../../builtins/signature.js';
import { bind } from '../../commands/binding.js';
import { Callees } from '../../commands/callees.js';
import type { Source } from '../../commands/constants.js';
import { type Match, matchParameter } from '../../commands/matching.js';
import { type NamedCommand, namedCommand } from '../../commands/units.js';
import { parameterName } from '../../syntax/names.js';
import { argumentsOf, fieldOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import { startsLine } from '../../text/characters.js';
import { type Explanation, type Fix, quote } from '../report.js';
import type { Topic } from '../topic.js';

interface Refusal {
  flag: Node;
  match: Match;
}

/** A call that names a parameter, with what came of binding it last. */
interface Checked {
  command: NamedCommand;
  signature?: Signature;
  refusals: Refusal[];
}

const MOST_CANDIDATES = 4;

/** Finding the nearest name is dear, and a call with more slips than this is of another command. */
const MOST_REFUSALS = 8;

const OTHER_PLATFORMS: [Platform, string][] = [
  ['7.6-windows', 'PowerShell 7 on Windows'],
  ['5.1', 'Windows PowerShell 5.1'],
];

const CALLS = new Survey<Checked, Source>({
  command: (node, source) =>
    argumentsOf(node).some(({ type }) => type.endsWith('_parameter'))
      ? { command: namedCommand(node, source), refusals: [] }
      : undefined,
});

function refusalsOf(source: Source, command: Node, signature: Signature): Refusal[] {
  return bind(source, command, signature)
    .refused.slice(0, MOST_REFUSALS)
    .flatMap(({ flag, written = '' }) =>
      flag ? { flag, match: matchParameter(signature, written, source.platform) } : [],
    );
}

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

/** Another target or system may have the parameter, which is then the thing to say. */
function whereKnown({ key }: NamedCommand, written: string, platform: Platform) {
  return OTHER_PLATFORMS.find(([other]) => {
    const signature = other === platform ? undefined : builtinCommand(key, other)?.signature;
    return signature && matchParameter(signature, written, other).kind === 'found';
  })?.[1];
}

function explain(
  { snapshot, platform }: Source,
  { command, signature }: Checked,
  { flag, match }: Refusal,
): Explanation | undefined {
  const name = fieldOf(command.node, 'name') ?? command.node;
  const owner = command.name === null ? 'the script block' : quote(snapshot, name);
  const written = quote(snapshot, flag);
  if (match.kind === 'found') return undefined;
  if (match.kind === 'ambiguous') {
    const candidates = alternatives(match.candidates.map((candidate) => candidate.name));
    return ['ambiguous-parameter', flag, `for ${owner}, ${written} could be ${candidates}`];
  }
  const fault = `${owner} has no parameter ${written}`;
  const isBuiltin = signature === builtinCommand(command.key, platform)?.signature;
  const home = isBuiltin && whereKnown(command, parameterName(snapshot, flag), platform);
  if (home) return ['unknown-parameter', flag, `${fault} here, though it has in ${home}`];
  const { nearest } = match;
  if (!nearest) return ['unknown-parameter', flag, fault];
  const fix = renaming(snapshot, flag, nearest);
  return ['unknown-parameter', flag, `${fault}; the nearest is \`-${nearest}\``, fix];
}

const isOperatorLine = (snapshot: Snapshot, flag: Node): boolean =>
  /^(?:[ci]?split|join|b?not)$/i.test(parameterName(snapshot, flag)) &&
  startsLine(snapshot.text, flag.start);

/** An untouched call is bound again only when its command's signature has changed. */
export const checkParameters: Topic = ({ snapshot, calls, proposalUses }, report) => {
  if (!calls) return;
  const source = { snapshot, platform: calls.platform };
  const callees = new Callees(snapshot, calls);
  for (const checked of CALLS.of(snapshot, source)) {
    const { signature, isSure } = callees.of(checked.command);
    if (!signature || !isSure) continue;
    if (signature !== checked.signature) {
      checked.signature = signature;
      checked.refusals = refusalsOf(source, checked.command.node, signature);
    }
    for (const refusal of checked.refusals) {
      // Its own warning says more.
      if (proposalUses && isOperatorLine(snapshot, refusal.flag)) continue;
      const explanation = explain(source, checked, refusal);
      if (explanation) report(...explanation);
    }
  }
};
