// The value of an argument, where the text alone tells it.

import type { Platform } from '../builtins/platform.js';
import { fieldOf, operatorOf, partsOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { valueOf } from '../syntax/values.js';
import { DOUBLE_QUOTES } from '../text/characters.js';

export interface Scalar {
  value: string | number | boolean | null;
  /** As PowerShell turns it into a string; undefined where that is not worked out here. */
  text: string | undefined;
}

export type Constant = Scalar | Constant[];

/** A text and the PowerShell that reads it. */
export interface Source {
  readonly snapshot: Snapshot;
  readonly platform: Platform;
}

/** Beyond these, a value counts as unknown, so that hostile input stays cheap. */
const MAX_NESTING = 16;
const MAX_RANGE_LENGTH = 100;

const KEYWORD_VALUES = new Map([
  ['$true', true],
  ['$false', false],
  ['$null', null],
]);

/** Escapes that Windows PowerShell takes for plain letters. */
const NEWER_ESCAPE = /`[eu]/;

const DOUBLE_QUOTE = new RegExp(`[${DOUBLE_QUOTES}]`);

const DOUBLE_DIGITS = 15;
const INT32_LIMIT = 2 ** 31;

function doubleText(value: number): string {
  const [digits = '', power = ''] = value.toExponential(DOUBLE_DIGITS - 1).split('e');
  const exponent = Number(power);
  if (exponent > -5 && exponent < DOUBLE_DIGITS) return String(Number(`${digits}e${power}`));
  return `${Number(digits)}E${power.charAt(0)}${power.slice(1).padStart(2, '0')}`;
}

function numberText(literal: string, value: number): string | undefined {
  const isHex = /0x/i.test(literal);
  // A decimal keeps its trailing zeros.
  if (!isHex && /\..*d/i.test(literal)) return /^(-?[1-9]\d*\.\d+|0\.\d+)d$/i.exec(literal)?.[1];
  if (!isHex && /[.e]/i.test(literal) && Number.isFinite(value)) return doubleText(value);
  return Number.isSafeInteger(value) ? String(value) : undefined;
}

function literalOf({ snapshot, platform }: Source, node: Node): Scalar | undefined {
  const value = valueOf(snapshot, node);
  if (value === undefined) return undefined;
  // JSON has no bigint.
  if (typeof value === 'bigint') return { value: String(value), text: String(value) };
  if (typeof value === 'number') return { value, text: numberText(snapshot.textOf(node), value) };
  const isReadOtherwise =
    platform === '5.1' &&
    !node.type.startsWith('verbatim') &&
    NEWER_ESCAPE.test(snapshot.textOf(node));
  return isReadOtherwise ? undefined : { value, text: value };
}

const integer = (value: number): Scalar => ({ value, text: String(value) });

function smallIntegerIn({ value, text }: Scalar): number | undefined {
  const isSmall = Number.isInteger(value) && Math.abs(Number(value)) < INT32_LIMIT;
  return isSmall && text === String(value) ? Number(value) : undefined;
}

/** Joins strings, and does the arithmetic of small integers. */
function fold(operator: string | undefined, left: Scalar, right: Scalar): Constant | undefined {
  if (operator === '+' && typeof left.value === 'string' && typeof right.value === 'string') {
    const text = left.value + right.value;
    return { value: text, text };
  }
  const [a, b] = [smallIntegerIn(left), smallIntegerIn(right)];
  if (a === undefined || b === undefined) return undefined;
  if (operator === '+') return integer(a + b);
  if (operator === '-') return integer(a - b);
  if (operator === '*' && Math.abs(a * b) < INT32_LIMIT) return integer(a * b + 0);
  const length = Math.abs(b - a) + 1;
  if (operator !== '..' || length > MAX_RANGE_LENGTH) return undefined;
  return Array.from({ length }, (_, step) => integer(a + step * Math.sign(b - a)));
}

/** A string whose only expansions are constants, as in `"a$(1)"`. */
function interpolated(
  { snapshot }: Source,
  string: Node,
  evaluate: (part: Node) => Constant | undefined,
): Scalar | undefined {
  let text = '';
  let at = string.start + 1;
  for (const part of partsOf(string)) {
    const value = part.type === 'subexpression' ? evaluate(part) : undefined;
    if (Array.isArray(value) || value?.text === undefined) return undefined;
    text += snapshot.text.slice(at, part.start) + value.text;
    at = part.end;
  }
  text += snapshot.text.slice(at, string.end - 1);
  // Inside another string, its quotes are doubled.
  return DOUBLE_QUOTE.test(text) ? undefined : { value: text, text };
}

export function constantOf(
  source: Source,
  node: Node | undefined,
  depth = 0,
): Constant | undefined {
  if (!node || depth > MAX_NESTING) return undefined;
  const inner = (part: Node | undefined) => constantOf(source, part, depth + 1);
  const allParts = (): Constant[] | undefined => {
    const parts = partsOf(node).map(inner);
    return parts.every((part) => part !== undefined) ? parts : undefined;
  };
  switch (node.type) {
    case 'variable': {
      const value = KEYWORD_VALUES.get(source.snapshot.textOf(node).toLowerCase());
      return value === undefined ? undefined : { value, text: undefined };
    }
    case 'parenthesized_expression':
      return inner(partsOf(node)[0]);
    case 'array_literal':
      return allParts();
    case 'array_expression':
      return allParts()?.flat();
    case 'subexpression': {
      const items = allParts()?.flat();
      return items && items.length < 2 ? items[0] : items;
    }
    case 'binary_expression': {
      const left = inner(fieldOf(node, 'left'));
      const right = left && inner(fieldOf(node, 'right'));
      if (!left || !right || Array.isArray(left) || Array.isArray(right)) return undefined;
      return fold(operatorOf(node), left, right);
    }
    case 'expandable_string':
      return literalOf(source, node) ?? interpolated(source, node, inner);
    default:
      return literalOf(source, node);
  }
}

/** The string that a single constant gives. */
export function textOf(source: Source, node: Node | undefined): string | undefined {
  const constant = constantOf(source, node);
  return Array.isArray(constant) ? undefined : constant?.text;
}

/** The strings that a constant or a flat list of them gives. */
export function textsOf(source: Source, node: Node | undefined): string[] | undefined {
  const texts = [constantOf(source, node)]
    .flat()
    .map((item) => (Array.isArray(item) ? undefined : item?.text));
  return texts.every((text) => text !== undefined) ? texts : undefined;
}

/** What stands inside any number of parentheses. */
export function withoutParentheses(node: Node): Node {
  let inner = node;
  while (inner.type === 'parenthesized_expression') {
    const [part] = partsOf(inner);
    if (!part) break;
    inner = part;
  }
  return inner;
}
