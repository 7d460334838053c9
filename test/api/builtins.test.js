import { expect, test } from 'vitest';
import { builtinAlias, resolveName } from '../../bindings/typescript/builtins/aliases.ts';
import { builtinCommand } from '../../bindings/typescript/builtins/commands.ts';
import { shortTypeName } from '../../bindings/typescript/builtins/types.ts';
import { builtinVariableKind } from '../../bindings/typescript/builtins/variables.ts';
import { matchParameter } from '../../bindings/typescript/commands/matching.ts';
import { decodeAsTarget } from '../../bindings/typescript/text/as-target.ts';

test.each([
  ['curl', 'Invoke-WebRequest', undefined, undefined],
  ['LS', 'Get-ChildItem', 'Get-ChildItem', undefined],
  ['gcim', 'Get-CimInstance', 'Get-CimInstance', undefined],
  ['gerr', undefined, 'Get-Error', 'Get-Error'],
])('the alias %s depends on the platform', (name, ...targets) => {
  expect(['5.1', '7.6-windows', '7.6-unix'].map((on) => builtinAlias(name, on))).toEqual(targets);
});

test.each([
  ['Microsoft.PowerShell.Utility\\Get-Date', 'Get-Date'],
  ['tools\\Get-Date', 'tools\\Get-Date'],
  ['bin\\ls', 'bin\\ls'],
  ['Kit\\Get-Crate', 'Get-Crate'],
])('%s resolves to %s', (name, resolved) => expect(resolveName(name)).toBe(resolved));

test.each([
  ['fi', { kind: 'found', parameter: { name: 'Filter' } }],
  ['file', { kind: 'found', parameter: { name: 'File' } }],
  ['ea', { kind: 'found', parameter: { name: 'ErrorAction' } }],
  ['f', { kind: 'ambiguous', candidates: [{ name: 'Filter' }, { name: 'Force' }] }],
  ['Recrse', { kind: 'unknown', nearest: 'Recurse' }],
  ['Banana', { kind: 'unknown', nearest: undefined }],
])('Get-ChildItem -%s', (written, match) => {
  expect(matchParameter(builtinCommand('get-childitem').signature, written)).toMatchObject(match);
});

test('variables and types are known in any case', () => {
  expect(['ofs', 'PSITEM', 'x'].map((name) => builtinVariableKind(name))).toEqual([
    'preference',
    'automatic',
    undefined,
  ]);
  expect(['INT[]', 'System.Int32[]'].map(shortTypeName)).toEqual(['int32[]', 'int32[]']);
});

test('without a mark, each target decodes in its own way', () => {
  const dash = Buffer.from('—');
  expect(decodeAsTarget(dash, 'utf-8', true)).toBe('â€”');
  expect(decodeAsTarget(Buffer.from('\ufeff—'), 'utf-8', true)).toBe('—');
  expect(decodeAsTarget(Uint8Array.of(0x93), 'windows-1252', false)).toBe('\ufffd');
});
