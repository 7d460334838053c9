import type { Platform } from '../facts/model.js';

export const SETTINGS_SECTION = 'tree-sitter-posh';

export interface Settings extends Platform {
  proposals: boolean;
  /** Folders that the index leaves out: names, or patterns from a workspace folder down. */
  exclude: string[];
}

export const DEFAULT_SETTINGS: Settings = {
  target: '7.6',
  system: undefined,
  proposals: false,
  exclude: [],
};

const isPattern = (value: unknown): boolean => typeof value === 'string' && value !== '';

const EXPECTATIONS: Record<keyof Settings, [test: (value: unknown) => boolean, wanted: string]> = {
  target: [(value) => value === '5.1' || value === '7.6', '"5.1" or "7.6"'],
  system: [(value) => ['windows', 'unix', 'any'].includes(value as string), '"windows" or "unix"'],
  proposals: [(value) => typeof value === 'boolean', 'true or false'],
  exclude: [(value) => Array.isArray(value) && value.every(isPattern), 'a list of patterns'],
};

/** Takes the settings bare or under their section. A wrong value is reported, and left out. */
export function readSettings(
  given: unknown,
  defaults: Settings,
  complain: (message: string) => void,
): Settings {
  const outer = Object(given) as Record<string, unknown>;
  const values = Object(outer[SETTINGS_SECTION] ?? outer) as Record<string, unknown>;
  const settings = { ...defaults };
  for (const [name, [test, wanted]] of Object.entries(EXPECTATIONS)) {
    const value = values[name] ?? undefined;
    if (value === undefined) continue;
    if (test(value)) Object.assign(settings, { [name]: value === 'any' ? undefined : value });
    else complain(`${SETTINGS_SECTION}.${name} must be ${wanted}, not ${JSON.stringify(value)}.`);
  }
  return settings;
}
