// Commands, and what some built-in ones do with the code or the names that they are given.

import { builtinCommand } from '../builtins/commands.js';
import { Call, inputOf } from '../commands/call.js';
import { constantOf, textOf, withoutParentheses } from '../commands/constants.js';
import type { Definition } from '../commands/definitions.js';
import { sessionItemAt } from '../commands/drives.js';
import { type Element, elementsOfCall, pairUnbound } from '../commands/elements.js';
import { commandName } from '../commands/names.js';
import { argumentsOf, elementsOf, fieldOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';
import { addMemberByName } from './methods.js';
import type { Rule, Scene } from './scene.js';
import { addProcess, addProgram } from './shells.js';
import { addWrite } from './writes.js';

type CallRule = (call: Call, scene: Scene) => void;

const runsCode: CallRule = ({ node }, scene) => scene.addCode(node);

/** For a command that runs code only with one of these parameters. */
const runsCodeWith =
  (...names: string[]): CallRule =>
  (call, scene) => {
    if (!call.isPlain || call.has(...names)) scene.addCode(call.node);
  };

const holdsOwnBlocks = (scene: Scene, value: Node | undefined): boolean =>
  value !== undefined &&
  elementsOf(withoutParentheses(value)).every(
    (item) => scene.facts.isOwnBlock(item) || constantOf(scene, item) !== undefined,
  );

/** A block that is written out is listed where it stands. Any other cannot be. */
const runsBlocks: CallRule = (call, scene) => {
  const isForeign = ({ parameter, value, flag }: Element): boolean => {
    if (parameter && !parameter.type.startsWith('scriptblock')) return false;
    // What stands by position and is not bound may be the block.
    return value ? !holdsOwnBlocks(scene, value) : flag !== undefined && !parameter;
  };
  if (call.elements.some(isForeign)) scene.addCode(call.node);
};

const runsFile: CallRule = (call, scene) => {
  const path = call.value('FilePath', 'LiteralPath');
  if (path) scene.add('command', textOf(scene, path), path);
};

/** `% Name` reads a property. Only for names like these can the text tell that from a call. */
const USUAL_PROPERTIES = new Set(
  `name fullname basename extension directoryname path length count id key keys value values line
   linenumber source version`.split(/\s+/),
);

const forEachObject: CallRule = (call, scene) => {
  const member = call.value('MemberName');
  const name = textOf(scene, member);
  if (call.elements.length === 1 && USUAL_PROPERTIES.has(name?.toLowerCase() ?? '')) return;
  const mayNameMember = ({ parameter, value }: Element): boolean =>
    !parameter && !scene.facts.isOwnBlock(value);
  // Without arguments, it takes them from $PSDefaultParameterValues.
  if (member || !call.elements.length || call.elements.some(mayNameMember))
    addMemberByName(scene, name && /[*?[`]/.test(name) ? undefined : name, member ?? call.node);
};

const invokeExpression: CallRule = ({ node }, scene) => {
  if (!scene.session.hasFollowed(node)) scene.addCode(node);
};

/** A drive can give `alias:` or `env:` another name. */
const newDrive: CallRule = (call, scene) => {
  const provider = call.isPlain ? textOf(scene, call.value('PSProvider')) : undefined;
  if (!/(?:^|\\)(?:filesystem|registry|certificate)$/i.test(provider ?? ''))
    scene.addCode(call.node);
};

/** Once the session is on such a drive, a plain path is no file's. */
const setLocation: CallRule = (call, scene) => {
  const drive = sessionItemAt(textOf(scene, call.value('Path', 'LiteralPath')) ?? '')?.drive;
  if (drive === 'variable') scene.add('session', null, call.node);
};

/** By the command's name in lower case. */
const CALL_RULES = new Map<string, CallRule[]>([
  ['invoke-expression', [invokeExpression]],
  ['foreach-object', [forEachObject]],
  ['invoke-command', [runsFile]],
  ['start-job', [runsFile, runsCodeWith('DefinitionName')]],
  ['start-threadjob', [runsFile]],
  ['start-process', [addProcess]],
  ['invoke-history', [runsCode]],
  ['invoke-asworkflow', [runsCode]],
  ['trace-command', [runsCodeWith('Command')]],
  ['import-localizeddata', [runsCodeWith('SupportedCommand')]],
  ['add-type', [runsCodeWith('TypeDefinition', 'MemberDefinition')]],
  ['new-psdrive', [newDrive]],
  ['set-location', [setLocation]],
  ['push-location', [setLocation]],
]);

function addBuiltin(scene: Scene, name: string, node: Node): void {
  const key = name.toLowerCase();
  const { parameters = [] } = builtinCommand(key, scene.platform)?.signature ?? {};
  const takesBlocks = parameters.some(({ type }) => type.startsWith('scriptblock'));
  const rules = [...(CALL_RULES.get(key) ?? []), ...(takesBlocks ? [runsBlocks] : [])];
  if (!rules.length) return;
  const call = new Call(scene, node, key);
  for (const rule of rules) rule(call, scene);
}

/** `-OutVariable` and its like, which every cmdlet and advanced function takes. */
const OUTPUT_VARIABLE =
  /^(?:[oewip]v|(?:out|error|warning|information)v[a-z]*|pip(?:el?)?|pipeli\w*)$/i;

function addOutputVariables(scene: Scene, command: Node): void {
  for (const { written, value } of pairUnbound(elementsOfCall(scene.snapshot, command))) {
    if (!value || !OUTPUT_VARIABLE.test(written ?? '')) continue;
    const name = textOf(scene, value);
    if (name === undefined) scene.add('session', null, value);
    else addWrite(scene, name.replace(/^\+/, ''), value);
  }
}

/** What is given anything may be Invoke-Expression, ForEach-Object or a shell. */
function addUnknown(scene: Scene, command: Node): void {
  scene.add('command', null, command);
  if (argumentsOf(command).length || inputOf(command)) scene.addCode(command);
}

/** A function made of text, or an alias that may replace any command. */
const isOpaque = ({ kind, name, body }: Definition): boolean =>
  kind === 'function' ? !body : kind === 'alias' && name === null;

export const command: Rule = (node, scene) => {
  const { session, platform } = scene;
  const name = commandName(scene.snapshot, node);
  if (name === null && scene.facts.isOwnBlock(fieldOf(node, 'name')))
    return addOutputVariables(scene, node);

  for (const reading of session.meanings.readingsOf(name, { unit: scene.unit, node })) {
    // Where any name may have been redefined, the `code` stands at that definition.
    if (reading.kind === 'unknown' && !reading.isRemote) addUnknown(scene, node);
    if (reading.kind === 'function') addOutputVariables(scene, node);
    if (reading.kind !== 'command') continue;
    const builtin = builtinCommand(reading.name, platform);
    scene.add('command', builtin?.name ?? reading.name, node);
    if (builtin) addBuiltin(scene, builtin.name, node);
    else addProgram(scene, reading.name, node);
    // A program has flags of its own, such as `-ov`.
    if (builtin || reading.name.includes('-')) addOutputVariables(scene, node);
  }
  if (session.definedBy(node).some(isOpaque)) scene.addCode(node);
};
