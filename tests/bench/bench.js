// The benchmark: node tests/bench/bench.js [--write] [suite...]. Each suite prints its part of
// docs/performance.md, and --write puts it there.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { timeDropIns } from './drop-ins.js';
import { timeHand } from './hand.js';
import {
  browser,
  compare,
  memoryOf,
  middle,
  ratio,
  roundsOr,
  server,
  spread,
  steadyFrames,
  table,
  tableOf,
  visit,
} from './harness.js';
import { timeImports } from './import.js';
import { timeLevels } from './levels.js';
import { timePhoto } from './photo.js';

const DOC = 'docs/performance.md';

// Frames this slow are compared one by one, since the machine's speed drifts between visits.
async function framesInFull(path, links) {
  const { samples } = await visit(path, async (page) => ({
    samples: await page.evaluate((values) => meter.interleave(...values), [links, roundsOr(11)]),
  }));
  return samples;
}

const SUITES = {
  async hand() {
    const scenes = {
      '`depth` (the row)': { link: 'lesson=depth', slider: 'far', plays: true },
      '`height`': { link: 'lesson=height', slider: 'density' },
      '`shafts`': { link: 'lesson=shafts', slider: 'density', plays: true },
      '`particles`': { link: 'lesson=particles', slider: 'far', plays: true },
      'the field': {
        link: 'lesson=depth&scene=field&near=4&far=48&count=100000',
        slider: 'far',
        plays: true,
      },
    };
    const columns = {
      hover: 'Hover',
      scroll: 'Scroll',
      slider: 'Slider',
      camera: 'Camera',
      firstMove: 'Its first move',
      playing: 'Playing, a frame',
      playingHover: 'Hover while playing',
    };
    const samples = Object.fromEntries(Object.keys(scenes).map((name) => [name, []]));
    await visit('lab/#paused=1', async (page) => {
      for (let round = 0; round < roundsOr(3); round++) {
        for (const [name, scene] of Object.entries(scenes)) {
          samples[name].push(await timeHand(page, scene));
        }
      }
    });
    const [row] = Object.values(samples);
    const cell = (list, key) => {
      if (!list[0][key]) return 'still';
      return `${middle(list, key)} ms${list === row ? '' : `, ${ratio(list, row, key)}`}`;
    };
    return table(
      ['', ...Object.values(columns)],
      ...Object.entries(samples).map(([name, list]) => [
        name,
        ...Object.keys(columns).map((key) => cell(list, key)),
      ]),
    );
  },

  async cubes() {
    const entrants = {
      'Fog Lab, `ui=0`': 'lab/#ui=0',
      'Fog Lab, with the panel': 'lab/',
      'three.js, `InstancedMesh`': 'three-instanced.html',
      'three.js, 40 meshes': 'three-meshes.html',
      'Babylon.js': 'babylon.html',
    };
    const samples = await compare(entrants, 9, async (page) => ({
      ...(await steadyFrames(page)),
      calls: await page.evaluate(() => meter.countCalls()),
      ...(await memoryOf(page)),
    }));
    const [bare, panel, instanced] = Object.values(samples);
    const against = (name, list) => [
      name,
      ...['mainThread', 'firstFrame', 'fps'].map((key) => ratio(list, instanced, key)),
    ];
    return [
      tableOf(samples, {
        download: 'Download, KB',
        firstFrame: 'First frame, ms',
        mainThread: 'Main thread, ms',
        fps: 'Frames/s',
        calls: 'GL calls',
        scriptHeap: 'JS heap, MB',
        wasmHeap: 'Wasm heap, MB',
      }),
      table(
        ['Against `InstancedMesh`', 'Main thread', 'First frame', 'Frames/s'],
        against('`ui=0`', bare),
        against('with the panel', panel),
      ),
    ].join('\n\n');
  },

  async field() {
    const samples = await framesInFull('lab/#ui=0&paused=1&scene=field&near=4&far=48', {
      'Fog Lab, 100,000 cubes': 'count=100000',
      'Fog Lab, 1,000,000 cubes': 'count=1000000',
    });
    // 47 is the cut that the panel shows for this fog.
    for (const [name, far] of [
      ['three.js, 100,000', 2000],
      ['three.js, 100,000, with its far plane at the cut', 47],
    ]) {
      samples[name] = [await visit(`three-field.html?far=${far}`, steadyFrames)];
    }
    const [few] = Object.values(samples);
    return table(
      ['', 'Frame, ms', 'Against the first'],
      ...Object.entries(samples).map(([name, list]) => [
        name,
        spread(list, 'frameTime'),
        list === few ? '' : ratio(list, few, 'frameTime'),
      ]),
    );
  },

  async scenes() {
    const row = 'scene=row&curve=smoothstep&metric=depth&fov=60&far=13';
    const valley =
      'scene=valley&curve=exp&metric=distance&fov=45&hour=17&density=0.003&falloff=0.03&base=40';
    const samples = await framesInFull('lab/#ui=0&paused=1', {
      'the row': row,
      'the row, with `ease` and `opacity`': 'ease=2&opacity=0.9',
      'the valley, `exp`': `${valley}&ease=1&opacity=1`,
      'the valley, `height`': 'curve=height',
      'the valley, `volumetric`, with noise and shadows': 'curve=volumetric&noise=0.5&shadows=1',
      'the lanterns': 'scene=lanterns&curve=smoothstep&metric=depth&fov=50&far=55&hour=19',
    });
    return table(
      ['', 'Frame, ms', 'Against the plain scene'],
      ...Object.entries(samples).map(([name, list]) => {
        const plain = samples[name.startsWith('the row') ? 'the row' : 'the valley, `exp`'];
        return [
          name,
          spread(list, 'frameTime'),
          list === plain ? '' : ratio(list, plain, 'frameTime'),
        ];
      }),
    );
  },

  levels: timeLevels,

  'drop-ins': timeDropIns,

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
    const { lab } = await compare({ lab: 'lab/#ui=0&paused=1' }, 3, async (page) => ({
      ...(await page.evaluate(timePhoto)),
      ...(await page.evaluate(timeTasks)),
    }));
    const megabytes = Math.round(lab[0].fileSize);
    return table(
      ['', 'ms'],
      ['building the valley', spread(lab, 'valley')],
      ['the slowest of 30 export fits', spread(lab, 'fit')],
      [`a 48-megapixel JPEG of ${megabytes} MB, until it is on the cubes`, spread(lab, 'photo')],
      ["the page's longest pause meanwhile", spread(lab, 'freeze')],
    );
  },

  async import() {
    const samples = await compare({ '32 MB': 'lab/#ui=0&paused=1' }, 3, (page) =>
      page.evaluate(timeImports),
    );
    return tableOf(samples, {
      source: 'Source code, ms',
      marks: 'A token a byte, ms',
      fogs: 'Nothing but fogs, ms',
      wasmHeap: 'Wasm heap, MB',
    });
  },
};

