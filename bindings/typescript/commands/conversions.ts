// How well a value suits a parameter's type, which decides between parameter sets.

import type { Parameter } from '../builtins/signature.js';
import { shortTypeName } from '../builtins/types.js';
import { fieldOf, partsOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';
import { type Constant, constantOf, type Source, withoutParentheses } from './constants.js';

/** From the best to the worst. `possible` is for types whose conversions are not known here. */
export const FITS = ['exact', 'converted', 'possible', 'none'] as const;

export type Fit = (typeof FITS)[number];

/** What the text tells of one value. */
interface Item {
  type: string;
  text?: string | undefined;
}

export interface Shape {
  items: Item[];
  isList: boolean;
}

const ANY_TYPE = /^(?:object|psobject)$/;
const NUMBER_TYPE = /^(?:u?int(?:16|32|64)|s?byte|double|single|decimal)$/;
const DICTIONARY_TYPE = /^collections\.(?:hashtable|idictionary)$/;
const NUMERAL = /^\s*[-+]?(?:0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)(?:[kmgtp]b)?\s*$/i;

const LITERAL_TYPES: Partial<Record<Node['type'], string>> = {
  script_block: 'scriptblock',
  hashtable: 'collections.hashtable',
  bareword: 'string',
  expandable_string: 'string',
  expandable_here_string: 'string',
};

/** The strings that convert to each type. */
const SPELLINGS = new Map([
  ['char', /^[^]$/],
  ['guid', /^[{(]?[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}[})]?$/i],
  ['datetime', /\d/],
  ['timespan', /^[-\d.:]+$/],
  ['version', /^\d+(?:\.\d+){1,3}$/],
  ['uri', /^/],
]);

function itemOf(constant: Constant): Item {
  if (Array.isArray(constant)) return { type: 'object[]' };
  const { value, text } = constant;
  if (typeof value !== 'number') return { type: typeof value, text };
  if (!Number.isInteger(value)) return { type: 'double', text };
  return { type: Math.abs(value) < 2 ** 31 ? 'int32' : 'int64', text };
}

function writtenItem(source: Source, written: Node): Item | undefined {
  const constant = constantOf(source, written);
  if (constant) return itemOf(constant);
  const node = withoutParentheses(written);
  const [cast] = node.type === 'cast_expression' ? partsOf(fieldOf(node, 'type')) : [];
  const type = cast ? shortTypeName(source.snapshot.textOf(cast)) : LITERAL_TYPES[node.type];
  return type === undefined ? undefined : { type };
}

/** Undefined where the value's type is only known at run time. */
export function shapeOf(source: Source, node: Node): Shape | undefined {
  const constant = constantOf(source, node);
  if (Array.isArray(constant)) return { items: constant.map(itemOf), isList: true };
  const isList = node.type === 'array_literal';
  const items = (isList ? partsOf(node) : [node]).map((item) => writtenItem(source, item));
  return items.every((item) => item !== undefined) ? { items, isList } : undefined;
}

function stringFit(text: string | undefined, type: string, values: string[] | undefined): Fit {
  if (text === undefined) return 'possible';
  const key = text.toLowerCase();
  const spelling = NUMBER_TYPE.test(type) ? NUMERAL : SPELLINGS.get(type);
  const converts = spelling?.test(text) ?? values?.some((one) => one.toLowerCase().startsWith(key));
  if (converts === undefined) return 'possible';
  return converts ? 'converted' : 'none';
}

function itemFit(item: Item, type: string, values: string[] | undefined): Fit {
  if (item.type === type || ANY_TYPE.test(type)) return 'exact';
  if (DICTIONARY_TYPE.test(type)) return DICTIONARY_TYPE.test(item.type) ? 'exact' : 'none';
  if (type === 'string') return 'converted';
  if (type === 'scriptblock') return 'none';
  const isNumber = NUMBER_TYPE.test(item.type);
  const isTruth = type === 'boolean' || type === 'switchparameter';
  if (isTruth) return isNumber || item.type === 'boolean' ? 'converted' : 'none';
  if (item.type === 'string') return stringFit(item.text, type, values);
  if (NUMBER_TYPE.test(type)) return isNumber ? 'converted' : 'none';
  return isNumber && (values || /^(?:datetime|timespan)$/.test(type)) ? 'converted' : 'possible';
}

/** Add-Member refuses these as a note's name, so that they go to `-MemberType`. */
const MEMBER_TYPES = new Set(
  `aliasproperty 1 codeproperty 2 noteproperty 8 scriptproperty 16 propertyset 32 codemethod 128
   scriptmethod 256 memberset 1024`.split(/\s+/),
);

export function fitOf(shape: Shape | undefined, { name, type, values }: Parameter): Fit {
  const key = shape?.items[0]?.text?.toLowerCase() ?? '';
  if (name === 'NotePropertyName' && MEMBER_TYPES.has(key)) return 'none';
  const elementType = type === 'array' ? 'object' : type.replace(/\[\]$/, '');
  if (ANY_TYPE.test(elementType)) return 'exact';
  if (!shape) return 'possible';
  if (shape.isList && elementType === type) return type.includes('[') ? 'possible' : 'none';
  const fits = new Set(shape.items.map((item) => itemFit(item, elementType, values)));
  return FITS.findLast((fit) => fits.has(fit)) ?? 'exact';
}
