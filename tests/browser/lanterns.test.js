// Blended sprites under fog.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { largestDifference, openLab } from './lab.js';

const SIZE = { width: 320, height: 180 };
const LANTERNS = 'scene=lanterns&hour=19&fov=50';

test('under even fog, glows and smoke fade exactly as the picture behind them does', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const under = async (link) =>
    (await lab.scene(`${LANTERNS}&curve=constant&sky=full&${link}`)).data;
  // Black fog dims the picture, so that no sum of lights is cut off at white.
  const dimmed = await under('amount=0.7&fog=000');
  const expected = dimmed.map((level, i) =>
    i % 4 === 3 ? 255 : Math.round(level / 2 + 0.85 * [40, 80, 120][i % 4]),
  );
  // Each layer of sprites is rounded to 8 bits again.
  const cured = largestDifference(await under('amount=0.85&fog=285078'), expected);
  assert.ok(cured <= 3, `off by ${cured}`);
  const faulty = await under('amount=0.85&fog=285078&sprite-fog=surface');
  assert.ok(faulty.filter((level, i) => level - expected[i] > 25).length > 10000);
});

test('the probe sees through glows and smoke as the picture does', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const grid = Array.from({ length: 1400 }, (_, i) => [
    83 + (i % 40) * 5,
    3 + Math.floor(i / 40) * 3,
  ]);
  const look = async (way) => ({
    picture: await lab.scene(`${LANTERNS}&near=0&far=50&fog-lit=1&sprite-fog=${way}`),
    results: await lab.page.evaluate(
      (all) => all.map(([x, y]) => foglab.probe(x, y)?.result),
      grid,
    ),
  });
  const [cured, faulty] = [await look('blend'), await look('surface')];
  const underSprites = grid
    .map(([x, y], i) => ({ x, y, i }))
    .filter(
      ({ x, y, i }) =>
        cured.results[i] && largestDifference(cured.picture.at(x, y), faulty.picture.at(x, y)) > 8,
    );
  assert.ok(underSprites.length > 150);
  for (const { picture, results } of [cured, faulty]) {
    // The median, because at this size many pixels blend boughs that are finer than they are.
    const misses = underSprites.map(({ x, y, i }) =>
      largestDifference(picture.at(x, y), results[i]),
    );
    const median = misses.sort((a, b) => a - b)[misses.length >> 1];
    assert.ok(median <= 1.5, `off by ${median}`);
  }
});

test('opaque fog leaves nothing of a sprite, whatever the curve', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  for (const curve of [
    'curve=linear&near=0&far=0&stage=vertex',
    'curve=volumetric&density=100&falloff=0',
  ]) {
    const { data } = await lab.scene(`${LANTERNS}&${curve}&fog=305070&sky=full`);
    assert.ok(
      data.every((level, i) => Math.abs(level - [0x30, 0x50, 0x70, 255][i % 4]) <= 1),
      curve,
    );
  }
});

test('the ground has no holes', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  // Every surface is then white, and the sky black.
  const { data } = await lab.scene(
    `${LANTERNS}&curve=constant&amount=1&sky=clear&view=amount&pitch=-60`,
  );
  assert.ok(data.every((level) => level === 255));
});

test('the scene is a function of the time alone', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const at = async (time) => (await lab.scene(`${LANTERNS}&far=60&time=${time}`)).data;
  const first = await at(3);
  assert.ok(largestDifference(first, await at(-999999.5)) > 10);
  await lab.scene('scene=valley');
  assert.deepEqual(await at(3), first);
});
