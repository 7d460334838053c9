// @ts-check
// Reads each distinct PowerShell block with a prompt in a folder of Markdown as a transcript, and
// prints the share that has no error. With --list, it also prints those that have one.
//
//   node bench/transcripts.js [--list] FOLDER

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { load } from 'tree-sitter-posh';

const FENCE = /^( *)```powershell.*\n([^]*?)^\1```/gim;
/** Wider than the library's own idea of a prompt, so that a prompt that it misses shows. */
const PROMPT = /^ *(?:\[.*\]:? *)?PS\b[^>\n]*>|^>>/m;

const { values, positionals } = parseArgs({
  options: { list: { type: 'boolean' } },
  allowPositionals: true,
});
const [folder] = positionals;
if (!folder) throw new Error('Name a folder of Markdown files.');

const examples = new Set(
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => [...readFileSync(join(folder, name), 'utf8').matchAll(FENCE)])
    .map(([, margin, code = '']) => code.replace(new RegExp(`^${margin}|\r`, 'gm'), ''))
    .filter((code) => PROMPT.test(code)),
);

const powershell = await load();
for (const transcript of /** @type {const} */ ([false, true, 'auto'])) {
  let [clean, withoutPrompt] = [0, 0];
  for (const text of examples) {
    const script = powershell.parse(text, { transcript });
    const error = script.diagnostics().find(({ severity }) => severity === 'error');
    if (!script.highlights().some(({ capture }) => capture === 'prompt')) withoutPrompt++;
    if (!error) clean++;
    else if (values.list && transcript)
      console.log(`--- line ${error.startPosition.row + 1}: ${error.message}\n${text}`);
    script.dispose();
  }
  const share = ((100 * clean) / examples.size).toFixed(1);
  const counts = `${clean} of ${examples.size} have no error (${share}%)`;
  console.log(`transcript: ${transcript}: ${counts}; no prompt is found in ${withoutPrompt}`);
}
