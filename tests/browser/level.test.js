// A visitor's level as a scene: its pixels beside those of three.js's GLTFLoader, and its fog.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { serve } from '../../scripts/lib/serve.js';
import { createLevel, glbOf, turned, yard } from '../levels/level.js';
import { ground } from '../levels/shapes.js';
import { town } from '../levels/town.js';
import {
  assertNear,
  browser,
  centreOf,
  largestDifference,
  openLab,
  pictureOf,
  ROOT,
} from './lab.js';
import { EXHIBITS, landmarks } from './level/exhibits.js';
import { loadLevel } from './level/load.js';
import { amountAt, linkOf } from './reference.js';

const SIZE = { width: 384, height: 216 };
const BARE = 'ui=0&paused=1';

const modules = await serve(ROOT, 0);
after(modules.close);
const peer = await browser.newPage();
await peer.goto(`${modules.url}tests/browser/level/three.html`);
const three = {
  load: (glb) => peer.evaluate((input) => three.load(...input), [glb.toString('base64'), SIZE]),
  cast: (pixels) => peer.evaluate((input) => three.cast(input), pixels),
  async draw(code = '', project = {}) {
    const base64 = await peer.evaluate((input) => three.draw(...input), [code, project]);
    return pictureOf(SIZE.width, SIZE.height, Buffer.from(base64, 'base64'));
  },
};

async function toWebp(png) {
  const url = await peer.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
    const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 32 });
    canvas.getContext('2d').drawImage(image, 0, 0);
    return canvas.toDataURL('image/webp', 1);
  }, Array.from(png));
  return Buffer.from(url.replace('data:image/webp;base64,', ''), 'base64');
}

const AROUND = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => dx + dy * SIZE.width));

function differenceOf(a, pixelOfA, b, pixelOfB) {
  const of = (channel) => Math.abs(a.data[4 * pixelOfA + channel] - b.data[4 * pixelOfB + channel]);
  return Math.max(of(0), of(1), of(2));
}

/** Every `step`th pixel, less those at an edge of any picture, since only the page antialiases. */
function smoothPixels(pictures, step = 1) {
  const pixels = [];
  for (let y = 1; y < SIZE.height - 1; y += step) {
    for (let x = 1; x < SIZE.width - 1; x += step) {
      const i = x + y * SIZE.width;
      const isSmooth = (one) => AROUND.every((to) => differenceOf(one, i, one, i + to) <= 6);
      if (pictures.every(isSmooth)) pixels.push({ x, y, i });
    }
  }
  assert.ok(pixels.length > (0.7 * SIZE.width * SIZE.height) / step ** 2, 'too many edges');
  return pixels;
}

function assertAlike(ours, theirs, pixels, tolerance, what) {
  const { x, y } =
    pixels.find(({ i }) => differenceOf(ours, i, theirs, i) > tolerance) ?? pixels[0];
  assertNear(ours.at(x, y), theirs.at(x, y), tolerance, `${what} at ${x},${y}`);
}

const probe = ({ page }, pixels) =>
  page.evaluate((all) => all.map(({ x, y }) => foglab.probe(x, y)), pixels);

async function showInBoth(lab, glb) {
  await Promise.all([loadLevel(lab, glb), three.load(glb)]);
}

// Its colour is far from all others, so that a step in depth is an edge in the picture.
const THREE_FOG = 'scene.fog = new THREE.Fog(0xff00ff, 6, 18);';
const SAME_FOG = 'curve=smoothstep&metric=depth&mix=srgb&near=6&far=18&fog=ff00ff&fog-lit=0&glow=0';

test('colour and depth are those of three.js', async (t) => {
  const lab = await openLab(t, BARE, SIZE);
  for (const [name, make] of Object.entries(EXHIBITS)) {
    await t.test(name, async () => {
      await showInBoth(lab, await make(toWebp));
      const [clear, fogged] = [await three.draw(), await three.draw(THREE_FOG)];
      const pixels = smoothPixels([clear, fogged]);
      assertAlike(await lab.picture('curve=off'), clear, pixels, 1, 'without fog');
      assertAlike(await lab.picture(SAME_FOG), fogged, pixels, 2, 'in fog');
      // three.js casts its rays at triangles, whatever their alpha.
      if (name.includes('alpha')) return;
      const few = smoothPixels([clear, fogged], 9);
      const [ours, theirs] = [await probe(lab, few), await three.cast(few)];
      for (const [i, { x, y }] of few.entries()) {
        const lengths = ({ depth, distance }) => [depth, distance];
        assertNear(lengths(ours[i]), lengths(theirs[i]), 1e-3, `the probe at ${x},${y}`);
      }
    });
  }
});

