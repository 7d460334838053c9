// @ts-check
// The licences of the packages that a bundle holds, which must go wherever it goes.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @param {(import('esbuild').Metafile | undefined)[]} metafiles */
export function licencesOf(...metafiles) {
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile?.inputs ?? {}));
  const packageFolder = /^(?!\(disabled\)).*node_modules\/(?:@[^/]+\/)?[^/]+/;
  const folders = new Set(inputs.flatMap((input) => packageFolder.exec(input) ?? []));
  const sections = [...folders].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`The bundled package ${name} has no licence file.`);
    return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
  });
  return [...new Set(sections)].sort().join(`\n${'-'.repeat(80)}\n\n`);
}
