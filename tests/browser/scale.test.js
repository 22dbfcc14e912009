// World size: a larger world under fog and clip planes that are as much larger is the same picture.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, openLab } from './lab.js';
import { amountAt, linkOf, surfacePixels } from './reference.js';

const SIZE = { width: 240, height: 136 };

/** The link with every length multiplied, and every amount per unit divided. */
function scaled(given, scale) {
  const settings = { ...given, scale };
  for (const key of ['near', 'far', 'start', 'base', 'clip-near', 'clip-far']) {
    if (key in given) settings[key] = given[key] * scale;
  }
  for (const key of ['density', 'falloff']) if (key in given) settings[key] = given[key] / scale;
  return linkOf(settings);
}

test('every scene looks the same at any scale, with shadows, noise and culling', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const clip = { 'clip-near': 1, 'clip-far': 100 };
  const shafts = {
    curve: 'volumetric',
    noise: 0.8,
    shadows: 1,
    density: 0.08,
    falloff: 0.09,
    base: 1,
  };
  const wide = { 'clip-far': 2000, fov: 45 };
  for (const [settings, ...scales] of [
    [{ scene: 'row', near: -1, far: 10, lift: 1, zoom: 0.8, time: 3 }, 0.001, 10000],
    [{ scene: 'ring', near: 3.5, far: 5.3, metric: 'distance' }, 0.001, 10000],
    [{ scene: 'quads', curve: 'exp', density: 0.09, start: 6, fov: 24 }, 0.001, 10000],
    [{ scene: 'field', near: 2, far: 10, pitch: -30, time: 5 }, 0.001, 10000],
    [{ scene: 'field', count: 900, ...shafts }, 0.001, 10000],
    [{ scene: 'floor', ...shafts, hour: 16 }, 0.001, 10000],
    [{ scene: 'lanterns', curve: 'exp2', density: 0.03, hour: 19 }, 0.001, 10000],
    [
      { scene: 'valley', ...shafts, ...wide, density: 0.006, falloff: 0.04, base: 10, zoom: 0.4 },
      0.001,
      500,
    ],
  ]) {
    const usual = await lab.scene(linkOf({ ...clip, ...settings }));
    const { cubes } = await lab.stats();
    for (const scale of scales) {
      const link = scaled({ ...clip, ...settings }, scale);
      const { data } = await lab.scene(link);
      // Rounding can tip a sample at an edge to the other side.
      const tipped = data.filter((level, i) => Math.abs(level - usual.data[i]) > 1).length;
      assert.ok(tipped < data.length / 500, `${tipped} values differ in ${link}`);
      assert.equal((await lab.stats()).cubes, cubes, link);
    }
  }
});

test("scale leaves the fog's numbers alone, and the probe reads world units", async (t) => {
  const settings = { curve: 'linear', metric: 'distance', near: 30, far: 400, time: 1 };
  const lab = await openLab(t, `ui=0&paused=1&view=amount&scale=20&${linkOf(settings)}`, SIZE);
  const picture = await lab.picture();
  const pixels = surfacePixels(settings, SIZE.width, SIZE.height);
  const probes = await lab.page.evaluate(
    (all) => all.map(({ x, y }) => foglab.probe(x, y)),
    pixels,
  );
  assert.ok(pixels.length > 20);
  const times20 = (point) => point.map((value) => value * 20);
  for (const [i, pixel] of pixels.entries()) {
    const amount = amountAt(settings, {
      ...pixel,
      eye: times20(pixel.eye),
      point: times20(pixel.point),
    });
    assertNear(picture.at(pixel.x, pixel.y)[0], 255 * amount, 1.5);
    assertNear(probes[i].depth, pixel.depth * 20, 0.02);
  }
});
