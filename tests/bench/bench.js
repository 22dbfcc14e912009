// The benchmark: node tests/bench/bench.js [cubes] [field] [valley] [tasks]. See docs/performance.md.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { launchChromium } from '../../scripts/lib/chromium.js';
import { serve } from '../../scripts/lib/serve.js';
import { installMeter } from './meter.js';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const FOLDER = 'build/bench';

function buildPeers() {
  const peers = ['three-meshes', 'three-instanced', 'three-field', 'babylon'];
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  cpSync('build/site', `${FOLDER}/lab`, { recursive: true });
  cpSync('assets/tile.png', `${FOLDER}/tile.png`);
  for (const peer of peers) {
    // Splitting keeps Babylon's lazy imports out of its download; three.js has none.
    const entryPoints = [`tests/bench/peers/${peer}.js`];
    buildSync({
      entryPoints,
      outdir: FOLDER,
      bundle: true,
      minify: true,
      format: 'esm',
      splitting: true,
      legalComments: 'none',
    });
    writeFileSync(
      `${FOLDER}/${peer}.html`,
      `<!doctype html><link rel="icon" href="data:,"><body style="margin:0"><canvas style="display:block;width:100vw;height:100vh"></canvas><script type="module" src="${peer}.js"></script>`,
    );
  }
}

buildPeers();
const server = await serve(FOLDER, 0);
const browser = await launchChromium();

/** Opens a page in a fresh context, with an empty cache, and returns what `measure` finds. */
async function visit(path, measure) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const bodies = [];
  page.on('response', (response) => bodies.push(response));
  page.on('pageerror', (error) => assert.fail(`${path}: ${error.message}`));
  await page.addInitScript(installMeter);
  await page.goto(server.url + path, { waitUntil: 'commit' });
  await page.waitForFunction(() => window.meter, null, { polling: 50 });
  const firstFrame = await page.evaluate(() => meter.firstFrame);
  const found = await measure(page);
  let download = 0;
  for (const response of bodies) download += gzipSync(await response.body()).length / 1000;
  await page.close();
  return { firstFrame, download, ...found };
}

async function steadyFrames(page, turns = false) {
  await page.evaluate((still) => meter.run(1000, still), turns);
  const { mainThread, frameTime } = await page.evaluate((still) => meter.run(2500, still), turns);
  return { mainThread, frameTime, fps: 1000 / frameTime };
}

async function memoryOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const wasmHeap = await page.evaluate(() => window.foglab?.stats().heapSize ?? 0);
  return { scriptHeap: usedSize / 2 ** 20, wasmHeap: wasmHeap / 2 ** 20 };
}

const sorted = (values) => [...values].sort((a, b) => a - b);
const median = (values) => sorted(values)[values.length >> 1];
const digits = (value) => String(Number(value.toPrecision(3)));

/** Runs every entrant once a round, so that a slow spell of the machine hits them all. */
async function compare(title, entrants, columns, measure) {
  const samples = Object.fromEntries(Object.keys(entrants).map((name) => [name, []]));
  // The first round warms the browser up, and is dropped.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [name, path] of Object.entries(entrants)) {
      const sample = await visit(path, measure);
      if (round > 0) samples[name].push(sample);
    }
  }
  console.log(`\n### ${title}\n\n| | ${Object.values(columns).join(' | ')} |`);
  console.log(`|---|${'---|'.repeat(Object.keys(columns).length)}`);
  for (const [name, list] of Object.entries(samples)) {
    const cells = Object.keys(columns).map((key) => {
      const values = sorted(list.map((sample) => sample[key]));
      const [low, high] = [digits(values[0]), digits(values.at(-1))];
      return digits(median(values)) + (low === high ? '' : ` (${low}–${high})`);
    });
    console.log(`| ${name} | ${cells.join(' | ')} |`);
  }
  console.log();
  return (what, key, name, other, target) => {
    const [value, base] = [name, other].map((one) =>
      median(samples[one].map((sample) => sample[key])),
    );
    console.log(`- ${what}: ${digits(value / base)}×${target ? ` (target: ${target})` : ''}`);
  };
}

