import { afterEach, expect, test, vi } from 'vitest';
import { onBothBackends } from './backends.js';

const TEXT = 'Get-Item $path -Force\n'.repeat(2000);

/** Makes the clock advance by that much each time it is read. */
function setClock(stepAt) {
  let [now, readings] = [0, 0];
  vi.spyOn(performance, 'now').mockImplementation(() => (now += stepAt(readings++)));
}

afterEach(() => vi.restoreAllMocks());

onBothBackends((powershell) => {
  test('a parse whose work outruns its text stops, and says where', () => {
    setClock(() => 20);
    const script = powershell.parse(TEXT);
    vi.restoreAllMocks();

    const [stop, ...others] = script.diagnostics();
    expect(stop).toMatchObject({ code: 'too-complex', severity: 'error', endIndex: TEXT.length });
    expect(stop.message).toContain(`line ${stop.startPosition.row + 1}`);
    expect(others).toEqual([]);
    expect(script.isReliable).toBe(false);
    expect(script.text).toBe(TEXT);
    expect(script.commands().length).toBeGreaterThan(0);
    expect(script.commands().at(-1).endIndex).toBeLessThanOrEqual(stop.startIndex);
  });

  test('an edit after an early stop reads the whole text again', () => {
    setClock(() => 20);
    const script = powershell.parse(TEXT);
    vi.restoreAllMocks();
    script.diagnostics();

    script.edit({ startIndex: TEXT.length, endIndex: TEXT.length, text: 'Get-Date' });
    expect(script.isReliable).toBe(true);
    expect(script.commands()).toHaveLength(2001);
  });

  test('an edit can stop early too', () => {
    const script = powershell.parse('Get-Date\n');
    script.diagnostics();
    setClock(() => 20);
    script.edit({ startIndex: 0, endIndex: 0, text: TEXT });
    vi.restoreAllMocks();
    expect(script.diagnostics().map(({ code }) => code)).toEqual(['too-complex']);
  });

  test('a pause of the process stops nothing', () => {
    setClock((reading) => (reading === 10 ? 3_600_000 : 0.01));
    expect(powershell.parse(TEXT).isReliable).toBe(true);
  });
});
