// How a site's name is written.

import { DASHES } from '../text/characters.js';
import type { Span } from '../text/ranges.js';
import type { Site } from './summary/sites.js';

const SIGIL = `[$@]\\{?|[${DASHES}]`;
const SCOPE = '(?:global|script|local|private|using|workflow|variable|function|alias):';
const MODULE = '[\\w.-]+\\\\';
const BEFORE_NAME = new RegExp(`^(?:${SIGIL})?(?:${SCOPE})*(?:${MODULE})?`, 'i');

/** The name alone: without a sigil, a dash, braces, a scope or a module. */
export function bareSpanOf({ start, end, scope, space }: Site): Span {
  if (space === 'file') return { start, end };
  const text = scope.file.text.slice(start, end);
  const [before = ''] = BEFORE_NAME.exec(text) ?? [];
  const isBraced = before.includes('{') && text.endsWith('}');
  return { start: start + before.length, end: isBraced ? end - 1 : end };
}

/** In the case that it has there. */
export function spellingOf(site: Site): string {
  const { start, end } = bareSpanOf(site);
  return site.scope.file.text.slice(start, end);
}
