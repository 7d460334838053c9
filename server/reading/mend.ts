// An unclosed bracket can hide the function or class around the cursor from the tree, and its
// variables with it. This closes them for the time of one question.

import type { Project } from '../project/project.js';
import { holdsStatements, keywordBefore, outwardFrom, type Place } from './place.js';
import { CLOSERS } from './scan.js';

/** What a statement needs after the bracket that follows its keyword. */
const SEQUELS: Record<string, string> = {
  'if(': '{}',
  'elseif(': '{}',
  'while(': '{}',
  'for(': '{}',
  'foreach(': '{}',
  'switch(': '{default{}}',
  'function(': '{}',
  'try{': 'finally{}',
  'do{': 'while(1)',
};

/** Nobody types so deep, and each closer is work for the parser. */
const DEEPEST_MENDED = 100;

function closerOf(place: Place): string {
  const { opener, outer } = place;
  const precedesParameter = opener === '[' && outer?.opener === '(' && !holdsStatements(outer);
  const sequel = precedesParameter ? '$_' : SEQUELS[`${keywordBefore(place)}${opener}`];
  return `${CLOSERS[opener] ?? ''}${sequel ?? ''}`;
}

/** What makes the word at the cursor whole. */
function fillerOf({ opener, current, assignee, before }: Place): string {
  if (opener === '@{' && !assignee) return 'x=1';
  if (/(?:[$@.]|:)$/.test(current.text) || (opener === '[' && !current.text)) return 'x';
  if (/^[-–—―]/.test(current.text)) return '';
  const last = before.at(-1)?.text;
  const lacksOperand = last ? /^(?:,|[-+*/]\w*)$/.test(last) : assignee !== undefined;
  return !current.text && lacksOperand ? ' 1' : '';
}

/** Text before the cursor keeps its indexes. The script is as it was afterwards. */
export function whileMended<Result>(
  project: Project,
  path: string,
  place: Place,
  ask: () => Result,
): Result {
  if (!project.isOpen(path) || !project.withScript(path, ({ root }) => root.hasError)) return ask();

  const places = [...outwardFrom(place)];
  if (places.length > DEEPEST_MENDED) return ask();
  const firstClosed = places.findIndex(({ isClosed }) => isClosed);
  const outerUnclosed = places.slice(firstClosed).filter(({ isClosed }) => !isClosed);
  const atCursor = fillerOf(place) + places.slice(0, firstClosed).map(closerOf).join('');
  const insertions = [
    {
      at: project.textOf(path).length,
      text: outerUnclosed.map((p) => `\n${closerOf(p)}`).join(''),
    },
    { at: place.current.endIndex, text: atCursor },
  ].filter(({ text }) => text);

  for (const { at, text } of insertions) project.edit(path, { startIndex: at, endIndex: at, text });
  try {
    return ask();
  } finally {
    for (const { at, text } of insertions.toReversed()) {
      project.edit(path, { startIndex: at, endIndex: at + text.length, text: '' });
    }
  }
}
