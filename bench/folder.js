// @ts-check
// The scripts in the folder that a benchmark is given.

import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Ends the process with a message if no folder is named. @param {string} script */
export function folderArgument(script) {
  const [folder] = process.argv.slice(2);
  if (folder) return resolve(process.env.INIT_CWD ?? '', folder);
  console.error(`Name a folder of PowerShell scripts: npm run ${script} -- FOLDER`);
  return process.exit(2);
}

/** @param {string} folder */
export function listScripts(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => /\.ps[md]?1$/i.test(name))
    .sort()
    .map((name) => join(folder, name));
}

/**
 * The texts of the scripts that have no error.
 * @param {import('tree-sitter-posh').PowerShell} powershell
 * @param {string[]} paths
 */
export function readValidScripts(powershell, paths) {
  return paths.flatMap((path) => {
    const script = powershell.parse(readFileSync(path));
    const isValid = script.diagnostics().every(({ severity }) => severity !== 'error');
    script.dispose();
    return isValid ? [script.text] : [];
  });
}
