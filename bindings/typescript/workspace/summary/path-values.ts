// Works out the paths that an expression may stand for. What only running it would tell becomes a
// wildcard.

import { commandKey } from '../../commands/commands.js';
import { nameKey, variableName } from '../../syntax/names.js';
import { fieldOf, isPart, operatorOf, partsOf } from '../../syntax/navigate.js';
import type { Node, Snapshot, SnapshotType } from '../../syntax/snapshot.js';
import { isExpansion, memberNameOf, stringOf, unescape } from '../../syntax/values.js';
import { ANCHOR, folderOf, leafOf, normalize, UNKNOWN } from '../paths.js';
import { Call, type Shape } from './call.js';
import type { VariableValues } from './variable-values.js';

/** Each of the alternatives. */
type Paths = string[];

const ANYTHING: Paths = [UNKNOWN];

/** Bounds on the work for one expression, whatever the script. */
const MOST_STEPS = 200;
const MOST_ALTERNATIVES = 200;
const LONGEST_PATH = 1024;

/** Every way to take one of each, joined. */
function combine(parts: Paths[], separator: string): Paths {
  const [first = [''], ...others] = parts;
  const append = (heads: Paths, tails: Paths): Paths =>
    heads
      .flatMap((head) => tails.map((tail) => head + separator + tail))
      .slice(0, MOST_ALTERNATIVES)
      .map((path) => (path.length > LONGEST_PATH ? UNKNOWN : path));
  return others.reduce(append, first);
}

const parentOf = (path: string): string => (path.endsWith(UNKNOWN) ? UNKNOWN : folderOf(path));

function nameOf(path: string): string {
  const leaf = leafOf(normalize(path)).replace(ANCHOR, '');
  // The workspace's own folder has a name, but not one that its paths tell.
  return leaf === '.' || leaf === '..' ? UNKNOWN : leaf;
}

const stemOf = (path: string): string => nameOf(path).replace(/\.[^.]*$/, '');
const itself = (path: string): string => path;

/** The properties of files, and the methods of strings and of `[IO.Path]` that take one path. */
const PATH_MEMBERS = new Map<string, (path: string) => string>([
  ...[
    'fullname',
    'path',
    'providerpath',
    'pspath',
    'tostring',
    'getfullpath',
    'trim',
    'trimend',
    'tolower',
    // What makes a script block of a file stands for that file.
    'create',
    'readalltext',
    'newscriptblock',
  ].map((name) => [name, itself] as const),
  ...['directory', 'directoryname', 'parent', 'psparentpath', 'getdirectoryname', 'getparent'].map(
    (name) => [name, parentOf] as const,
  ),
  ['name', nameOf],
  ['getfilename', nameOf],
  ['basename', stemOf],
  ['getfilenamewithoutextension', stemOf],
]);

const OWN_PATH =
  /^\$(?:script:)?myinvocation\.(?:mycommand\.(?:path|definition|source)|scriptname)$/i;
const OWN_NAME = /^\$(?:script:)?myinvocation\.mycommand\.name$/i;

const TAKES_PATH: Shape = {
  positional: ['path|literalpath'],
  switches: ['resolve', 'relative', 'raw'],
};
const JOIN_PATH: Shape = {
  positional: ['path', 'childpath', 'additionalchildpath'],
  switches: ['resolve'],
};
const SPLIT_PATH: Shape = { ...TAKES_PATH, switches: ['parent', 'leaf', 'leafbase', 'resolve'] };
const GET_CHILD_ITEM: Shape = {
  positional: ['path|literalpath', 'filter'],
  named: ['include'],
  switches: ['recurse', 'file', 'directory', 'name'],
};

type CommandRule = (paths: PathValues, command: Node, input: Paths | undefined) => Paths;

const passesPath: CommandRule = (paths, command, input) => {
  const path = new Call(paths.snapshot, command, TAKES_PATH).get('path');
  return path ? paths.of(path) : (input ?? ANYTHING);
};

const passesInput: CommandRule = (_, __, input) => input ?? ANYTHING;

