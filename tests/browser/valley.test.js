// The valley: its lake, its sky, the sun's glow and volumetric fog.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertNear, largestDifference, openLab, ROOT } from './lab.js';

const SIZE = { width: 320, height: 180 };
const VALLEY = 'scene=valley&fov=45';
const sum = (rgb) => rgb[0] + rgb[1] + rgb[2];

test("fog leaves the lake's opacity alone", async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  // If fog changed alpha, water and bed would not fade by exactly the same share.
  const clear = await lab.scene(`${VALLEY}&curve=off&pitch=-50`);
  const fogged = await lab.scene(`${VALLEY}&curve=constant&amount=0.6&fog=ff8000&pitch=-50`);
  const water = [];
  for (let y = 4; y < SIZE.height; y += 8) {
    for (let x = 4; x < SIZE.width; x += 8) water.push([x, y]);
  }
  const probes = await lab.page.evaluate(
    (points) => points.map(([x, y]) => foglab.probe(x, y)),
    water,
  );
  let bedShows = 0;
  for (const [i, [x, y]] of water.entries()) {
    if (!probes[i]?.water) continue;
    const expected = clear.at(x, y).map((level, k) => 0.4 * level + 0.6 * [255, 128, 0][k]);
    assertNear(fogged.at(x, y), expected, 1.5, `at ${x},${y}`);
    if (largestDifference(clear.at(x, y), probes[i].surface) > 8) bedShows++;
  }
  assert.ok(bedShows > 20, 'the lake should be translucent');
});

test('the sky is unfogged, fogged at the horizon, or fully fogged', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const link = `${VALLEY}&fov=80&pitch=30&hour=13&fog=ff0000`;
  const [high, low] = [
    [40, 5],
    [170, 133],
  ];
  const unfogged = await lab.scene(`${link}&curve=off`);
  const [clear, horizon, full] = [
    await lab.scene(`${link}&sky=clear`),
    await lab.scene(`${link}&sky=horizon`),
    await lab.scene(`${link}&sky=full`),
  ];
  assert.deepEqual(
    [clear.at(...high), clear.at(...low)],
    [unfogged.at(...high), unfogged.at(...low)],
  );
  assert.deepEqual([horizon.at(...high), horizon.at(...low)], [unfogged.at(...high), [255, 0, 0]]);
  assert.deepEqual(
    [full.at(...high), full.at(...low)],
    [
      [255, 0, 0],
      [255, 0, 0],
    ],
  );
});

test('fog from the sky leaves no outline of a hidden ridge, at any hour and in any direction', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  // With the far plane at 0.2 nothing is drawn but the sky.
  const nothing = 'clip-far=0.2';
  for (const [view, fog] of [
    ['hour=12', 'near=0&far=0&sky=clear'],
    ['hour=15&yaw=-120&pitch=15', 'curve=exp&density=100&glow=1&mix=linear&fog-lit=1'],
    ['hour=18.2&yaw=50', 'curve=height&density=100&falloff=0&sky=clear'],
    ['hour=18.9&yaw=180', 'curve=volumetric&density=100&falloff=0&sky=clear'],
  ]) {
    const sky = await lab.scene(`${VALLEY}&${view}&curve=off&${nothing}`);
    const fogged = await lab.scene(`${VALLEY}&${view}&${fog}&fog-from=sky`);
    assert.ok(largestDifference(sky.data, fogged.data) <= 1, view);
  }
  // At night the sky has only its stars and the moon's disc over the fog's colour.
  const night = `${VALLEY}&hour=20.5&near=0&far=0&fog-from=sky`;
  const starry = await lab.scene(`${night}&curve=off&${nothing}`);
  const { data } = await lab.scene(`${night}&sky=full`);
  const lost = data.filter((level, i) => starry.data[i] - level > 1).length;
  assert.ok(data.every((level, i) => level <= starry.data[i] + 1));
  assert.ok(lost > 100 && lost < data.length / 100, `${lost} values differ`);
});

test('without a sky, fog-from changes nothing', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  assert.deepEqual((await lab.scene('glow=1&fog-from=sky')).data, (await lab.scene('glow=1')).data);
});

test('a seed always gives the same landscape, and another seed another', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const draw = async (seed) => (await lab.scene(`${VALLEY}&far=1000&seed=${seed}`)).data;
  const first = await draw(1);
  assert.ok(largestDifference(first, await draw(2)) > 50);
  assert.deepEqual(await draw(1), first);
});

