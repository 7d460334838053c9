// Fits the diagnostics of a transcript's code to the transcript.

import type { LineMap } from '../text/lines.js';
import { asideAfter, type Transcript } from '../text/transcript.js';
import type { Opening } from '../text/typed-lines.js';
import { type DiagnosticCode, isSyntaxCode } from './codes.js';
import type { Diagnostic } from './report.js';

function codeForUnclosed({ opener }: Opening): DiagnosticCode {
  if (opener === '<#') return 'unclosed-comment';
  return /['"]/.test(opener) ? 'unclosed-string' : 'unclosed-bracket';
}

/** The end of the last thing typed before an index. */
function typedEndBefore(transcript: Transcript, index: number): number {
  let end = index;
  for (let place = asideAfter(transcript, index); ; place--) {
    const aside = transcript.asides[place];
    if (aside && aside.start < end && end <= aside.end) end = aside.start;
    const floor = transcript.asides[place - 1]?.end ?? 0;
    while (end > floor && /\s/.test(transcript.text.charAt(end - 1))) end--;
    if (end > floor || place === 0) return end;
  }
}

const USING = /\s*using[ \t]+(?:namespace|module|assembly)[ \t]+[^\r\n]+/iy;

/** At a prompt `using` is always first, though in the tree it follows the earlier commands. */
function isInTypedUsing(transcript: Transcript, index: number): boolean {
  const prompt = transcript.asides[asideAfter(transcript, index) - 1];
  if (prompt?.kind !== 'prompt') return false;
  USING.lastIndex = prompt.end;
  return USING.test(transcript.text) && index <= USING.lastIndex;
}

/** No diagnostic starts or ends in a prompt or in output. */
export function fitToTranscript(
  ofCode: Diagnostic[],
  transcript: Transcript,
  rows: LineMap,
): Diagnostic[] {
  const isAside = (index: number): boolean =>
    (transcript.asides[asideAfter(transcript, index)]?.start ?? Infinity) <= index;

  function fit(found: Diagnostic): Diagnostic[] {
    const { severity, code, startIndex, endIndex } = found;
    if (isAside(startIndex)) {
      // What the parser stumbles on there is the end that the command before has been given.
      const end = typedEndBefore(transcript, startIndex);
      const message = 'this command is not complete';
      const range = rows.range(Math.max(0, end - 1), end);
      return isSyntaxCode(code) ? [{ severity, code, message, ...range }] : [];
    }
    if (endIndex === startIndex || !isAside(endIndex - 1)) return [found];
    const end = Math.max(startIndex, typedEndBefore(transcript, endIndex));
    return [{ severity, code, message: found.message, ...rows.range(startIndex, end) }];
  }

  const fitted = ofCode
    .flatMap(fit)
    .filter(
      ({ code, startIndex }) => !isSyntaxCode(code) || !isInTypedUsing(transcript, startIndex),
    );
  const unclosed = transcript.unclosed.map((opening): Diagnostic => ({
    severity: 'error',
    code: codeForUnclosed(opening),
    message: `this \`${opening.opener}\` has no \`${opening.closer}\` before the next prompt`,
    ...rows.range(opening.index, opening.index + opening.opener.length),
  }));
  return [...fitted, ...unclosed].sort((a, b) => a.startIndex - b.startIndex);
}
