import { describe, expect, test } from 'vitest';
import { callableAt, incomingCalls, outgoingCalls } from '../../server/features/calls.ts';
import { folds } from '../../server/features/folding.ts';
import {
  isSettledLocally,
  links,
  occurrences,
  renamedSpan,
} from '../../server/features/navigation.ts';
import { selections } from '../../server/features/selection.ts';
import { workspaceSymbols } from '../../server/features/symbols.ts';
import { tokens } from '../../server/features/tokens.ts';
import { headOf } from '../../server/project/head.ts';
import { skim } from '../../server/project/skim.ts';
import { ask, fixture } from './fixture.js';

const textsOf = (text, spans) => spans.map((span) => text.slice(span.startIndex, span.endIndex));

describe.each([['\n'], ['\r\n'], ['\r']])('with the line end %j', (lineEnd) => {
  test.each([
    ['if ($a) {|  1|} else {|  2|}', '0-1 2-3'],
    ['$a = @{|  b = 1 }|f (|  1|)', '0-1 2-3'],
    ['#REGION a|#region b|1|#endregion|  #EndRegion|#endregion', '0-4region 1-3region'],
    ['<#|a|#>|# b|# c||# d|1 # e|2 # f', '0-2comment 3-4comment'],
    ['@\'|a|b|\'@|"c|d"', '0-2 4-5'],
    ['using namespace A|using namespace B|{ 1 }', '0-1imports'],
  ])('%j folds as %s', (lines, expected) => {
    const found = ask(folds, lines.replaceAll('|', lineEnd));
    const spelt = found.map(
      ({ startLine, endLine, kind = '' }) => `${startLine}-${endLine}${kind}`,
    );
    expect(spelt.join(' ')).toBe(expected);
  });
});

test('a selection grows through the constructs around the cursor', () => {
  const { project, path, index, text } = fixture("if ($a) { f 'b‸c' }\n");
  expect(textsOf(text, selections(project, path, index))).toEqual([
    'bc',
    "'bc'",
    "f 'bc'",
    "{ f 'bc' }",
    "if ($a) { f 'bc' }",
    text,
  ]);
});

test.each([
  'function f { «$a» = 1; «$‸a» }; function g { $a = 2 }',
  '«Get-Da‸te»; «get-date»; Get-Item',
  'function «f» {}; «‸f»\n#- /ws/b.ps1\nf',
])('the uses in %j are highlighted', (markup) => {
  const { project, path, index, spans } = fixture(markup);
  const ends = (all) => all.map(({ endIndex }) => endIndex);
  expect(ends(occurrences(project, path, index))).toEqual(ends(spans));
});

test('paths of scripts that exist are links', () => {
  const { project, path } = fixture(`. $PSScriptRoot/lib/a.ps1; . ./gone.ps1
Import-Module "$PSScriptRoot\\M.psm1"\n#- /ws/lib/a.ps1\n#- /ws/M.psm1\n`);
  expect(links(project, path).map(({ target }) => target)).toEqual(['/ws/lib/a.ps1', '/ws/M.psm1']);
});

test('a rename starts on the bare name, or is refused at once', () => {
  const { project, path, index, text } = fixture('$script:to‸tal = 1');
  expect(textsOf(text, [renamedSpan(project, path, index)])).toEqual(['total']);
  expect(() => ask(renamedSpan, 'Get-Da‸te')).toThrow(/Cannot rename/);
});

test('calls are grouped by caller and by callee, and mentions are not calls', () => {
  const { project, path, index } = fixture(`function Mid‸dle { Leaf; Leaf; [A]::M(); Get-Date
  function Inner { Other } }
function Leaf {}; function Other {}
class A { static M() {} }
Export-ModuleMember -Function Middle
#- /ws/b.ps1
. ./main.ps1
function Top { Middle; middle }
Middle`);
  const middle = callableAt(project, path, index);
  const summary = (calls) => calls.map(({ other, spans }) => `${other.name} ${spans.length}`);
  expect(summary(incomingCalls(project, middle))).toEqual(['Top 2', 'b.ps1 1']);
  expect(summary(outgoingCalls(project, middle))).toEqual(['Leaf 2', 'M 1']);
});

describe('workspace symbols', () => {
  const SCRIPT = `function global:Get-Thing { [Alias('gt', "gth")] param([Alias('n')] $Name)
  filter Inner {} }\rSet-Alias -Name thing -Value Get-Thing; sal other gt
class Thing { [int] $Size; Thing() {}; [void] Grow() {} }
enum Kind { Small }
'function Quoted {}' # function Commented {}`;

  test('the best match comes first', () => {
    const found = workspaceSymbols(fixture(SCRIPT).project, 'thing');
    expect(found.map(({ name }) => name)).toEqual(['thing', 'Thing', 'Thing', 'Get-Thing']);
    expect(workspaceSymbols(fixture(SCRIPT).project, 'gthg')).toHaveLength(1);
  });

  test.each([
    SCRIPT,
    'class A { [int] ${b-c} }',
    '# é\nfunction A { }\nfunction script:B($x) { $x }',
    'function A {\nfunction B { }\n}',
    'function A { }\n@"\nfunction B { }\n"@',
    'function A { }\n<#\nfunction B { }\n#>',
    'function A { }\nWrite-Host `\nfunction B { }',
    'function A {\n  filter B # why\n  { } }',
    "function A { [Alias('b')] param() }",
    'function A { }; nal b A',
    'function A { }\nclass B : C { }\nenum D { E }',
  ])('skimming gives those that the index will: %j', (text) => {
    const { project, path } = fixture(text);
    const spelt = (symbols) =>
      symbols.map(({ kind, name, end }) => `${kind} ${name} ${end.row}:${end.column}`).sort();
    const skimmed = skim(project, path, Buffer.from(text));
    expect(spelt(skimmed)).toEqual(spelt(workspaceSymbols(project, '')));
  });

  test("the body of a script's last function is not parsed", () => {
    const bytes = Buffer.from("\ufefffunction A { param([Alias('n')] $Name) # this function is\n}");
    expect(Buffer.from(headOf(bytes)).toString()).toBe('\ufefffunction A {}');
  });
});

test.each([
  ['function f($p) { $p; $q }', '$p', 'parameter'],
  ['function f($p) { $p; $q }', '$q', 'variable'],
  ['class C {}; [C]', 'C', 'class'],
  ['enum E { A }; [E]::A', 'A', 'enumMember'],
  ['$global:a', 'global', 'keyword.scope'],
  ['$env:a', 'env:', 'variable.drive'],
  ['<#\n.PARAMETER Name\n  Text\n#>', 'Name', 'parameter'],
  ['1kb', 'kb', 'keyword.unit'],
  ['echo if', 'if', 'string.unquoted'],
  ['function f {}', 'function', 'keyword.declaration'],
])('in %j, the last %s is a token of %s', (markup, piece, selector) => {
  const { project, path, text } = fixture(markup);
  const token = tokens(project, path).findLast((each) => textsOf(text, [each])[0] === piece);
  expect(token.selector).toBe(selector);
});

test.each([
  ['function f { }; ‸f', true],
  ['. ./b.ps1; function f { }; ‸f', false],
  ['class A { M() { $this.‸N() } N() { } }', false],
])('the definition in %j needs no index: %s', (markup, expected) => {
  expect(ask(isSettledLocally, markup)).toBe(expected);
});
