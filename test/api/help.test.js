import { expect, test } from 'vitest';
import { native as powershell } from './backends.js';

const help = (text) => `<#\n.SYNOPSIS\n${text}\n#>`;
const isFunction = ({ kind }) => kind === 'function';

test.each([
  ['above before inside', `${help('A')}\nfunction f {\n${help('B')}\n}`, undefined, 'A'],
  ['inside, where a note is above', `# Note\nfunction f {\n${help('B')}\n}`, undefined, 'B'],
  ['the first run that is help', `function f {\n# Note\n\n${help('B')}\n1 }`, undefined, 'B'],
  ['only the last run at the end', `function f { 1\n${help('B')}\n\n# Note\n}`],
  ['not after param', `function f { param()\n${help('B')}\n1 }`],
  ['not after using', `using namespace A\n${help('A')}\n1`],
  ['not under #Requires', `#Requires -Version 7\n${help('A')}\n1`],
  ['a line under #Requires', `#Requires -Version 7\n\n${help('A')}\n1`, 'A'],
  ['not under a comment after code', `1 # Note\n${help('A')}\nfunction f { }`],
  ['at the end, if the first is taken', `${help('A')}\nfunction f { }\n${help('B')}`, 'B', 'A'],
  ['the last synopsis', `${help('A\n.SYNOPSIS\nB')}\n1`, 'B'],
  ['none with an unknown keyword', `${help('A\n.NET 8')}\n1`],
  ['none with words after a keyword', `${help('A\n.LINK x')}\n1`],
  ['none with a nameless parameter', `${help('A\n.PARAMETER')}\n1`],
  ['none with text after .EXTERNALHELP', `${help('A\n.EXTERNALHELP a.xml\nmore')}\n1`],
  ['a path is no keyword', `${help('./a.ps1')}\n1`, './a.ps1'],
])('help is where PowerShell finds it: %s', (_, text, ofScript, ofFunction) => {
  const script = powershell.parse(text);
  expect(script.help()?.synopsis).toBe(ofScript);
  expect(script.symbols().find(isFunction)?.help?.synopsis).toBe(ofFunction);
});

test('of two sections for a parameter the first counts', () => {
  const script = powershell.parse('# .PARAMETER a\n# One\n# .PARAMETER A\n# Two\nparam($a)');
  expect(script.help().parameters).toEqual({ a: 'One' });
});

test.each([
  [`${help('A\n.NET 8')}\n1`, '`.NET` is no help keyword'],
  [`${help('A\n.PARAMETER')}\n1`, 'lacks a name'],
  ['<# Title\n.SYNOPSIS\nA #>\n1', 'belongs to no help keyword'],
  [`#Requires -Version 7\n${help('A')}\n1`, 'put a blank line'],
  [`function f { param()\n${help('B')}\n1 }`, 'after `param`'],
])('lost help in %j is reported', (text, message) => {
  expect(powershell.parse(text).diagnostics()).toMatchObject([
    { code: 'ignored-help', message: expect.stringContaining(message) },
  ]);
});
