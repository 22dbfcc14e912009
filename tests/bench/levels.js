// A generated town, from its file to its frames, in Fog Lab and in three.js.
import { writeFileSync } from 'node:fs';
import { glbOf } from '../levels/level.js';
import { town } from '../levels/town.js';
import { FOLDER } from './build.js';
import { memoryOf, ratio, roundsOr, table, tableOf, visit } from './harness.js';

const ENTRANTS = {
  'Fog Lab': 'lab/#ui=0&paused=1&scene=cube',
  'three.js': 'three-level.html',
  'three.js with Lambert': 'three-level.html?lambert',
};
const SIZES = { '100,000': 1e5, '1,000,000': 1e6 };

// Runs in the page, which is Fog Lab or has a viewer of its own.
async function timeLevel(input) {
  const { load, draw, probe } = window.viewer ?? {
    load: (file) => foglab.load([file]),
    draw: (turn) => foglab.set(`curve=exp2&metric=depth&density=0.002&yaw=${turn / 100}`),
    probe: foglab.probe,
  };
  const start = meter.finish();
  let [last, hold] = [start, 0];
  const tick = () => {
    hold = Math.max(hold, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 4);
  await load(input.files[0]);
  tick();
  clearInterval(timer);
  const opened = meter.finish() - start;

  const frameTime = [];
  for (let turn = 0; turn < 4; turn++) {
    await new Promise(requestAnimationFrame);
    const before = meter.finish();
    await draw(turn);
    frameTime.push(meter.finish() - before);
  }
  const probes = Array.from({ length: 20 }, (_, i) => {
    const before = performance.now();
    const hit = probe(140 + 250 * (i % 5), 330 + 120 * Math.floor(i / 5));
    if (!hit) throw new Error('The town is not in view.');
    return performance.now() - before;
  });
  // The first of the frames may compile a program for its fog.
  return { opened, hold, frameTime: frameTime.slice(1), probe: Math.max(...probes) };
}

async function measure(page, path) {
  const input = await page.evaluateHandle(() =>
    document.body.appendChild(
      Object.assign(document.createElement('input'), { type: 'file', hidden: true }),
    ),
  );
  await input.setInputFiles(path);
  const times = await page.evaluate(timeLevel, input);
  const { scriptHeap, buffers, wasmHeap } = await memoryOf(page);
  return { ...times, memory: scriptHeap + buffers + wasmHeap };
}

export async function timeLevels() {
  const samples = {};
  const rowOf = (name, size) => (samples[`${name}, ${size}`] ??= []);
  for (const [size, triangles] of Object.entries(SIZES)) {
    const file = `${FOLDER}/town-${triangles}.glb`;
    writeFileSync(file, await glbOf(town(triangles)));
    for (let round = 0; round < roundsOr(3); round++) {
      for (const [name, path] of Object.entries(ENTRANTS)) {
        rowOf(name, size).push(await visit(path, (page) => measure(page, file)));
      }
    }
  }
  const [lab, ...peers] = Object.keys(ENTRANTS);
  const [few, many] = Object.keys(SIZES);
  const against = (label, list, base) => [
    label,
    ...['opened', 'frameTime', 'memory'].map((key) => ratio(list, base, key)),
  ];
  return [
    tableOf(samples, {
      opened: 'To the first frame, ms',
      frameTime: 'Frame, ms',
      memory: 'Memory, MB',
      hold: 'Longest hold, ms',
      probe: 'Probe, ms',
    }),
    table(
      ['Fog Lab against', 'To the first frame', 'Frame', 'Memory'],
      ...[few, many].flatMap((size) =>
        peers.map((peer) => against(`${peer}, ${size}`, rowOf(lab, size), rowOf(peer, size))),
      ),
      against('itself, with ten times the triangles', rowOf(lab, many), rowOf(lab, few)),
    ),
  ].join('\n\n');
}
