// A parse that the API has cut short: see api/effort.ts.

import type { Topic } from '../topic.js';

export const checkEarlyStop: Topic = ({ snapshot }, report) => {
  const { stoppedAt, text } = snapshot;
  if (stoppedAt === undefined) return;
  const cause = 'the text takes far more work than a script of its size';
  const message = `reading stopped on line ${snapshot.lineOf(stoppedAt)}, since ${cause}`;
  report('too-complex', { start: stoppedAt, end: text.length }, message);
};
