// The files that a file loads or runs, and what a module exports.

import { abbreviates } from '../../syntax/names.js';
import { childOf, childrenOf, elementsOf, fieldOf, isPart } from '../../syntax/navigate.js';
import type { Directive } from '../../syntax/requires.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import type { Span } from '../../text/ranges.js';
import { ANCHOR, folderOf, isScriptFile, isWild, normalize, UNKNOWN } from '../paths.js';
import type { Builder } from './builder.js';
import { mentionCommands } from './functions.js';
import type { CommandRules, NodeRules, Reader } from './reader.js';
import type { FileSite, Summary } from './sites.js';

function addLoad(
  builder: Builder,
  { start, end }: Span,
  how: FileSite['how'],
  patterns: string[],
): FileSite {
  const { summary, frame } = builder;
  // A module is imported for the whole session, wherever the import stands.
  const scope = how === 'import' || how === 'types' ? summary.top : frame.scope;
  const ordinal = summary.loads.length;
  const key = builder.key('file', '');
  const site = builder.add<FileSite>({
    space: 'file',
    key,
    start,
    end,
    scope,
    how,
    patterns,
    ordinal,
    until: frame.until,
    arguments: undefined,
  });
  summary.loads.push(site);
  if (how !== 'call' && how !== 'look') (scope.loads ??= []).push(site);
  return site;
}

/** A load of the file that an expression names. */
export function loadPath({ builder, paths }: Reader, node: Node, how: FileSite['how']): FileSite {
  return addLoad(builder, node, how, paths.patternsOf(node));
}

function entryOf(snapshot: Snapshot, hashtable: Node | undefined, key: string): Node | undefined {
  const entry = childrenOf(hashtable, 'hash_entry').find(
    (each) => stringOf(snapshot, fieldOf(each, 'key'))?.toLowerCase() === key,
  );
  return fieldOf(entry, 'value');
}

/** The name of each module in a list, where it may also be a hashtable with a version. */
function moduleNames(snapshot: Snapshot, list: Node | undefined): Node[] {
  const modules = list ? elementsOf(list) : [];
  return modules.map((module) => entryOf(snapshot, module, 'modulename') ?? module);
}

/** As a path that counts from the file's own folder, where it is one. */
function besideFile({ path }: Summary, name: string, mayBeModuleName: boolean): string {
  const isName = mayBeModuleName && !/[\\/]|\.\w*1$/.test(name);
  return isName ? name : normalize(`${ANCHOR}${folderOf(path)}/${name}`);
}

function loadConstants(builder: Builder, list: Node | undefined, how: FileSite['how']): void {
  for (const node of moduleNames(builder.snapshot, list)) {
    const name = stringOf(builder.snapshot, node);
    if (!name) continue;
    addLoad(builder, node, isScriptFile(name) ? 'dot' : how, [
      besideFile(builder.summary, name, true),
    ]);
  }
}

export function readRequiredModules(builder: Builder, directives: Directive[]): void {
  for (const { fragment, requirements, locate } of directives) {
    for (const { parameter, value } of requirements) {
      if (!parameter || !abbreviates(fragment, parameter, 'Modules')) continue;
      for (const node of moduleNames(fragment, value)) {
        const name = stringOf(fragment, node);
        if (name) addLoad(builder, locate(node), 'import', [normalize(name)]);
      }
    }
  }
}

function addExports(builder: Builder, space: 'command' | 'variable', list: Node | undefined): void {
  if (!list) return;
  const patterns = (builder.summary.exports[space] ??= []);
  for (const element of elementsOf(list)) {
    const pattern = stringOf(builder.snapshot, element)?.toLowerCase();
    patterns.push(pattern ?? UNKNOWN);
    if (space === 'command' && pattern && isWild(pattern))
      builder.summary.wildExports.push({ start: element.start, end: element.end, pattern });
    const name = space === 'variable' && builder.mentionIn(element);
    if (name) builder.addVariable(name, name.name);
  }
  if (space === 'command') mentionCommands(builder, list);
}

const MANIFEST_LOADS: Record<string, FileSite['how']> = {
  requiredmodules: 'import',
  scriptstoprocess: 'dot',
  nestedmodules: 'types',
  rootmodule: 'types',
  moduletoprocess: 'types',
};

const MANIFEST_EXPORTS = {
  functionstoexport: 'command',
  aliasestoexport: 'command',
  variablestoexport: 'variable',
} as const;

/** The hashtable that a data file, such as a manifest, consists of. */
export function dataOf({ root }: Snapshot): Node | undefined {
  const table = childOf(root, 'hashtable');
  return table && root.children.every((each) => each === table || !isPart(each))
    ? table
    : undefined;
}

export const LOAD_RULES: NodeRules = {
  using_statement(node, { builder }) {
    if (childOf(node, 'module')) loadConstants(builder, fieldOf(node, 'name'), 'types');
  },

  program(_, { builder }) {
    const { snapshot } = builder;
    const manifest = dataOf(snapshot);
    if (!manifest) return;
    for (const [key, how] of Object.entries(MANIFEST_LOADS)) {
      loadConstants(builder, entryOf(snapshot, manifest, key), how);
    }
    // Without this key, a manifest exports all functions, whatever it says of aliases.
    if (!entryOf(snapshot, manifest, 'functionstoexport')) builder.summary.exports.command = ['*'];
    for (const [key, space] of Object.entries(MANIFEST_EXPORTS)) {
      addExports(builder, space, entryOf(snapshot, manifest, key));
    }
  },
};

const EXPORT_PARAMETERS = { function: 'command', alias: 'command', variable: 'variable' } as const;

export const LOAD_COMMANDS: CommandRules = {
  'import-module': {
    shape: {
      positional: ['name|fullyqualifiedname'],
      named: ['function'],
      switches: [
        'global',
        'disablenamechecking',
        'noclobber',
        'ascustomobject',
        'skipeditioncheck',
        'usewindowspowershell',
      ],
    },
    read(call, _, reader) {
      for (const name of moduleNames(reader.builder.snapshot, call.get('name')))
        loadPath(reader, name, 'import');
      mentionCommands(reader.builder, call.get('function'));
    },
  },

  'export-modulemember': {
    shape: { positional: ['function'], named: ['alias', 'variable'] },
    read(call, command, { builder, values }) {
      const patterns = (builder.summary.exports.command ??= []);
      if (childOf(command, 'splat') && !call.has('function')) patterns.push(UNKNOWN);
      for (const [parameter, space] of Object.entries(EXPORT_PARAMETERS)) {
        const list = call.get(parameter);
        addExports(builder, space, list);
        // The variable counts as any name, since it may be changed. What it was given is named too.
        for (const given of list?.type === 'variable' ? values.of(list) : [])
          if (builder.mayRead(given, parameter)) addExports(builder, space, given);
      }
    },
  },

  // psake's way to dot-source.
  include: {
    shape: { positional: ['path|literalpath|filenamepathtoinclude'] },
    read(call, _, reader) {
      const path = call.get('path');
      if (path && isScriptFile(reader.builder.snapshot.textOf(path).replace(/['")]+$/, '')))
        loadPath(reader, path, 'dot');
    },
  },
};
