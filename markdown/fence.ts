// What both plugins do with a fenced block of code.

import type { HtmlOptions, PowerShell, Script } from 'tree-sitter-posh';

export interface PluginOptions extends Omit<HtmlOptions, 'markedLines'> {
  /** From `load()`. */
  powershell?: PowerShell | undefined;
}

export interface Fence {
  language: string;
  /** What follows the language on the fence's line. */
  meta: string;
  code: string;
}

const SCRIPT_LANGUAGES = /^(?:powershell|pwsh|posh|ps|ps1|psm1|psd1)$/i;
/** The names that Pygments has for a session. */
const SESSION_LANGUAGES = /^(?:pwsh-session|ps1con)$/i;

/** Null for a block of another language. Marks may touch the name, as in `ps1{2}`. */
export function fenceOf(info: string, code: string): Fence | null {
  const [, language = '', meta = ''] = /^([^\s{]*)([^]*)$/.exec(info.trim()) ?? [];
  const isOurs = SCRIPT_LANGUAGES.test(language) || SESSION_LANGUAGES.test(language);
  return isOurs ? { language, meta, code } : null;
}

/** The lines of `{1,3-5}`. */
function markedLinesOf({ meta, code }: Fence): number[] {
  const ranges = (/\{([\d\s,-]+)\}/.exec(meta)?.[1]?.split(',') ?? []).map((range) =>
    range.split('-').map(Number),
  );
  return code
    .split('\n')
    .map((_, row) => row + 1)
    .filter((line) => ranges.some(([first = 0, last = first]) => first <= line && line <= last));
}

export function renderFence<Result>(
  fence: Fence,
  { powershell, ...forAll }: PluginOptions & { powershell: PowerShell },
  render: (script: Script, options: HtmlOptions) => Result,
): Result {
  const transcript = SESSION_LANGUAGES.test(fence.language) || 'auto';
  using script = powershell.parse(fence.code, { transcript });
  return render(script, {
    ...forAll,
    lineNumbers: /\bshowLineNumbers\b/.test(fence.meta) || forAll.lineNumbers,
    markedLines: markedLinesOf(fence),
  });
}