const writes = process.argv.includes('--write');

/** The page holds each part between two comments that name it. */
function publish(name, text) {
  const [start, end] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const part = `${start}\n\n${text}\n\n${end}`;
  console.log(`${part}\n`);
  if (!writes) return;
  const [doc, old] = [readFileSync(DOC, 'utf8'), new RegExp(`${start}.*${end}`, 's')];
  if (!old.test(doc)) throw new Error(`${DOC} has no ${start} and ${end}`);
  writeFileSync(DOC, doc.replace(old, part));
}

try {
  const named = process.argv
    .slice(2)
    .filter((word) => word !== '--write')
    .map((word) => (word === 'valley' ? 'scenes' : word));
  const unknown = named.find((name) => !SUITES[name]);
  if (unknown) throw new Error(`No suite is called ${unknown}. There are: ${Object.keys(SUITES)}`);
  publish(
    'machine',
    `Chromium ${browser.version()} with SwiftShader, on ${cpus().length} cores of ${cpus()[0].model}.`,
  );
  for (const name of named.length > 0 ? named : Object.keys(SUITES)) {
    const start = performance.now();
    publish(name, await SUITES[name]());
    console.error(`${name} took ${Math.round((performance.now() - start) / 1000)} s.\n`);
  }
} finally {
  await browser.close();
  server.close();
}
