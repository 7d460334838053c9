// @ts-check
// `npm run bench:growth [-- SHAPE...]`: how time and memory grow from 100 KB to 1 MB, for the parser and each view, on both back ends.
// Each measurement has a process of its own, with a cap on time and memory. Exits with 1 if one fails or grows faster than linearly.

import { spawnSync } from 'node:child_process';
import { OURS } from './grammars.js';
import { SHAPES } from './shapes.js';

const SIZES = [100_000, 1_000_000];
const [TIME_CAP_MS, HEAP_CAP_MB] = [60_000, 2048];
/** Ten times the input would take a hundred times as long if growth were quadratic. Below the floor, noise decides the ratio. */
const [WORST_RATIO, FLOOR_MS] = [35, 25];

/** @typedef {{ times: Record<string, number>, megabytes: number }} Measurement */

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
  time('edit', () =>
    script.edit({ startIndex: text.length >> 1, endIndex: text.length >> 1, text: ' ' }),
  );
  return { times, megabytes: process.resourceUsage().maxRSS / 1024 };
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
  const [small = '', large = ''] = SIZES.map((size) => measureApart(shape, size, backend));
  if (typeof small === 'string' || typeof large === 'string')
    return `FAILED: ${typeof small === 'string' ? small : String(large)}`;
  const steps = Object.entries(large.times).map(([name, ms]) => ({
    name,
    ms,
    ratio: ms / Math.max(FLOOR_MS, small.times[name] ?? 0),
  }));
  const [slowest, steepest] = [
    steps.toSorted((a, b) => b.ms - a.ms)[0],
    steps.toSorted((a, b) => b.ratio - a.ratio)[0],
  ];
  return (
    `${(steepest?.ratio ?? 0) > WORST_RATIO ? 'FAILED: ' : ''}parse ${large.times.parse?.toFixed()} ms, slowest ${slowest?.name} ${slowest?.ms.toFixed()} ms, ` +
    `steepest ${steepest?.name} ×${steepest?.ratio.toFixed()}, ${small.megabytes.toFixed()} → ${large.megabytes.toFixed()} MB`
  );
}

const [first, ...rest] = process.argv.slice(2);
if (first === '--measure') {
  console.log(
    JSON.stringify(
      await measure(rest[0] ?? '', Number(rest[1]), rest[2] === 'wasm' ? 'wasm' : 'native'),
    ),
  );
} else {
  for (const shape of first ? [first, ...rest] : Object.keys(SHAPES)) {
    for (const backend of ['native', 'wasm']) {
      const result = Object.hasOwn(SHAPES, shape)
        ? describeGrowth(shape, backend)
        : `FAILED: no such shape; there are ${Object.keys(SHAPES).join(', ')}`;
      console.log(`${shape.padEnd(30)}${backend.padEnd(8)}${result}`);
      if (result.startsWith('FAILED')) process.exitCode = 1;
    }
  }
}
