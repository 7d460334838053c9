import { readFileSync } from 'node:fs';

/** The manifest is one folder up from the built program. */
export function version(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