test('every curve follows its formula, and the probe reads the drawn pixel', async (t) => {
  const lab = await openLab(t, BARE, SIZE);
  await showInBoth(lab, await EXHIBITS['a rolled camera']());
  const pixels = smoothPixels([await three.draw(), await three.draw(THREE_FOG)], 13);
  const hits = await three.cast(pixels);
  const fog = { near: 7, far: 19, density: 0.07, exponent: 3, falloff: 0.2, base: -1, amount: 0.3 };
  const curves = ['smoothstep', 'linear', 'exp', 'exp2', 'power', 'constant', 'height'];
  for (const [i, curve] of curves.entries()) {
    const settings = { ...fog, curve, metric: i % 2 ? 'depth' : 'distance' };
    const amounts = await lab.picture(`${linkOf(settings)}&view=amount`);
    const picture = await lab.picture('view=shaded');
    const probes = await probe(lab, pixels);
    for (const [k, { x, y }] of pixels.entries()) {
      const where = `${curve} at ${x},${y}`;
      assertNear(amounts.at(x, y)[0], 255 * amountAt(settings, hits[k]), 1.5, where);
      assertNear(probes[k].result, picture.at(x, y), 1.5, `the probe, ${where}`);
    }
  }
  // Without noise or shadows, the march sums the same layer.
  const summed = await lab.picture('view=amount');
  assertAlike(await lab.picture('curve=volumetric&noise=0&shadows=0'), summed, pixels, 2, 'march');
});

test('the exported code draws the same level in three.js, under its tone mappers', async (t) => {
  const lab = await openLab(t, BARE, SIZE);
  await showInBoth(lab, await EXHIBITS['colour by factor, texture and vertex']());
  const pixels = smoothPixels([await three.draw(), await three.draw(THREE_FOG)], 3);
  for (const tonemap of ['none', 'aces', 'agx', 'neutral']) {
    const link = `engine=three&tonemap=${tonemap}&curve=exp2&density=0.06&fog=b8c4cc`;
    const ours = await lab.picture(link);
    const { code } = await lab.export('three');
    assertAlike(ours, await three.draw(code, { tonemap }), pixels, 2, link);
  }
});

test('each pane of Compare is its engine or its curve alone, and the probe follows', async (t) => {
  const lab = await openLab(t, BARE, SIZE);
  await loadLevel(lab, await glbOf(town(2000)));
  const left = await lab.picture('curve=linear&near=20&far=700&metric=depth&mix=srgb');
  const engines = ['three', 'babylon', 'babylon-pbr', 'playcanvas', 'godot', 'unity', 'unity-urp'];
  const same = 'engine=none&curve=linear&right-engine=same&right-curve=same&density=0.004';
  for (const choice of [...engines.map((name) => `engine=${name}`), 'curve=exp2']) {
    const right = await lab.picture(`${same}&compare=0&${choice}`);
    assert.ok(largestDifference(left.data, right.data) > 5, choice);
    const both = await lab.picture(`${same}&compare=1&right-${choice}`);
    for (let y = 0; y < SIZE.height; y++) {
      assert.deepEqual([both.at(90, y), both.at(290, y)], [left.at(90, y), right.at(290, y)]);
    }
    const [{ result }] = await probe(lab, [{ x: 290, y: 205 }]);
    assertNear(result, both.at(290, 205), 1.5, `the probe, ${choice}`);
  }
});

test('the plot marks the surface under the pointer, and the map shows the level', async (t) => {
  const lab = await openLab(t, 'paused=1', { width: 900, height: 600 });
  await loadLevel(lab, await glbOf(landmarks()));
  await lab.set('curve=linear&metric=depth&near=0&far=25');
  await lab.click('section=plot');
  const middle = centreOf(await lab.control('picture'));
  await lab.page.mouse.move(middle.x, middle.y);
  const [near, far, mark] = [
    centreOf(await lab.control('near:handle')),
    centreOf(await lab.control('far:handle')),
    centreOf(await lab.control('plot:probe')),
  ];
  assertNear(mark.x, near.x + ((far.x - near.x) * 10) / 25, 1, 'the mark');

  await lab.click('section=map');
  const maps = [];
  for (const left of [-3, 4]) {
    const level = yard(20);
    const [, block] = level.document.getRoot().listNodes();
    block.setTranslation([left, 2.5, 0]);
    level.camera({ at: [0, 6, 14] });
    await loadLevel(lab, await glbOf(level));
    await lab.set('curve=off');
    await lab.page.keyboard.press('Escape');
    const { x, y, width, height } = await lab.control('map');
    maps.push(await lab.screenshot({ x: x + 8, y: y + 8, width: width - 16, height: height - 16 }));
  }
  assert.ok(largestDifference(maps[0].data, maps[1].data) > 20);
});

