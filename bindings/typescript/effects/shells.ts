// Programs that run the text that they are given.

import type { Platform } from '../builtins/platform.js';
import { argvOf, wordsOfArgument } from '../commands/argv.js';
import type { Call } from '../commands/call.js';
import { textOf, textsOf } from '../commands/constants.js';
import { argumentsOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';
import type { Scene } from './scene.js';
import { instructionsIn } from './shell-flags.js';

const POWERSHELL = /^(?:pwsh|powershell)(?:-preview|-lts)?$/;

/** Their languages are not read here. */
const UNIX_SHELL = /^(?:sh|ash|bash|dash|zsh|ksh|csh|tcsh|fish)$/;
const OTHER_SHELL = /^(?:cmd|wsl|powershell_ise)$/;

const SCRIPT_FILE = /^[^-+].*\.\w*sh$/;
const ASKS_FOR_VERSION = /^--(?:version|help)$/;

/** In lower case, without its folder or extension. Windows ignores a final dot or blank. */
function programKey(name: string): string {
  const file = name.slice(Math.max(...[...'/\\:'].map((mark) => name.lastIndexOf(mark))) + 1);
  return /^(.*?)(?:\.(?:exe|cmd|com))?[. ]{0,9}$/s.exec(file.toLowerCase())?.[1] ?? '';
}

function platformOfShell({ platform }: Scene, key: string): Platform {
  if (key.startsWith('powershell')) return '5.1';
  return platform === '5.1' ? '7.6-windows' : platform;
}

function addPowerShell(scene: Scene, key: string, argv: string[], node: Node): void {
  const platform = platformOfShell(scene, key);
  for (const instruction of instructionsIn(argv, platform === '5.1')) {
    if (instruction.kind === 'unknown') scene.addCode(node);
    else if (instruction.kind === 'file') scene.add('command', instruction.path, node);
    else scene.addShell(instruction.text, platform, node);
  }
}

/** PowerShell passes a script block to another as its text, and takes `-args` for itself. */
function wordsAroundBlock(scene: Scene, key: string, command: Node): string[] | null {
  const given = argumentsOf(command);
  const place = given.findIndex(({ type }) => type === 'script_block');
  const [block, next, , extra] = place < 0 ? [] : given.slice(place);
  const isLast = !next || (!extra && /^.args?$/i.test(scene.snapshot.textOf(next)));
  const flags = given.slice(0, place).map((argument) => wordsOfArgument(scene, argument));
  if (!block || !isLast || !flags.every((words) => words !== undefined)) return null;
  const words = flags.flat();
  if (/^.c(?:om\w*)?$/i.test(words.at(-1) ?? '')) words.pop();
  // The block is listed where it stands, which is enough unless the other has other aliases.
  const isAlike = platformOfShell(scene, key) === scene.platform;
  const text = isAlike ? '' : scene.snapshot.text.slice(block.start + 1, block.end - 1);
  return [...words, '-Command', text];
}

/** On Unix, a pattern without quotes becomes the names of files, which are then run as code. */
const expandsPattern = (scene: Scene, command: Node): boolean =>
  scene.platform === '7.6-unix' &&
  argumentsOf(command).some(
    (argument) =>
      !/string$|^script_block$/.test(argument.type) &&
      wordsOfArgument(scene, argument)?.some((word) => /[*?[]/.test(word)),
  );

function addShell(scene: Scene, key: string, argv: string[] | null, node: Node): void {
  const [first = '', second] = argv ?? [];
  if (POWERSHELL.test(key) && argv) addPowerShell(scene, key, argv, node);
  else if (UNIX_SHELL.test(key) && SCRIPT_FILE.test(first)) scene.add('command', first, node);
  else if (second !== undefined || !ASKS_FOR_VERSION.test(first)) scene.addCode(node);
}

const isShell = (key: string): boolean =>
  [POWERSHELL, UNIX_SHELL, OTHER_SHELL].some((shell) => shell.test(key));

/** Adds what a program runs, if it is a shell. */
export function addProgram(scene: Scene, name: string, command: Node): void {
  // A pattern in a path can match any program.
  if (/[*?[]/.test(name)) return scene.addCode(command);
  const key = programKey(name);
  if (!isShell(key)) return;
  const argv = argvOf(scene, command) ?? wordsAroundBlock(scene, key, command);
  addShell(scene, key, expandsPattern(scene, command) ? null : argv, command);
}

/** Start-Process joins its arguments into a line, which the program splits again. */
export function addProcess(call: Call, scene: Scene): void {
  const name = call.isPlain ? textOf(scene, call.value('FilePath')) : undefined;
  scene.add('command', name, call.node);
  if (name === undefined || /[*?[]/.test(name)) return scene.addCode(call.node);
  if (!isShell(programKey(name))) return;
  const line = textsOf(scene, call.value('ArgumentList'))?.join(' ');
  const argv = line === undefined || line.includes('"') ? null : line.split(/[ \t]+/);
  addShell(scene, programKey(name), argv?.filter(Boolean) ?? null, call.node);
}
