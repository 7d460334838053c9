// PowerShell refuses code after a comment that looks like the start of a signature.

import { childOf, isOneOf, isPart, nextOf } from '../../syntax/navigate.js';
import { STATEMENT_LISTS } from '../../syntax/node.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import { lastAtOrBefore } from '../../text/ranges.js';
import { editDistance } from '../spelling.js';
import type { Topic } from '../topic.js';

const HEADER = 'sig#beginsignatureblock\n';
/** A comment counts if it is fewer edits from the header. The footer of a signature does too. */
const DISTANCE = 10;

const HEADERS = new Survey({
  comment(comment: Node, snapshot: Snapshot) {
    if (snapshot.text[comment.start] !== '#') return undefined;
    const lineEnd = snapshot.text[comment.end] ?? '\0';
    const text = snapshot.textOf(comment).slice(1).replace(/\s/g, '').toLowerCase() + lineEnd;
    const mayBeNear = Math.abs(text.length - HEADER.length) <= DISTANCE;
    return mayBeNear && editDistance(text, HEADER) < DISTANCE ? comment : undefined;
  },
});

const isPreamble = isOneOf('using_statement', 'param_block', 'named_block');

const isStatement = (node: Node): boolean =>
  isPart(node) && STATEMENT_LISTS.has(node.parent?.type) && !isPreamble(node);

/** How far PowerShell has read when it knows that a statement has ended. */
function endOfLookahead(snapshot: Snapshot, statement: Node): number {
  const nextCode = nextOf(statement)?.start ?? snapshot.text.length;
  const mayGoOn =
    (statement.type === 'if_statement' && !childOf(statement, 'else_clause')) ||
    (statement.type === 'try_statement' && !childOf(statement, 'finally_clause'));
  const lineEnd = snapshot.text.slice(statement.end, nextCode).search(/[\r\n]/);
  return mayGoOn || lineEnd < 0 ? nextCode : statement.end + lineEnd;
}

/** Each statement is held against the last such comment that PowerShell has read by its end. */
export const checkSignature: Topic = ({ snapshot }, report) => {
  const headers = HEADERS.of(snapshot);
  const [first] = headers;
  if (!first) return;
  for (let index = first.index; index < snapshot.nodes.length; index++) {
    const statement = snapshot.nodes[index] as Node;
    if (!isStatement(statement)) continue;
    const end = endOfLookahead(snapshot, statement);
    const header = headers[lastAtOrBefore(headers, end, ({ start }) => start)] ?? first;
    if (header.start > statement.start) continue;
    const line = snapshot.lineOf(header.start);
    const message = `no code may follow the signature block that line ${line} seems to start`;
    return report('code-after-signature', statement, message);
  }
};
