// The work on one file. It prints nothing, so that any thread can do it.

import type { BackendName, Diagnostic, ParseOptions, PowerShell, Script } from 'tree-sitter-posh';
import { readInput } from '../inputs.js';
import { messageOf } from '../status.js';
import { fixFile } from './fix.js';

export interface Task {
  backend: BackendName | undefined;
  options: ParseOptions;
  ignoredCodes: string[];
  fixes: boolean;
}

export interface Outcome {
  file: string;
  /** After any fixes; empty where no diagnostic points into it. */
  text: string;
  diagnostics: Diagnostic[];
  fixCount: number;
  /** Why safe fixes were held back. */
  obstacle?: string;
  /** Why the file could not be read, or written. */
  failure?: string;
}

function checkBytes(powershell: PowerShell, file: string, bytes: Buffer, task: Task): Outcome {
  const diagnose = (script: Script): Diagnostic[] =>
    script.diagnostics().filter(({ code }) => !task.ignoredCodes.includes(code));
  using script = powershell.parse(bytes, task.options);
  const diagnostics = diagnose(script);
  const outcome = { file, text: diagnostics.length ? script.text : '', diagnostics, fixCount: 0 };
  if (!task.fixes) return outcome;
  try {
    const repair = fixFile(file, script, diagnose);
    if (!repair.fixCount) return { ...outcome, ...repair };
    return { file, text: script.text, diagnostics: diagnose(script), ...repair };
  } catch (error) {
    return { ...outcome, failure: messageOf(error) };
  }
}

export async function checkFile(
  powershell: PowerShell,
  file: string,
  task: Task,
): Promise<Outcome> {
  try {
    return checkBytes(powershell, file, await readInput(file, task.options), task);
  } catch (error) {
    return { file, text: '', diagnostics: [], fixCount: 0, failure: messageOf(error) };
  }
}
