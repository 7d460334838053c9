// Failures at a bracket that the scanner has found to be left open, well before the script's end.

import { applyFirst, type Rule } from './rules.js';

/** Anywhere else `$(` is read as a token, and not skipped. */
const openInterpolation: Rule = ({ snapshot, node, next, token }) => {
  const skipped = node.children.find(({ type }) => type === 'skipped');
  if (token !== '$(' || skipped?.start !== next.start || skipped.end !== next.end) return undefined;
  const opener = `the subexpression opened on line ${snapshot.lineOf(next.start)}`;
  return ['unclosed-bracket', next, `missing \`)\` for ${opener}`];
};

/** A method or a function ends where the next one starts. */
const braceBeforeDefinition: Rule = ({ snapshot, node, token }) => {
  const opener = node.parent?.children[0];
  const isBody = node.parent?.type === 'script_block' || node.parent?.type === 'class_body';
  const isBeforeCode = /^[\p{L}[$]/u.test(token);
  if (!node.isMissing || node.type !== '}' || !isBody || !isBeforeCode || !opener) return undefined;
  const block = `the block opened on line ${snapshot.lineOf(opener.start)}`;
  return ['unclosed-bracket', opener, `missing \`}\` for ${block}`];
};

const RULES = [openInterpolation, braceBeforeDefinition];

export const explainGivenUp: Rule = (failure) => applyFirst(RULES, failure);
