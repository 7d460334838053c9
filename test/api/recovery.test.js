// What outlives a line that is half typed, and runs of errors.

import { expect, test } from 'vitest';
import { onBothBackends } from './backends.js';

const namesIn = (symbols) => symbols.flatMap(({ name, children }) => [name, ...namesIn(children)]);

const OPENERS = ['if ($a) {', 'try {', '$a | % {', '$h = @{', '$t = "a $(', 'Get-Item ('];

/** In each, ▲ is where the opener is typed. */
const SCRIPTS = {
  'a method': `
class Pear {
  Grow() {
    ▲
    $this.Size++
  }
  [int] Weigh($unit) { return 1 }
  Ripen($days) { }
  static hidden [void] Pick([int] $count) { }
}
function Get-Pear { }`,
  'the last method': `
class Pear {
  Grow() {
    ▲
    $this.Size++
  }
}
function Get-Pear { }`,
  'a named block': `
function Get-Pear {
  process {
    ▲
    $size++
  }
}
function Set-Pear { }`,
  'a function that ends the script': `
function Get-Pear {
  param($Size)
  ▲
  $size++
}`,
};

onBothBackends((powershell) => {
  const outlineOf = (text) => namesIn(powershell.parse(text).symbols());
  const commandsOf = (text) => {
    const commands = powershell.parse(text).commands();
    return commands.map(({ name }) => name);
  };
  const errorsOf = (text) => {
    const diagnostics = powershell.parse(text).diagnostics();
    return diagnostics.map(({ code, startPosition }) => [code, startPosition.row]);
  };

  for (const [place, script] of Object.entries(SCRIPTS)) {
    test.each(OPENERS)(`%s typed in ${place} keeps every definition`, (opener) => {
      const broken = script.replace('▲', () => opener);
      const definitions = outlineOf(script.replace('▲', ''));
      expect(outlineOf(broken)).toEqual(expect.arrayContaining(definitions));
      expect(powershell.parse(broken).isReliable).toBe(false);
    });
  }

  test('a command in a method may look like the next method', () => {
    const text = 'class A {\nM() {\nif ($a) { }\nInvoke($a) { "}" }\n}\n}';
    expect(powershell.parse(text).root.hasError).toBe(false);
    expect(commandsOf(text)).toEqual(['Invoke']);
  });

  test.each(['"x $(', '"x $(Get-Item"', 'echo x$(1'])('%s costs only its own line', (line) => {
    const text = `${line}\nGet-Date "a"\nGet-Host`;
    expect(commandsOf(text).slice(-2)).toEqual(['Get-Date', 'Get-Host']);
    expect(errorsOf(text)).toEqual([['unclosed-bracket', 0]]);
  });

  test('an interpolation may span lines', () => {
    expect(errorsOf('"$(\nif ($a) {\n  Get-Date\n}\n)"')).toEqual([]);
  });

  test('a stray closer leaves a long list before it out of the error', () => {
    const { root } = powershell.parse(`${'Get-Date\n'.repeat(20)}}\nGet-Host`);
    expect(root.children.filter(({ type }) => type === 'command')).toHaveLength(21);
  });

  // Tree-sitter copies the children of an error each time that it merges the next into it.
  test.each(['a )\n', '&\n', '${\n', '}\n'])('errors in %j stay apart', (line) => {
    const { root } = powershell.parse(line.repeat(300));
    const sizes = root.descendantsOfType('ERROR').map(({ childCount }) => childCount);
    expect(Math.max(...sizes)).toBeLessThan(200);
  });
});

onBothBackends((powershell) => {
  test('a long value right after another is the fault, and not the end of the script', () => {
    const [fault] = powershell.parse('$a.b(1) @{ a = 1\n| Get-A }').diagnostics();
    expect([fault.code, fault.startIndex]).toEqual(['unexpected-token', 8]);
  });
});
