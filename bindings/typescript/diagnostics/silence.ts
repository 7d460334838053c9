// `# posh-ignore` silences the warnings on its line, and `# posh-ignore: code, code` those codes.
// Alone on its line, it holds for the next line.

import type { Node, Snapshot } from '../syntax/snapshot.js';
import { Survey } from '../syntax/survey.js';
import { startsLine } from '../text/characters.js';
import type { Diagnostic } from './report.js';

const MARK =
  /^<?#\s*posh-ignore(?![\w-])(?:[:\s]\s*(?<codes>[a-z]+(?:-[a-z]+)+(?:\s*,\s*[a-z-]+)*))?/;

const SILENCERS = new Survey({
  comment(comment: Node, snapshot: Snapshot) {
    const match = MARK.exec(snapshot.textOf(comment));
    return match ? { comment, codes: match.groups?.codes?.split(/\s*,\s*/) } : undefined;
  },
});

function linesSilencedBy(snapshot: Snapshot, comment: Node): number[] {
  const own = snapshot.lineOf(comment.start);
  if (!startsLine(snapshot.text, comment.start)) return [own];
  return [own, snapshot.lineOf(comment.end) + 1];
}

export function withoutSilenced(snapshot: Snapshot, diagnostics: Diagnostic[]): Diagnostic[] {
  if (!diagnostics.length) return diagnostics;
  /** Each is a line with a code, or with the word `warning`. */
  const silenced = new Set<string>();
  for (const { comment, codes = ['warning'] } of SILENCERS.of(snapshot)) {
    for (const line of linesSilencedBy(snapshot, comment)) {
      for (const code of codes) silenced.add(`${line} ${code}`);
    }
  }
  if (!silenced.size) return diagnostics;
  return diagnostics.filter(({ startIndex, code, severity }) => {
    const line = snapshot.lineOf(startIndex);
    const isWarning = severity === 'warning';
    return !silenced.has(`${line} ${code}`) && !(isWarning && silenced.has(`${line} warning`));
  });
}
