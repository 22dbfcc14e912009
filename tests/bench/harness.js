// Visits pages in turn and prints a table of what was measured.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '../../scripts/lib/chromium.js';
import { serve } from '../../scripts/lib/serve.js';
import { buildPeers, FOLDER } from './build.js';
import { installMeter } from './meter.js';

buildPeers();
export const server = await serve(FOLDER, 0);
export const browser = await launchChromium();

/** Opens a page in a fresh context, with an empty cache, and returns what `measure` finds. */
export async function visit(path, measure) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const bodies = [];
  page.on('response', (response) => bodies.push(response));
  page.on('pageerror', (error) => assert.fail(`${path}: ${error.message}`));
  await page.addInitScript(installMeter);
  await page.goto(new URL(path, server.url).href, { waitUntil: 'commit' });
  await page.waitForFunction(() => window.meter, null, { polling: 50 });
  const firstFrame = await page.evaluate(() => meter.firstFrame);
  let download = 0;
  for (const response of [...bodies]) download += gzipSync(await response.body()).length / 1000;
  const found = await measure(page);
  await page.close();
  return { firstFrame, download, ...found };
}

export async function steadyFrames(page) {
  await page.evaluate(() => meter.run(700));
  const { mainThread, frameTime } = await page.evaluate(() => meter.run(1300));
  return { mainThread, frameTime, fps: 1000 / frameTime };
}

export async function memoryOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  const wasmHeap = await page.evaluate(() => window.foglab?.stats().heapSize ?? 0);
  return {
    scriptHeap: usedSize / 2 ** 20,
    buffers: backingStorageSize / 2 ** 20,
    wasmHeap: wasmHeap / 2 ** 20,
  };
}

export const roundsOr = (usual) => Number(process.env.ROUNDS ?? usual);

const sorted = (values) => [...values].sort((a, b) => a - b);
const median = (values) => sorted(values)[values.length >> 1];
const digits = (value) => String(Number(value.toPrecision(3)));

/** Runs every entrant once a round, so that a slow spell of the machine hits them all. */
export async function compare(entrants, rounds, measure) {
  const samples = Object.fromEntries(Object.keys(entrants).map((name) => [name, []]));
  // The first round only warms the browser up.
  for (const path of Object.values(entrants)) await visit(path, () => ({}));
  for (let round = 0; round < roundsOr(rounds); round++) {
    for (const [name, path] of Object.entries(entrants)) {
      samples[name].push(await visit(path, measure));
    }
  }
  return samples;
}

const valuesOf = (list, key) => sorted(list.flatMap((sample) => sample[key] ?? []));

/** The median of a measure over some samples, with its lowest and highest value. */
export function spread(list, key) {
  const values = valuesOf(list, key);
  const [low, high] = [digits(values[0]), digits(values.at(-1))];
  return digits(median(values)) + (low === high ? '' : ` (${low}–${high})`);
}

export const middle = (list, key) => digits(median(valuesOf(list, key)));

export const ratio = (list, base, key) =>
  `${(median(valuesOf(list, key)) / median(valuesOf(base, key))).toFixed(2)}×`;

/** The rows of a Markdown table, the first being its head. */
export function table(head, ...rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`.replace('|  |', '| |');
  return [line(head), `|${'---|'.repeat(head.length)}`, ...rows.map(line)].join('\n');
}

/** A row for each entrant and a column for each measure. */
export const tableOf = (samples, columns) =>
  table(
    ['', ...Object.values(columns)],
    ...Object.entries(samples).map(([name, list]) => [
      name,
      ...Object.keys(columns).map((key) => spread(list, key)),
    ]),
  );
