// Many scripts are one function, or end in one. What they declare is known from the text up to that
// function's name, so a search for symbols need not parse its body.

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'im');

const FUNCTION_AT_MARGIN = /^(?:\xef\xbb\xbf)?function[ \t]+[\w:-]+(?=[\s({])/gim;

const DEFINITION =
  /\b(?:function|filter|workflow|configuration|class|enum)\s+[^\s({]+\s*(?:[({:#`]|<#)/;
const ALIAS_COMMAND = /-alias\b|\b[sn]al\s/;
/** These match in comments and strings too, which only costs time. */
const MAY_DECLARE = anyOf(DEFINITION, ALIAS_COMMAND);

/** An attribute with no `param` block after it belongs to a parameter. */
function mayGiveFunctionAlias(text: string): boolean {
  const attribute = text.search(/\[alias\s*\(/i);
  return attribute >= 0 && /\bparam\b/i.test(text.slice(attribute));
}

/** A character for each byte, so that indexes agree. In UTF-16 nothing matches. */
const BYTES_AS_TEXT = new TextDecoder('latin1');
const EMPTY_BODY = new TextEncoder().encode(' {}');

/**
 * The script up to its last function, with an empty body for that, if the rest declares nothing.
 * Where the function is really inside a block, a string or a comment, the head has a syntax error.
 */
export function headOf(bytes: Uint8Array): Uint8Array | undefined {
  const text = BYTES_AS_TEXT.decode(bytes);
  const header = [...text.matchAll(FUNCTION_AT_MARGIN)].at(-1);
  if (!header) return undefined;
  const end = header.index + header[0].length;
  const rest = text.slice(end);
  if (MAY_DECLARE.test(rest) || mayGiveFunctionAlias(rest)) return undefined;
  const head = new Uint8Array(end + EMPTY_BODY.length);
  head.set(bytes.subarray(0, end));
  head.set(EMPTY_BODY, end);
  return head;
}
