import type { Project, Span } from '../project/project.js';

/** Nobody presses the key more often, and the protocol nests each step in the one before. */
const MOST_STEPS = 100;

const QUOTED = /^(?:verbatim|expandable)_string$/;

/** Ever larger spans around an index, up to the whole script. */
export function selections(project: Project, path: string, index: number): Span[] {
  return project.withScript(path, ({ root, text }) => {
    const spans: Span[] = [];
    const add = (startIndex: number, endIndex: number): void => {
      const last = spans.at(-1) ?? { startIndex: index, endIndex: index };
      const holdsLast = startIndex <= last.startIndex && last.endIndex <= endIndex;
      const isLarger = endIndex - startIndex > last.endIndex - last.startIndex;
      if (holdsLast && isLarger) spans.push({ startIndex, endIndex });
    };
    const endsWord = /\w/.test(text.charAt(index - 1)) && !/\w/.test(text.charAt(index));
    const at = index - Number(endsWord);
    let node = root.descendantForIndex(at, Math.min(at + 1, text.length));
    for (let step = 0; node && step < MOST_STEPS; node = node.parent, step++) {
      if (QUOTED.test(node.type)) add(node.startIndex + 1, node.endIndex - 1);
      add(node.startIndex, node.endIndex);
    }
    add(0, text.length);
    return spans;
  });
}
