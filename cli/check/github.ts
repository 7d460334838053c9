// Annotations for GitHub Actions, which are lines such as `::error file=a.ps1,line=1::message`.

import { isAbsolute, relative, resolve } from 'node:path';
import { toVisible } from 'tree-sitter-posh';
import { withSlashes } from '../paths/patterns.js';
import type { Format } from './formats.js';

const percentEncode = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

/** With no line end left in it, a text cannot start a command of its own. */
const asMessage = (text: string): string =>
  toVisible(text.replace(/[%\r\n]/g, percentEncode)).replace(/##(?=\w*\[)/g, '## ');

const asProperty = (text: string): string => asMessage(text).replace(/[:,]/g, percentEncode);

function annotation(kind: string, properties: object, message: string): string {
  const pairs = Object.entries(properties).map(
    ([name, value]) => `${name}=${asProperty(String(value))}`,
  );
  return `::${kind} ${pairs.join(',')}::${asMessage(message)}\n`;
}

/** GitHub wants a path from the root of the checkout, whatever folder a step runs in. */
function pathInCheckout(path: string): string {
  const inside = relative(process.env.GITHUB_WORKSPACE ?? '.', resolve(path));
  const isOutside = withSlashes(inside).startsWith('../') || isAbsolute(inside);
  return withSlashes(isOutside ? path : inside);
}

export const githubFormat = (): Format => ({
  diagnostic(diagnostic, file) {
    const { severity, code, message, endIndex } = diagnostic;
    const start = file.locate(diagnostic);
    const end = file.locate({ startIndex: endIndex });
    // An annotation of several lines can have no columns.
    const columns = start.line === end.line && { col: start.column, endColumn: end.column };
    const place = { file: pathInCheckout(file.path), line: start.line, endLine: end.line };
    return annotation(severity, { ...place, ...columns, title: code }, message);
  },
  failure: (path, message) => annotation('error', { file: pathInCheckout(path) }, message),
});