test("the fog takes the sun's colour towards the sun, for any curve and by the hour", async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  for (const fog of [
    'curve=linear&near=0&far=0',
    'curve=exp&density=100',
    'curve=height&density=100&falloff=0',
  ]) {
    const link = `${VALLEY}&${fog}&fog=000040&sky=full&glow=1&hour=18`;
    const [red, , blue] = (await lab.scene(link)).at(188, 75);
    assert.ok(red > 240 && blue < 150, `${fog} gives ${red}, ${blue} at sunset`);
    assertNear(
      (await lab.scene(`${link}&yaw=180`)).at(188, 75),
      [0, 0, 64],
      1,
      'away from the sun',
    );
    assertNear((await lab.scene(`${link}&hour=12`)).at(188, 75), [0, 0, 64], 1, 'at noon');
  }
});

test('with no noise and no shadows the march is within 3 levels of the closed form', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  for (const link of [
    `${VALLEY}&density=0.004&falloff=0.03&base=40&glow=0.7`,
    `${VALLEY}&density=0.004&falloff=0.03&base=40&view=amount`,
    `${VALLEY}&density=0.02&falloff=0.2&base=20&lift=-20&mix=linear&quality=low`,
    'scene=row&density=0.2&falloff=2&background=f00&time=1',
    'scene=field&density=0.05&falloff=0&view=amount',
  ]) {
    const [closed, marched] = [
      await lab.scene(`${link}&curve=height`),
      await lab.scene(`${link}&curve=volumetric`),
    ];
    assert.ok(largestDifference(closed.data, marched.data) <= 3, link);
  }
});

test('brightness does not depend on the number of steps', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1&lesson=shafts', SIZE);
  const means = [];
  for (const quality of ['low', 'medium', 'high']) {
    const { data } = await lab.picture(`quality=${quality}`);
    means.push(
      data.reduce((total, level, i) => total + (i % 4 < 3 ? level : 0), 0) / (data.length * 0.75),
    );
  }
  assertNear(means, [means[2], means[2], means[2]], 1, 'the mean level');
});

test('noise drifts with time, and a paused link is exact', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const link = `${VALLEY}&curve=volumetric&density=0.004&falloff=0.02&base=30&noise=1&view=amount`;
  const first = await lab.scene(`${link}&time=3`);
  assert.ok(largestDifference(first.data, (await lab.scene(`${link}&time=13`)).data) > 20);
  assert.deepEqual((await lab.scene(`${link}&time=3`)).data, first.data);
});

test('fog in a shadow volume scatters less than its lit neighbour, and hides as much', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  // The sun is high, behind and to the left, so the cube's shadow falls down and to the right.
  const link = 'scene=cube&curve=volumetric&density=0.5&falloff=0&hour=12&fog=c0c0c0&zoom=0.8';
  const [lit, shaded] = [await lab.scene(link), await lab.scene(`${link}&shadows=1`)];
  const [inShadow, beside] = [
    [200, 145],
    [100, 145],
  ];
  assert.deepEqual(lit.at(...inShadow), lit.at(...beside));
  assertNear(shaded.at(...beside), lit.at(...beside), 1, 'beside the shadow');
  assert.ok(sum(shaded.at(...inShadow)) < sum(shaded.at(...beside)) - 24);
  const amount = await lab.scene(`${link}&view=amount`);
  assert.deepEqual((await lab.scene(`${link}&view=amount&shadows=1`)).data, amount.data);
});

test('anisotropy brightens the fog towards the sun and dims it away', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const link =
    'scene=cube&curve=volumetric&density=100&falloff=0&hour=18&fog=606060&anisotropy=0.5';
  assert.ok((await lab.scene(link)).at(180, 75)[0] > 0x60 + 40);
  assert.ok((await lab.scene(`${link}&yaw=180`)).at(180, 75)[0] < 0x60 - 20);
});

// No browser here draws with Direct3D, where every other lookup needs derivatives.
test('a shadow map is read only by textureGrad', () => {
  const folder = `${ROOT}shaders/`;
  const source = readdirSync(folder)
    .map((file) => readFileSync(folder + file, 'utf8'))
    .join('');
  const lookups = [...source.matchAll(/sampler\w+Shadow (\w+)/g)].flatMap(([, sampler]) =>
    source.match(new RegExp(`\\w+(?=\\(\\s*${sampler},)`, 'g')),
  );
  assert.deepEqual([...new Set(lookups)], ['textureGrad']);
});