const COMMANDS: Partial<Record<string, CommandRule>> = {
  'resolve-path': passesPath,
  'convert-path': passesPath,
  'get-item': passesPath,
  'get-content': passesPath,
  'where-object': passesInput,
  'sort-object': passesInput,
  'select-object': passesInput,
  'get-location': () => ['.'],

  'join-path'(paths, command, input) {
    const shape = input ? { ...JOIN_PATH, positional: JOIN_PATH.positional.slice(1) } : JOIN_PATH;
    const call = new Call(paths.snapshot, command, shape);
    const more = [call.get('additionalchildpath') ?? [], call.rest].flat();
    const parts = [
      call.get('childpath'),
      ...more.flatMap((each) => (each.type === 'array_literal' ? partsOf(each) : each)),
    ];
    return combine(
      [input ?? paths.of(call.get('path')), ...parts.map((part) => paths.of(part))],
      '/',
    );
  },

  'split-path'(paths, command, input) {
    const call = new Call(paths.snapshot, command, SPLIT_PATH);
    const part = call.has('leaf') ? nameOf : call.has('leafbase') ? stemOf : parentOf;
    return (input ?? paths.of(call.get('path'))).map(part);
  },

  'get-childitem'(paths, command, input) {
    const call = new Call(paths.snapshot, command, GET_CHILD_ITEM);
    const filter = call.get('filter') ?? call.get('include');
    const places = call.has('path') ? paths.of(call.get('path')) : (input ?? ['.']);
    const depth = call.has('recurse') ? UNKNOWN : '';
    return places.flatMap((place) => {
      const namesFiles = /\*|\.ps[md]?1$/i.test(leafOf(place));
      const folder = namesFiles ? parentOf(place) : place;
      const names = filter ? paths.of(filter) : [namesFiles ? leafOf(place) : '*'];
      return names.map((name) => `${folder}/${depth}${name}`);
    });
  },
};

type Rule = (paths: PathValues, node: Node) => Paths;

const anyPart: Rule = (paths, node) => partsOf(node).flatMap((part) => paths.of(part));
const anyField =
  (...fields: string[]): Rule =>
  (paths, { children }) =>
    children.filter(({ field }) => fields.includes(field ?? '')).flatMap((part) => paths.of(part));

/** The text of a string or a word, with what expands in it. */
const interpolated: Rule = (paths, node) => {
  const margin = node.type === 'expandable_string' ? 1 : 0;
  const parts: Paths[] = [];
  let at = node.start + margin;
  const addTextUpTo = (end: number): void =>
    void parts.push([unescape(paths.snapshot.text.slice(at, end))]);
  for (const child of node.children) {
    if (!isExpansion(child) && !child.type.endsWith('_string')) continue;
    addTextUpTo(child.start);
    parts.push(paths.of(child));
    at = child.end;
  }
  addTextUpTo(node.end - margin);
  return combine(parts, '');
};

/** A pattern that is plain text once its escaped signs are taken as they stand. */
function literalOf(pattern: string): string | undefined {
  const isPlain = !/[*+?()[\]{}|^]|\\\w/.test(pattern.replace(/\\\W/g, ''));
  return isPlain ? pattern.replace(/\$$/, '').replace(/\\(\W)/g, '$1') : undefined;
}

/** Only in the file's name if that has the text, since a folder above the workspace is not seen. */
function replaced(subjects: Paths, [old]: (string | undefined)[], [text = '']: Paths): Paths {
  if (!old || old.includes(UNKNOWN)) return ANYTHING;
  return subjects.map((path) => {
    const at = path.toLowerCase().lastIndexOf(old.toLowerCase());
    return at < 0 ? path : path.slice(0, at) + text + path.slice(at + old.length);
  });
}

const OPERATORS: Partial<Record<string, (left: Paths, right: Paths[]) => Paths>> = {
  '+': (left, right) => combine([left, right.flat()], ''),
  '??': (left, right) => [...left, ...right.flat()],
  '-replace': (left, [old = [], text = ['']]) => replaced(left, old.map(literalOf), text),
  '-f': ([format = UNKNOWN], right) =>
    combine(
      format
        .split(/\{(\d+)\}/)
        .map((part, place) => (place % 2 ? (right[Number(part)] ?? ANYTHING) : [part])),
      '',
    ),
};

