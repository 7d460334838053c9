import { describe, expect, test } from 'vitest';
import { hover } from '../../server/features/hover.ts';
import { signatureHelp } from '../../server/features/signature-help.ts';
import { toMarkup } from '../../server/protocol/markup.ts';
import { ask } from './fixture.js';

const GREET = `<#
.SYNOPSIS
  Greets someone.
.PARAMETER Name
  Whom to greet.
#>
function Send-Greeting {
  [Alias('hi')]
  param(
    [Parameter(Mandatory)] [string] $Name,
    # How often.
    [int] $Times = 1,
    [switch] $Loud
  )
}
`;

const BOX = `class Box {
  [int] $Size
  Box([int] $size) {}
  [string] Fill([int] $a) { return '' }
  [string] Fill([int] $a, [bool] $b) { return '' }
}
`;

describe('hover', () => {
  test.each([
    [
      `${GREET}Send-Gr‸eeting`,
      'Send-Greeting [-Name] <string> [[-Times] <int>] [-Loud] [<CommonParameters>]',
      'Greets someone.',
    ],
    [`Send-Gr‸eeting\n#- /ws/lib.ps1\n${GREET}`, 'Greets someone.'],
    [`${GREET}Send-Greeting -Na‸ a`, '[string] $Name', 'Whom to greet.', 'Mandatory'],
    [`${GREET}Send-Greeting -Ti‸mes 2`, '[int] $Times = 1', 'How often.'],
    [`${GREET}Send-Greeting -Verb‸ose`, '[switch] -Verbose'],
    ['function f([uri] $Place) { $Pl‸ace }', '[uri] $Place'],
    [`${GREET}h‸i`, 'hi is an alias of Send-Greeting.', 'Greets someone.'],
    ['Set-Alias ll Get-ChildItem; l‸l', 'll is an alias of Get-ChildItem.'],
    ['gc‸i', 'gci is an alias of Get-ChildItem.', '[-Recurse]'],
    ['Get-Da‸te', 'Get-Date [[-Date] <DateTime>]', 'utility/get-date?view=powershell-7.6'],
    ['Get-Date‸', 'Module: Microsoft.PowerShell.Utility'],
    ['gci -e‸a Stop', '[ActionPreference] -ErrorAction', 'Values: SilentlyContinue'],
    ["$s = 'a'; $‸s", '[string] $s'],
    ["$‸s = 1; $s = 'a'", '[int] $s'],
    ['[long] $n = 1; $n = 2; $‸n', '[long] $n'],
    ['$d = Get-Date; "$‸d"', '[DateTime] $d'],
    ['gps | % { $‸_ }', '[Process] $_'],
    ['$PSScript‸Root', '[string] $PSScriptRoot', 'An automatic variable'],
    [`${BOX}$b = [Box]::new(1); $‸b`, '[Box] $b'],
    [`${BOX}[B‸ox]`, 'class Box', 'Size, Fill'],
    [`${BOX}[Box]::new(1).Fi‸ll(1, $true)`, '[string] Fill([int] $a, [bool] $b)'],
    [`${BOX}[Box]::new(1).Si‸ze`, '[int] $Size'],
    ['enum E { A = 4 }; [E]::‸A', '[E]::A = 4'],
    ["'a'.Sub‸string(1)", '[string] Substring([int] $startIndex)'],
    ['[reg‸ex]', '[System.Text.RegularExpressions.Regex]'],
    ['./b‸.ps1\n#- /ws/b.ps1\nparam($Task)', 'b.ps1 [[-Task] <object>]'],
  ])('%j', (markup, ...parts) => {
    const { value } = toMarkup(ask(hover, markup));
    for (const part of parts) expect(value).toContain(part);
  });

  test.each(['# Get-Da‸te', "'Get-Da‸te'", 'gi‸t', '‸', 'Set-Alias a b; Set-Alias b a; echo ‸a'])(
    '%j has none',
    (markup) => expect(ask(hover, markup)).toBeUndefined(),
  );

  test("a built-in's link is for the target", () => {
    expect(ask(hover, 'Get-Da‸te', { target: '5.1' }).helpUrl).toMatch(/powershell-5\.1$/);
  });

  test('help stays text in Markdown', async () => {
    const help = '![a](http://example.test/a.png) <b>b</b> *c* [d](command:x) `e` &lt;';
    const script = `<#\n.SYNOPSIS\n# ${help}\n\n      - f\n1. g\n===\n#>\nfunction ‸f {}`;
    const { default: markdownIt } = await import('markdown-it');
    const render = (markup) =>
      markdownIt({ html: true }).render(toMarkup(ask(hover, markup), ['markdown']).value);
    const tagsIn = (html) => [...new Set(html.match(/(?<=<)\w+/g))];
    expect(tagsIn(render(script))).toEqual(['pre', 'code', 'p', 'br']);
    expect(render(script)).toContain(markdownIt().utils.escapeHtml(help));
    expect(tagsIn(render("function f($‸a = '\n```\n# h') {}"))).toEqual(['pre', 'code']);
  });
});

