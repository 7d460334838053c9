// @ts-check
// `npm run bench:growth [-- SHAPE... | --random COUNT] [--seed N]`: how time and memory grow from
// 100 KB to 1 MB, for the parser, each view and a workspace, on both back ends. Each measurement has
// a process of its own, with a cap on time and memory. Then search.js tries random shapes. Exits
// with 1 if one fails or grows faster than linearly.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { OURS } from './grammars.js';
import { SHAPES } from './shapes.js';

const BACKENDS = ['native', 'wasm'];
const RANDOM_SHAPES = '5000';
const SIZES = [100_000, 1_000_000];
const [TIME_CAP_MS, HEAP_CAP_MB] = [60_000, 2048];
/**
 * Ten times the input would take a hundred times as long if growth were quadratic. Below the floor,
 * noise decides the ratio.
 */
const [WORST_RATIO, FLOOR_MS] = [35, 25];

/**
 * @typedef {object} Measurement
 * @property {Record<string, number>} times
 * @property {number} megabytes
 * @property {boolean} stopsEarly
 */

/** @type {(shape: string, size: number, backend: 'native' | 'wasm') => Promise<Measurement>} */
async function measure(shape, size, backend) {
  /** @type {typeof import('../bindings/typescript/index.js')} */
  const { load, PoshError } = await import(OURS);
  const [powershell, text] = [await load({ backend }), SHAPES[shape]?.(size) ?? ''];
  /** @type {Record<string, number>} */
  const times = {};
  /** @type {<Result>(name: string, work: () => Result) => Result} */
  const time = (name, work) => {
    const start = performance.now();
    const result = work();
    times[name] = performance.now() - start;
    return result;
  };
  const script = time('parse', () => powershell.parse(text, { proposals: true, target: '5.1' }));
  for (const view of /** @type {const} */ ([
    'highlights',
    'diagnostics',
    'symbols',
    'references',
    'commands',
    'effects',
    'toHtml',
    'toAnsi',
  ]))
    time(view, () => script[view]());
  time('toStandard', () => {
    try {
      script.toStandard();
    } catch (error) {
      if (!(error instanceof PoshError)) throw error;
    }
  });
  time('workspace', () => {
    const workspace = powershell.workspace();
    workspace.set('a.ps1', text);
    workspace.definition('a.ps1', text.length >> 1);
    workspace.dispose();
  });
  const stopsEarly = script.diagnostics().some(({ code }) => code === 'too-complex');
  time('edit', () =>
    script.edit({ startIndex: text.length >> 1, endIndex: text.length >> 1, text: ' ' }),
  );
  return { times, megabytes: process.resourceUsage().maxRSS / 1024, stopsEarly };
}

/** @type {(shape: string, size: number, backend: string) => Measurement | string} */
function measureApart(shape, size, backend) {
  const args = [
    `--max-old-space-size=${HEAP_CAP_MB}`,
    import.meta.filename,
    '--measure',
    shape,
    String(size),
    backend,
  ];
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    timeout: TIME_CAP_MS,
  });
  return status === 0
    ? JSON.parse(stdout)
    : (error?.message ?? /^\w*Error.*/m.exec(stderr)?.[0] ?? 'crashed');
}

/** @type {(shape: string, backend: string) => string} */
function describeGrowth(shape, backend) {
  if (!Object.hasOwn(SHAPES, shape)) {
    return `FAILED: no such shape; there are ${Object.keys(SHAPES).join(', ')}`;
  }
  const [small = '', large = ''] = SIZES.map((size) => measureApart(shape, size, backend));
  if (typeof small === 'string') return `FAILED: ${small}`;
  if (typeof large === 'string') return `FAILED: ${large}`;

  const steps = Object.entries(large.times).map(([name, ms]) => ({
    name,
    ms,
    ratio: ms / Math.max(FLOOR_MS, small.times[name] ?? 0),
  }));
  const [slowest] = steps.toSorted((a, b) => b.ms - a.ms);
  const [steepest] = steps.toSorted((a, b) => b.ratio - a.ratio);
  const findings = [
    `parse ${large.times.parse?.toFixed()} ms${large.stopsEarly ? ' (stops early)' : ''}`,
    `slowest ${slowest?.name} ${slowest?.ms.toFixed()} ms`,
    `steepest ${steepest?.name} ×${steepest?.ratio.toFixed()}`,
    `${small.megabytes.toFixed()} → ${large.megabytes.toFixed()} MB`,
  ];
  return ((steepest?.ratio ?? 0) > WORST_RATIO ? 'FAILED: ' : '') + findings.join(', ');
}

/** @param {string[]} shapes */
function measureShapes(shapes) {
  for (const shape of shapes) {
    for (const backend of BACKENDS) {
      const result = describeGrowth(shape, backend);
      console.log(`${shape.padEnd(30)}${backend.padEnd(8)}${result}`);
      if (result.startsWith('FAILED')) process.exitCode = 1;
    }
  }
}

/** @type {(backend: string, count: string, seed: string) => Promise<void>} */
async function search(backend, count, seed) {
  const args = [join(import.meta.dirname, 'search.js'), backend, count, seed];
  const [status] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');
  if (status !== 0) process.exitCode = 1;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { measure: { type: 'boolean' }, random: { type: 'string' }, seed: { type: 'string' } },
});
if (values.measure) {
  const [shape = '', size, backend] = positionals;
  const measured = await measure(shape, Number(size), backend === 'wasm' ? 'wasm' : 'native');
  console.log(JSON.stringify(measured));
} else {
  const wantsAll = !positionals.length && values.random === undefined;
  const { random = wantsAll ? RANDOM_SHAPES : '0', seed = '1' } = values;
  if (![random, seed].every((value) => /^\d+$/.test(value))) {
    console.error('bench:growth: --random and --seed each take a whole number');
    process.exit(2);
  }
  measureShapes(wantsAll ? Object.keys(SHAPES) : positionals);
  if (Number(random)) await Promise.all(BACKENDS.map((backend) => search(backend, random, seed)));
}