test('the level outlasts a visit to another scene, and a lost context', async (t) => {
  const lab = await openLab(t, BARE, SIZE);
  await loadLevel(lab, await glbOf(town(2000)));
  const before = await lab.picture('yaw=10');
  assert.ok(largestDifference((await lab.picture('scene=valley')).data, before.data) > 50);
  assert.equal(largestDifference((await lab.picture('scene=own')).data, before.data), 0);
  await lab.page.evaluate(async () => {
    const canvas = document.querySelector('canvas');
    const context = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    // The browser allows a restore only once the event of the loss is over.
    canvas.addEventListener('webglcontextlost', () => setTimeout(() => context.restoreContext()));
    context.loseContext();
    await new Promise((resolve) => canvas.addEventListener('webglcontextrestored', resolve));
  });
  assert.equal(largestDifference((await lab.picture()).data, before.data), 0);
});

test('a level of any size gets a view and a fog that suit it', async (t) => {
  const lab = await openLab(t, BARE, SIZE);
  const pictures = [];
  for (const size of [0.2, 20, 20000, 300000]) {
    await loadLevel(lab, await glbOf(yard(size)));
    pictures.push(await lab.picture());
    const grid = Array.from({ length: 24 * 27 }, (_, i) => ({
      x: 16 * (i % 24),
      y: 8 * Math.floor(i / 24),
    }));
    const hits = (await probe(lab, grid)).filter(Boolean);
    assert.ok(hits.length > grid.length / 8, `${size}: the level is in view`);
    assert.ok(
      hits.every(({ distance }) => distance > size / 100 && distance < size * 3),
      `${size}: in the file's units`,
    );
    const amounts = hits.map(({ amount }) => amount);
    const [least, most] = [Math.min(...amounts), Math.max(...amounts)];
    assert.ok(least < 0.35 && most > least + 0.25, `${size}: fog from ${least} to ${most}`);
  }
  // The last is beyond the reach of Far, and so gets another curve.
  for (const { data } of pictures.slice(0, -1)) {
    const changed = data.filter((level, i) => Math.abs(level - pictures[1].data[i]) > 8);
    assert.ok(changed.length < data.length / 100);
  }
});

test('the sun leaves a white level its relief', async (t) => {
  const lab = await openLab(t, BARE, SIZE);
  const level = createLevel();
  level.place(level.mesh(ground(10)), { at: [-5, 0, 0] });
  level.place(level.mesh(ground(10)), { at: [5, 0, 0], turn: turned(0, 12) });
  level.camera({ at: [0, 6, 0], turn: turned(0, -90) });
  await loadLevel(lab, await glbOf(level));
  const { at } = await lab.picture('curve=off');
  const [flat, sloping] = [at(100, 108), at(284, 108)];
  assert.ok(Math.min(...flat) > 200 && largestDifference(flat, sloping) > 3, `${flat}; ${sloping}`);
});

test('imported fog stays when a level arrives, and an import stays on the level', async (t) => {
  const lab = await openLab(t, BARE, SIZE);
  const importFog = (far) =>
    lab.page.evaluate(
      (text) => foglab.import(text),
      `scene.fog = new THREE.Fog(0xb8c4cc, 12, ${far})`,
    );
  const shown = async () => {
    const { scene, engine, curve, near, far, fog, scale } = await lab.get();
    return [scene, engine, curve, near, far, fog, scale].join(' ');
  };
  await importFog(70);
  await loadLevel(lab, await glbOf(yard(2000)));
  assert.equal(await shown(), 'own three smoothstep 12 70 b8c4cc 1');
  const middle = [{ x: SIZE.width / 2, y: SIZE.height / 2 }];
  const [before] = await probe(lab, middle);
  await importFog(900);
  assert.equal(await shown(), 'own three smoothstep 12 900 b8c4cc 1');
  assert.equal((await probe(lab, middle))[0].distance, before.distance);
});

test('a link names the file, and gives the same picture once that is loaded', async (t) => {
  const [glb, name] = [await glbOf(town(2000)), 'Old town & café.glb'];
  const sender = await openLab(t, BARE, SIZE);
  await loadLevel(sender, glb, name);
  const view = 'yaw=20&pitch=-8&zoom=1.4&lift=12&pan-x=30&pan-z=-45&fov=52';
  const sent = await sender.picture(`${view}&curve=height&density=0.005&falloff=0.04&fog=ddbb99`);
  await sender.page.waitForURL(/ddbb99/);

  const receiver = await openLab(t, new URL(sender.page.url()).hash.slice(1), SIZE);
  assert.ok((await receiver.status()).includes(name), await receiver.status());
  await loadLevel(receiver, glb, name);
  assert.deepEqual(await receiver.get(), await sender.get());
  assert.equal(largestDifference((await receiver.picture()).data, sent.data), 0);
});