const SUITES = {
  async cubes() {
    const [bare, panel, three] = [
      'Fog Lab, `ui=0`',
      'Fog Lab, with the panel',
      'three.js, 40 meshes',
    ];
    const ratio = await compare(
      'Forty cubes',
      {
        [bare]: 'lab/#ui=0',
        [panel]: 'lab/',
        [three]: 'three-meshes.html',
        'three.js, `InstancedMesh`': 'three-instanced.html',
        'Babylon.js': 'babylon.html',
      },
      {
        download: 'Download, KB',
        firstFrame: 'First frame, ms',
        mainThread: 'Main thread, ms',
        fps: 'Frames/s',
        calls: 'GL calls',
        scriptHeap: 'JS heap, MB',
        wasmHeap: 'Wasm heap, MB',
      },
      async (page) => ({
        ...(await steadyFrames(page)),
        calls: await page.evaluate(() => meter.countCalls()),
        ...(await memoryOf(page)),
      }),
    );
    ratio('Main thread, `ui=0`', 'mainThread', bare, three, 'at most 0.7');
    ratio('Main thread, with the panel', 'mainThread', panel, three, 'at most 1.5');
    ratio('First frame, `ui=0`', 'firstFrame', bare, three, 'at most 1.25');
    ratio('First frame, with the panel', 'firstFrame', panel, three, 'at most 1.25');
    ratio('Frame rate, `ui=0`', 'fps', bare, three, 'at least 0.9');
  },

  async field() {
    const link = 'lab/#ui=0&scene=field&near=4&far=48&count=';
    const [few, many, plain, cut] = [
      'Fog Lab, 100,000',
      'Fog Lab, 1,000,000',
      'three.js, 100,000',
      'three.js, 100,000, far plane at the cut',
    ];
    const ratio = await compare(
      'The field',
      // 47 is the cut that the panel shows for this fog.
      {
        [few]: `${link}100000`,
        [many]: `${link}1000000`,
        [plain]: 'three-field.html?far=2000',
        [cut]: 'three-field.html?far=47',
      },
      { frameTime: 'Frame, ms', fps: 'Frames/s', wasmHeap: 'Wasm heap, MB' },
      async (page) => ({ ...(await steadyFrames(page)), ...(await memoryOf(page)) }),
    );
    ratio('Frame time, a million against 100,000', 'frameTime', many, few, 'at most 1.3');
    ratio('Frame rate against plain three.js', 'fps', few, plain, 'at least 10');
    ratio('Frame rate against three.js with its far plane at the cut', 'fps', few, cut);
  },

  async valley() {
    const link = 'lab/#ui=0&paused=1&scene=valley&fov=45&density=0.003&falloff=0.03&base=40&curve=';
    const ratio = await compare(
      'The valley',
      {
        exp: `${link}exp&metric=distance`,
        height: `${link}height`,
        volumetric: `${link}volumetric&noise=0.5&shadows=1`,
      },
      { frameTime: 'Frame, ms', wasmHeap: 'Wasm heap, MB' },
      async (page) => ({ ...(await steadyFrames(page, true)), ...(await memoryOf(page)) }),
    );
    ratio('Height fog against exp', 'frameTime', 'height', 'exp', 'at most 1.15');
    ratio(
      'Volumetric fog, with noise and shadows, against exp',
      'frameTime',
      'volumetric',
      'exp',
      'at most 4',
    );
  },

  async tasks() {
    // set() changes the settings at once, so the timed call does the work before any frame can.
    const timeTasks = () => {
      const time = (link, task) => {
        foglab.set(link);
        const start = performance.now();
        task();
        return performance.now() - start;
      };
      const valley = time('scene=valley', () => foglab.probe(0, 0));
      const fits = [
        'scene=row&curve=exp&metric=distance',
        'curve=height',
        'scene=valley&density=0.003&falloff=0.03&glow=1',
      ].flatMap((link) =>
        ['three', 'babylon', 'babylon-pbr', 'playcanvas', 'godot', 'unity'].map((target) =>
          time(link, () => foglab.export(target)),
        ),
      );
      return { valley, fit: Math.max(...fits) };
    };
    await compare(
      'One-off work',
      { 'Fog Lab': 'lab/#ui=0&paused=1' },
      { valley: 'Building the valley, ms', fit: 'The slowest of 18 fits, ms' },
      (page) => page.evaluate(timeTasks),
    );
  },
};

console.log(`Medians of ${ROUNDS} rounds, with the lowest and the highest.`);
console.log(
  `Chromium ${browser.version()} with SwiftShader, ${cpus().length} cores of ${cpus()[0].model}.`,
);
try {
  const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
  for (const name of wanted) {
    if (!SUITES[name])
      throw new Error(`No suite is called ${name}. There are: ${Object.keys(SUITES)}`);
    await SUITES[name]();
  }
} finally {
  await browser.close();
  server.close();
}
