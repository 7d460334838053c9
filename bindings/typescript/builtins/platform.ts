/** Which PowerShell runs a script. Each has its own commands and aliases. */
export type Platform = '5.1' | '7.6-windows' | '7.6-unix';

export const DEFAULT_PLATFORM: Platform = '7.6-windows';

export function platformOf(options: {
  target?: '5.1' | '7.6' | undefined;
  system?: 'windows' | 'unix' | undefined;
}): Platform {
  if (options.target === '5.1') return '5.1';
  return options.system === 'unix' ? '7.6-unix' : DEFAULT_PLATFORM;
}
