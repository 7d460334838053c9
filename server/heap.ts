// Left alone, V8 trades memory for speed, which suits no program that idles all day.

import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** Half of V8's own limit. With much less, collecting takes a quarter of the time. */
const YOUNG_SPACE_BYTES = 16 * 2 ** 20;

/** Its limit is fixed once Node has started, but its growth can be switched off. */
function steerYoungSpace(): void {
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  const mayGrow = (young?.space_size ?? 0) < YOUNG_SPACE_BYTES;
  setFlagsFromString(`--semi-space-growth-factor=${mayGrow ? 2 : 1}`);
}

export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
  new PerformanceObserver(steerYoungSpace).observe({ entryTypes: ['gc'] });
}
