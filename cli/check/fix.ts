// Applies the fixes that cannot change what working code does.

import type { Diagnostic, Edit, Script } from 'tree-sitter-posh';
import { replaceFiles } from '../replace-files.js';

/** One syntax error may hide the next, which shows once the first is mended. */
const MOST_PASSES = 100;

const SIGNATURE = /^# SIG # Begin signature block/m;

/** For each safe fix its edits, without the fixes that touch an earlier one. */
function chooseFixes(diagnostics: Diagnostic[]): Edit[][] {
  const fixes = diagnostics.flatMap(({ fix }) => (fix?.isSafe ? [fix.edits] : []));
  const chosen: Edit[][] = [];
  let takenUpTo = -1;
  for (const edits of fixes) {
    if (edits.some(({ startIndex }) => startIndex <= takenUpTo)) continue;
    chosen.push(edits);
    takenUpTo = edits.reduce((end, { endIndex }) => Math.max(end, endIndex), 0);
  }
  return chosen;
}

function obstacleIn(script: Script): string | undefined {
  if (SIGNATURE.test(script.text)) return 'a change would break its signature';
  const isGuess = script.diagnostics().some(({ code }) => code === 'guessed-encoding');
  if (isGuess) return 'its encoding is a guess; name it with --encoding';
  return undefined;
}

/** Edits the script, and writes it in the encoding that it came in. */
export function fixFile(
  file: string,
  script: Script,
  diagnose: (script: Script) => Diagnostic[],
): { fixCount: number; obstacle?: string } {
  let fixes = chooseFixes(diagnose(script));
  if (!fixes.length) return { fixCount: 0 };
  const obstacle = obstacleIn(script);
  if (obstacle) return { fixCount: 0, obstacle };

  let fixCount = 0;
  for (let pass = 0; fixes.length && pass < MOST_PASSES; pass++) {
    script.edit(fixes.flat());
    fixCount += fixes.length;
    fixes = chooseFixes(diagnose(script));
  }
  replaceFiles([{ file, bytes: script.toBytes() }]);
  return { fixCount };
}
