// Types into the middle of the built site's longest example, and prints how long each key takes to
// show.

import { cpus } from 'node:os';
import { launchChromium } from './chromium.js';
import { serveBuild } from './site.js';

const TYPED =
  'Get-Process | Where-Object { $_.CPU -gt 10 } | ForEach-Object { "$($_.Name) is busy" }';
const LINE = 2500;

/** @typedef {{ shown: number, coloured: number, settled: number }} Latency Milliseconds from a key to the end of a frame. */

/**
 * Runs in the page.
 * @returns {Promise<Latency>}
 */
async function timeNextKey() {
  /** @type {KeyboardEvent} */
  const { timeStamp } = await new Promise((resolve) =>
    addEventListener('keydown', resolve, { once: true, capture: true }),
  );
  /** @returns {Promise<number>} */
  const painted = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp))),
    );
  /** @param {string} progress */
  const reached = (progress) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(
        () => document.body.dataset.progress === progress && resolve(observer.disconnect()),
      );
      observer.observe(document.body, { attributes: true });
    }).then(painted);
  const [shown, coloured, settled] = await Promise.all([
    reached('parsing'),
    reached('coloured'),
    reached('settled'),
  ]);
  return { shown, coloured, settled };
}

/** @param {number[]} times */
function summarise(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (/** @type {number} */ share) =>
    Math.round(sorted[Math.ceil(share * sorted.length) - 1] ?? NaN);
  return { 'median ms': at(0.5), '95th percentile': at(0.95), worst: at(1) };
}

const browser = await launchChromium();
const site = await serveBuild();
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 820 } });
  await page.goto(site.url);
  await page.selectOption('#example', '5,000 lines');
  await page.waitForSelector('[data-progress=settled]');
  await page.locator('#editor .cm-scroller').evaluate((scroller, line) => {
    scroller.scrollTop =
      line * (scroller.querySelector('.cm-line')?.getBoundingClientRect().height ?? 0);
  }, LINE);
  await page.waitForTimeout(500);
  await page.locator('#editor .cm-line', { hasText: 'begin {' }).first().click();
  for (const key of ['End', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
  await page.waitForSelector('[data-progress=settled]');

  // Unlike the latencies, processor time does not grow when the machine is busy.
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable');
  const threadSeconds = async () =>
    (await devTools.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'ThreadTime',
    )?.value ?? NaN;
  const secondsBefore = await threadSeconds();

  const latencies = [];
  for (const key of TYPED) {
    const [latency] = await Promise.all([
      page.evaluate(timeNextKey),
      page.waitForTimeout(30).then(() => page.keyboard.press(key)),
    ]);
    latencies.push(latency);
  }
  const millisecondsPerKey = (((await threadSeconds()) - secondsBefore) * 1000) / TYPED.length;
  console.log(
    `${TYPED.length} keys; ${await page.textContent('#status')}; ${await page.textContent('#tree-note')}`,
  );
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  console.log(
    `Processor time of the page's thread, over all three stages: ${millisecondsPerKey.toFixed(1)} ms a key`,
  );
  console.table({
    'the character shows': summarise(latencies.map(({ shown }) => shown)),
    'the colours are current': summarise(latencies.map(({ coloured }) => coloured)),
    'the tree and the problems are current': summarise(latencies.map(({ settled }) => settled)),
  });
} finally {
  await browser.close();
  await site.close();
}
