// @ts-check
// Draws docs/colours.png: a few hard scripts in one theme, by this package and by Shiki.

import { join } from 'node:path';
import { codeToHtml } from 'shiki';
import theme from 'shiki/themes/dark-plus.mjs';
import { load } from 'tree-sitter-posh';
import { launchChromium } from '../playground/tools/chromium.js';

const SCRIPTS = {
  'Commands, arguments and keywords': String.raw`git switch --force-create data/for-2024
dotnet test .\end.csproj -- filter=Get-Item
ls *.log | % Name | Write-Host -NoNewline`,

  'Where a comment or a string ends': String.raw`Start-Process https://example.com/#top -Wait
Copy-Item C:\src\C#\a.cs $target -Force
cmd /c --% echo it's "%PATH%" | Out-Null`,

  'Classes, members and keys': `enum Stage { Begin; Process }
class Job { [Stage] $Stage; [void] Exit() { } }
$job = @{ if = 1; data = 2 }; $job.Add('do', 3)`,

  'A transcript': String.raw`PS C:\> Get-Item missing.txt
Get-Item: Can't find the path for 'missing.txt'.
PS C:\> 1..3 | ForEach-Object { $_ * 2 }`,
};

const powershell = await load();
const rows = Object.entries(SCRIPTS).map(async ([title, text]) => {
  const ours = powershell.parse(text, { transcript: 'auto' }).toHtml({ theme });
  const theirs = await codeToHtml(text, { lang: 'powershell', theme, tokenizeTimeLimit: 0 });
  return `<p>${title}</p>${ours}${theirs}`;
});

const browser = await launchChromium();
const page = await browser.newPage({ deviceScaleFactor: 1.5 });
await page.setContent(`<style>
  main { display: inline-grid; grid-template-columns: 1fr 1fr; gap: 6px 12px; padding: 16px;
    color: #ddd; background: #111; font: 14px sans-serif; }
  p { grid-column: span 2; margin: 8px 0 0; color: #999; }
  pre, code { margin: 0; font: 14px/1.5 'DejaVu Sans Mono', monospace; }
  pre { padding: 10px 12px; }
</style>
<main><b>tree-sitter-posh</b><b>Shiki</b>${(await Promise.all(rows)).join('')}</main>`);
const path = join(import.meta.dirname, '..', 'docs', 'colours.png');
await page.locator('main').screenshot({ path });
await browser.close();