describe('signature help', () => {
  /** The active signature, with its active parameter marked. */
  function shown(markup) {
    const help = ask(signatureHelp, markup);
    if (!help) return undefined;
    const { label, parameters, activeParameter } = help.signatures[help.activeSignature];
    const { start, end } = parameters[activeParameter] ?? {};
    return end ? `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}` : label;
  }

  test.each([
    [`${GREET}Send-Greeting ‸`, 'Send-Greeting «[-Name] <string>» [[-Times] <int>] [-Loud]'],
    [`${GREET}Send-Greeting a ‸`, '«[[-Times] <int>]»'],
    [`${GREET}Send-Greeting -Name a -Loud ‸`, '«[[-Times] <int>]»'],
    [`${GREET}Send-Greeting ‸ -Name a`, '«[[-Times] <int>]»'],
    [`${GREET}hi -Times ‸`, '«[[-Times] <int>]»'],
    [`${GREET}hi -Times (1 + ‸`, '«[[-Times] <int>]»'],
    [`${GREET}hi a, ‸`, '«[-Name] <string>»'],
    [`${GREET}hi "a ‸"`, '«[-Name] <string>»'],
    [`${GREET}hi -Lo‸`, '«[-Loud]»'],
    [`${GREET}hi a 1 ‸`, 'Send-Greeting [-Name] <string> [[-Times] <int>] [-Loud]'],
    ['Get-ChildItem -LiteralPath ‸', '«-LiteralPath <string[]>»'],
    ['Get-ChildItem -Recurse -Filter ‸', '«[[-Filter] <string>]»'],
    ['gci -ErrorAction ‸', '«[-ErrorAction <ActionPreference>]»'],
    ['gci (Join-Path a ‸)', '«[-ChildPath] <string[]>»'],
    ["'a'.Substring(‸", '[string] Substring(«[int] $startIndex»)'],
    ["$s = 'a'\nif ($s.Substring(1, ‸\n", 'Substring([int] $startIndex, «[int] $length»)'],
    ["'a'.Substring(‸1, 2)", 'Substring(«[int] $startIndex», [int] $length)'],
    ['[Math]::Max([Math]::Pow(1, 2), ‸)', ', «'],
    ["[Math]::Pow('a,b‸', 2)", 'Pow(«'],
    [`${BOX}[Box]::new(‸`, '[Box] new(«[int] $size»)'],
    [`${BOX}$b = [Box]::new(1)\n$b.Fill(1, ‸)`, '[string] Fill([int] $a, «[bool] $b»)'],
    ['class A { F($x) {} G() { $this.F(‸ } }', 'F(«$x»)'],
    ['param([ValidateLength(1, ‸', '«[int] $maxLength»'],
  ])('%j', (markup, part) => expect(shown(markup)).toContain(part));

  test.each(['gci‸', 'git ‸', 'gci | % { ‸ }', 'gci # ‸', '$a.F(‸', '[Math]::Abs(1) ‸'])(
    '%j has none',
    (markup) => expect(shown(markup)).toBeUndefined(),
  );
});
