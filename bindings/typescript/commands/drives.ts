// Paths that lead into the session, and not to a file.

const SESSION_DRIVES = {
  env: 'environment',
  environment: 'environment',
  alias: 'alias',
  function: 'function',
  variable: 'variable',
} as const;

export type SessionDrive = (typeof SESSION_DRIVES)[keyof typeof SESSION_DRIVES];

const BY_DRIVE = /(env|alias|function|variable):(?!:)/;
const BY_PROVIDER = /(?:[\w.]+\\)?(environment|alias|function|variable)::/;
const SESSION_PATH = new RegExp(`^(?:${BY_DRIVE.source}|${BY_PROVIDER.source})[\\\\/]*`, 'i');
const SCOPE = /^(global|script|local|private):/i;

/** A wildcard, or a step that the provider would resolve. */
const INDIRECT_NAME = /[*?[\\/`]|^\.*$/;

export interface SessionItem {
  drive: SessionDrive;
  /** With any scope. Null where the path may lead to more than one name. */
  name: string | null;
}

/** For `env:Path`, `Alias:\ls` and `Microsoft.PowerShell.Core\Function::prompt`. */
export function sessionItemAt(path: string): SessionItem | undefined {
  const [prefix, drive, provider] = SESSION_PATH.exec(path) ?? [];
  if (prefix === undefined) return undefined;
  const name = path.slice(prefix.length);
  return {
    drive: SESSION_DRIVES[(drive ?? provider ?? '').toLowerCase() as keyof typeof SESSION_DRIVES],
    name: INDIRECT_NAME.test(name) ? null : name,
  };
}

/** The scope is in lower case, and empty if there is none. */
export function splitScope(name: string): { scope: string; bare: string } {
  const scope = SCOPE.exec(name)?.[1]?.toLowerCase() ?? '';
  return { scope, bare: scope ? name.slice(scope.length + 1) : name };
}
