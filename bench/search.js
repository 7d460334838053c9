// @ts-check
// `search.js BACKEND COUNT SEED`: looks among random shapes for one on which parsing and the
// diagnostics grow faster than linearly. bench/growth.js runs this. Exits with 1 if it finds one.

import { setImmediate as nextTurn } from 'node:timers/promises';
import { OURS } from './grammars.js';
import { randomUnits } from './random-shapes.js';

/**
 * A shape that looks steep on one pair of sizes is tried on the next. Four times the text would
 * take sixteen times as long if growth were quadratic. Below the floor, noise decides the ratio.
 */
const STAGES = [
  { size: 1500, worstRatio: 6, floorMs: 2 },
  { size: 6000, worstRatio: 6, floorMs: 10 },
  { size: 25_000, worstRatio: 9, floorMs: 100 },
];
const FACTOR = 4;

const [backend = '', count, seed] = process.argv.slice(2);
/** @type {typeof import('../bindings/typescript/index.js')} */
const { load } = await import(OURS);
const powershell = await load({ backend: backend === 'wasm' ? 'wasm' : 'native' });

/** @type {(unit: string, size: number) => { ms: number, stopsEarly: boolean }} */
function measure(unit, size) {
  const text = unit.repeat(Math.ceil(size / unit.length));
  const before = process.cpuUsage();
  const script = powershell.parse(text);
  const stopsEarly = script.diagnostics().some(({ code }) => code === 'too-complex');
  const { user, system } = process.cpuUsage(before);
  script.dispose();
  return { ms: (user + system) / 1000, stopsEarly };
}

/** @type {(unit: string) => 'linear' | 'stops early' | 'FAILED'} */
function judge(unit) {
  for (const { size, worstRatio, floorMs } of STAGES) {
    const [small, large] = [measure(unit, size), measure(unit, FACTOR * size)];
    if (large.stopsEarly) return 'stops early';
    if (large.ms <= worstRatio * Math.max(floorMs, small.ms)) return 'linear';
  }
  return 'FAILED';
}

const tally = { linear: 0, 'stops early': 0, FAILED: 0 };
for (const unit of randomUnits(Number(count), Number(seed))) {
  const verdict = judge(unit);
  tally[verdict]++;
  if (verdict !== 'linear') console.log(`${backend}: ${JSON.stringify(unit)} ${verdict}`);
  await nextTurn(); // Native trees may be freed only between turns.
}
const summary = `${tally.linear} linear, ${tally['stops early']} stop early, ${tally.FAILED} fail`;
console.log(`${backend}: of ${count} random shapes from seed ${seed}, ${summary}`);
if (tally.FAILED) process.exitCode = 1;
