// The benchmark: node tests/bench/bench.js [cubes] [field] [valley] [extras] [import] [tasks]. See docs/performance.md.
import { cpus } from 'node:os';
import { serve } from '../../scripts/lib/serve.js';
import { browser, compare, memoryOf, report, server, steadyFrames, visit } from './harness.js';
import { timeImports } from './import.js';
import { timePhoto } from './photo.js';

const SUITES = {
  async cubes() {
    const [bare, panel, three] = [
      'Fog Lab, `ui=0`',
      'Fog Lab, with the panel',
      'three.js, 40 meshes',
    ];
    const ratio = await compare(
      {
        title: 'Forty cubes',
        rounds: 15,
        entrants: {
          [bare]: 'lab/#ui=0',
          [panel]: 'lab/',
          [three]: 'three-meshes.html',
          'three.js, `InstancedMesh`': 'three-instanced.html',
          'Babylon.js': 'babylon.html',
        },
        columns: {
          download: 'Download, KB',
          firstFrame: 'First frame, ms',
          mainThread: 'Main thread, ms',
          fps: 'Frames/s',
          calls: 'GL calls',
          scriptHeap: 'JS heap, MB',
          wasmHeap: 'Wasm heap, MB',
        },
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
      {
        title: 'The field',
        rounds: 3,
        // 47 is the cut that the panel shows for this fog.
        entrants: {
          [few]: `${link}100000`,
          [many]: `${link}1000000`,
          [plain]: 'three-field.html?far=2000',
          [cut]: 'three-field.html?far=47',
        },
        columns: { frameTime: 'Frame, ms', fps: 'Frames/s', wasmHeap: 'Wasm heap, MB' },
      },
      async (page) => ({ ...(await steadyFrames(page)), ...(await memoryOf(page)) }),
    );
    ratio('Frame time, a million against 100,000', 'frameTime', many, few, 'at most 1.3');
    ratio('Frame rate against plain three.js', 'fps', few, plain, 'at least 10');
    ratio('Frame rate against three.js with its far plane at the cut', 'fps', few, cut);
  },

  // Frames this slow are compared one by one, since the machine's speed drifts between visits.
  async valley() {
    const links = {
      exp: 'curve=exp&metric=distance',
      height: 'curve=height',
      volumetric: 'curve=volumetric&noise=0.5&shadows=1',
    };
    const { samples } = await visit(
      'lab/#ui=0&paused=1&scene=valley&fov=45&density=0.003&falloff=0.03&base=40',
      async (page) => ({
        samples: await page.evaluate(
          ([all, rounds]) => meter.interleave(all, rounds),
          [links, Number(process.env.ROUNDS ?? 21)],
        ),
      }),
    );
    const ratio = report('The valley', samples, { frameTime: 'Frame, ms' });
    ratio('Height fog against exp', 'frameTime', 'height', 'exp', 'at most 1.15');
    ratio(
      'Volumetric fog, with noise and shadows, against exp',
      'frameTime',
      'volumetric',
      'exp',
      'at most 4',
    );
  },

  // RELEASE names another built site, such as an earlier release's, to set the plain frames against.
  async extras() {
    const links = {
      row: 'scene=row&fov=60&far=13&ease=1&opacity=1',
      'row, shaped': 'ease=2&opacity=0.9',
      valley: 'scene=valley&fov=45&far=1000&hour=17&ease=1&opacity=1',
      lanterns: 'scene=lanterns&fov=50&far=55&hour=19',
    };
    const rounds = Number(process.env.ROUNDS ?? 21);
    const time = async (page, all) => ({
      samples: await page.evaluate((values) => meter.interleave(...values), [all, rounds]),
    });
    const { samples } = await visit('lab/#ui=0&paused=1', (page) => time(page, links));
    const before = process.env.RELEASE && (await serve(process.env.RELEASE, 0));
    if (before) {
      const plain = {
        'row, RELEASE': 'scene=row&fov=60&far=13',
        'valley, RELEASE': 'scene=valley&fov=45&far=1000',
      };
      Object.assign(
        samples,
        (await visit(`${before.url}#ui=0&paused=1`, (page) => time(page, plain))).samples,
      );
      before.close();
    }
    const ratio = report('Shaped fog and the lanterns', samples, { frameTime: 'Frame, ms' });
    ratio('Ease and opacity against their defaults', 'frameTime', 'row, shaped', 'row');
    ratio('The lanterns against the valley', 'frameTime', 'lanterns', 'valley', 'at most 1');
    for (const scene of before ? ['row', 'valley'] : []) {
      ratio(`The ${scene} against RELEASE`, 'frameTime', scene, `${scene}, RELEASE`, 'at most 1');
    }
  },

  async import() {
    await compare(
      {
        title: 'Importing 32 MB',
        rounds: 3,
        entrants: { 'Fog Lab': 'lab/#ui=0&paused=1' },
        columns: {
          source: 'Source code, ms',
          marks: 'A token a byte, ms',
          fogs: 'Nothing but fogs, ms',
          wasmHeap: 'Wasm heap, MB',
        },
      },
      (page) => page.evaluate(timeImports),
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
        'post=1&tonemap=aces',
        'curve=exp2',
      ].flatMap((link) =>
        ['three', 'babylon', 'babylon-pbr', 'playcanvas', 'godot', 'unity'].map((target) =>
          time(link, () => foglab.export(target)),
        ),
      );
      return { valley, fit: Math.max(...fits) };
    };
    await compare(
      {
        title: 'One-off work',
        rounds: 5,
        entrants: { 'Fog Lab': 'lab/#ui=0&paused=1' },
        columns: {
          valley: 'Building the valley, ms',
          fit: 'The slowest of 30 fits, ms',
          fileSize: 'A 48-megapixel JPEG, MB',
          photo: 'On the cubes after, ms',
          freeze: 'Its longest pause, ms',
        },
      },
      async (page) => ({
        ...(await page.evaluate(timePhoto)),
        ...(await page.evaluate(timeTasks)),
      }),
    );
  },
};

console.log('Medians, with the lowest and the highest.');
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