const RULES: Partial<Record<SnapshotType, Rule>> = {
  expandable_string: interpolated,
  bareword: interpolated,
  command_name: interpolated,
  parenthesized_expression: anyPart,
  subexpression: anyPart,
  array_expression: anyPart,
  array_literal: anyPart,
  block: anyPart,
  cast_expression: anyField('value'),
  assignment: anyField('right'),
  index_expression: anyField('object'),
  ternary_expression: anyField('consequence', 'alternative'),
  else_clause: anyField('body'),
  elseif_clause: anyField('body'),
  if_statement: (paths, { children }) =>
    children
      .filter((child) => isPart(child) && child.field !== 'condition')
      .flatMap((each) => paths.of(each)),
  variable: (paths, node) => paths.ofVariable(node),
  command: (paths, node) => paths.ofCommand(node, undefined),
  pipeline: (paths, node) => paths.ofPipeline(partsOf(node)),

  binary_expression(paths, node) {
    const right = fieldOf(node, 'right');
    const operands = right?.type === 'array_literal' ? partsOf(right) : [right];
    const apply = OPERATORS[operatorOf(node) ?? ''];
    return (
      apply?.(
        paths.of(fieldOf(node, 'left')),
        operands.map((each) => paths.of(each)),
      ) ?? ANYTHING
    );
  },

  member_expression(paths, node) {
    const text = node.end - node.start < 60 ? paths.snapshot.textOf(node) : '';
    if (OWN_PATH.test(text)) return [paths.ownPath];
    if (OWN_NAME.test(text)) return [nameOf(paths.ownPath)];
    const apply = PATH_MEMBERS.get(memberNameOf(paths.snapshot, node));
    return apply ? paths.of(fieldOf(node, 'object')).map(apply) : ANYTHING;
  },

  method_call(paths, node) {
    const name = memberNameOf(paths.snapshot, node);
    const given = partsOf(fieldOf(node, 'arguments')).map((each) => paths.of(each));
    const [first = ANYTHING, second = ANYTHING] = given;
    const isStatic = operatorOf(node) === '::';
    if (isStatic && (name === 'combine' || name === 'join')) return combine(given, '/');
    const subject =
      isStatic || name === 'newscriptblock' ? first : paths.of(fieldOf(node, 'object'));
    if (name === 'replace') return replaced(subject, first, second);
    const apply = PATH_MEMBERS.get(name);
    return apply ? subject.map(apply) : ANYTHING;
  },
};

export class PathValues {
  readonly ownPath: string;
  #steps = 0;

  constructor(
    readonly snapshot: Snapshot,
    path: string,
    readonly values: VariableValues,
  ) {
    this.ownPath = ANCHOR + normalize(path);
  }

  /** The patterns for a whole expression. */
  patternsOf(node: Node): Paths {
    this.#steps = 0;
    return [...new Set(this.of(node).map(normalize))];
  }

  of(node: Node | undefined): Paths {
    if (!node || ++this.#steps > MOST_STEPS) return ANYTHING;
    const constant = stringOf(this.snapshot, node);
    if (constant !== undefined) return constant.length > LONGEST_PATH ? ANYTHING : [constant];
    return RULES[node.type]?.(this, node).slice(0, MOST_ALTERNATIVES) ?? ANYTHING;
  }

  ofVariable(variable: Node): Paths {
    const name = nameKey(variableName(this.snapshot, variable));
    if (name === 'psscriptroot') return [folderOf(this.ownPath)];
    if (name === 'pscommandpath') return [this.ownPath];
    if (name === 'pwd') return ['.'];
    const elements = this.values.pipelineBefore(variable);
    if (elements) return this.ofPipeline(elements);
    const values = this.values.of(variable);
    return values.length ? values.flatMap((value) => this.of(value)) : ANYTHING;
  }

  ofCommand(command: Node, input: Paths | undefined): Paths {
    const key = commandKey(this.snapshot, command);
    if (key !== 'foreach-object') return COMMANDS[key]?.(this, command, input) ?? ANYTHING;
    const action = fieldOf(command, 'argument');
    if (action?.type === 'script_block') return anyPart(this, action);
    const apply = PATH_MEMBERS.get(stringOf(this.snapshot, action)?.toLowerCase() ?? '');
    return apply && input ? input.map(apply) : ANYTHING;
  }

  ofPipeline([first, ...commands]: Node[]): Paths {
    const pipe = (input: Paths, command: Node): Paths =>
      ++this.#steps > MOST_STEPS ? ANYTHING : this.ofCommand(command, input);
    return commands.reduce(pipe, this.of(first));
  }
}
