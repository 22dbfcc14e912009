// The drawn fog against the article's pixels and against the tests' own ray caster.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertNear, largestDifference, openLab } from './lab.js';
import {
  amountAt,
  linkOf,
  patchinessOf,
  seeded,
  surfacePixels,
  toLevel,
  toLight,
  vertexAmounts,
} from './reference.js';

const SIZE = { width: 480, height: 270 };

/** Calls `check(pixel, [r, g, b])` for pixels on the cubes. */
async function eachPixel(lab, settings, check) {
  const picture = await lab.scene(linkOf(settings));
  const pixels = surfacePixels(settings, SIZE.width, SIZE.height);
  assert.ok(pixels.length >= 20, `too little to see in ${linkOf(settings)}`);
  for (const pixel of pixels) check(pixel, picture.at(pixel.x, pixel.y));
}

const assertAmounts = (lab, settings, tolerance = 1.5, model = settings) =>
  eachPixel(lab, { ...settings, view: 'amount' }, (pixel, [grey]) =>
    assertNear(
      grey,
      255 * amountAt(model, pixel),
      tolerance,
      `${linkOf(settings)} at ${pixel.x},${pixel.y}`,
    ),
  );

// The table holds 255 F as drawn by the pages of Gregg Tavares's "WebGL Fog" (WebGL2 Fundamentals).
test('every pixel of the tutorial is within 2 levels', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', { width: 800, height: 450 });
  const [, ...rows] = readFileSync(new URL('tutorial-pixels.csv', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const pictures = {};
  assert.equal(rows.length, 41);
  for (const row of rows) {
    const [link, , , x, y, amount] = row.split(',');
    pictures[link] ??= await lab.scene(`${link}&view=amount`);
    assertNear(pictures[link].at(Number(x), Number(y))[0], Number(amount), 2, row);
  }
});

test('every curve by every metric agrees with the ray caster', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const between = seeded(1);
  for (const curve of ['off', 'constant', 'linear', 'smoothstep', 'exp', 'exp2', 'power']) {
    for (const metric of ['depth', 'distance', 'fragcoord']) {
      for (const scene of ['row', 'ring', 'cube']) {
        const reach = { row: 12, ring: 6, cube: 3 }[scene];
        const numbers =
          metric === 'fragcoord'
            ? {
                near: between(0.1, 0.6),
                far: between(0.85, 1),
                density: between(0.5, 2),
                'clip-near': between(0.4, 1),
                'clip-far': between(40, 90),
              }
            : {
                near: between(0, 0.3 * reach),
                far: between(0.9 * reach, 2 * reach),
                density: between(0.5 / reach, 2 / reach),
              };
        const others = {
          amount: between(0, 1),
          exponent: between(0.3, 5),
          time: between(-20, 200),
          fov: between(45, 80),
        };
        await assertAmounts(lab, { scene, curve, metric, ...numbers, ...others });
      }
    }
  }
});

test('start, ease, opacity and a negative near agree with the ray caster', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const between = seeded(3);
  const curves = [
    'off',
    'constant',
    'linear',
    'smoothstep',
    'exp',
    'exp2',
    'power',
    'height',
    'volumetric',
  ];
  for (const curve of curves) {
    // Every curve is given all three, so that it is also seen to pass over those it does not read.
    for (const [metric, ease, lift] of [
      ['depth', between(1.5, 6), 0],
      ['distance', between(0.3, 0.7), 1.5],
    ]) {
      await assertAmounts(lab, {
        curve,
        metric,
        ease,
        lift,
        near: between(-6, -1),
        far: between(8, 14),
        start: between(1.5, 3.5),
        opacity: between(0.5, 0.9),
        density: between(0.2, 0.4),
        exponent: between(0.8, 3),
        falloff: between(0.5, 2),
        base: lift / 2,
        time: between(0, 30),
      });
    }
  }
  await assertAmounts(lab, {
    curve: 'exp',
    metric: 'fragcoord',
    'clip-near': 1,
    density: 3,
    start: 0.5,
  });
  await assertAmounts(lab, { curve: 'linear', near: -40, far: 12, ease: 16 });
  await assertAmounts(lab, { curve: 'exp', density: 100, opacity: 0 }, 0);
});

test('the march through noise agrees with a numerical integral', async (t) => {
  // The patches are data, so they are taken as the page uploads them.
  const init = () => {
    const { prototype } = WebGL2RenderingContext;
    const upload = prototype.texSubImage3D;
    prototype.texSubImage3D = function (...values) {
      const [width, height, depth, , , bytes, offset = 0] = values.slice(5);
      window.texels = Array.from(bytes.subarray(offset, offset + width * height * depth));
      return upload.apply(this, values);
    };
  };
  const lab = await openLab(t, 'ui=0&paused=1&curve=volumetric', { ...SIZE, init });
  const texels = await lab.page.evaluate(() => window.texels);
  for (const [given, range] of [
    [{ scene: 'row', density: 0.2, falloff: 0.4, noise: 1, time: 2 }, 30],
    [
      { scene: 'row', density: 0.3, falloff: 0, noise: 0.7, time: 41, start: 1.5, opacity: 0.9 },
      30,
    ],
    [{ scene: 'stone', density: 0.1, falloff: 0.2, noise: 1, time: 20, fov: 12 }, 24],
  ]) {
    const settings = { ...given, curve: 'volumetric', view: 'amount' };
    const patchy = { ...settings, patchiness: patchinessOf(texels, { ...given, range }) };
    const picture = await lab.scene(linkOf(settings));
    const pixels = surfacePixels(settings, SIZE.width, SIZE.height, 11);
    const worst = (model) =>
      Math.max(
        ...pixels.map((pixel) =>
          Math.abs(picture.at(pixel.x, pixel.y)[0] - 255 * amountAt(model, pixel)),
        ),
      );
    const [miss, missIfEven] = [worst(patchy), worst(settings)];
    t.diagnostic(`off by ${miss}; even fog would be off by ${missIfEven}`);
    assert.ok(miss <= 4 && missIfEven > 15, linkOf(settings));
  }
});

test('fog per vertex is F at the corners, spread over the triangles', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  let farthestFromPerPixel = 0;
  for (const settings of [
    { scene: 'cube', curve: 'smoothstep', metric: 'distance', near: 1.2, far: 2.2, time: 0.4 },
    { scene: 'row', curve: 'exp2', metric: 'distance', density: 0.3, time: 3 },
    { scene: 'stone', curve: 'linear', near: 0, far: 10, time: 0.6, fov: 14 },
  ]) {
    await eachPixel(lab, { ...settings, stage: 'vertex', view: 'amount' }, (pixel, [grey]) => {
      const misses = vertexAmounts(settings, pixel).map((amount) => Math.abs(grey - 255 * amount));
      assert.ok(Math.min(...misses) <= 1.5, `${linkOf(settings)} is off by ${misses}`);
      farthestFromPerPixel = Math.max(
        farthestFromPerPixel,
        Math.abs(grey - 255 * amountAt(settings, pixel)),
      );
    });
  }
  assert.ok(farthestFromPerPixel > 20, 'these cases would pass per pixel too');
});

test('the mix blends stored values, or light by the sRGB formulas', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const [surface, fog] = [
    [0xd0, 0x08, 0x60],
    [0x20, 0xf0, 0x90],
  ];
  const settings = { texture: 'plain', surface: 'd00860', fog: '20f090', time: 2 };
  const blends = {
    srgb: (a, b, amount) => a + (b - a) * amount,
    linear: (a, b, amount) => toLevel(toLight(a) + (toLight(b) - toLight(a)) * amount),
  };
  for (const [mix, blend] of Object.entries(blends)) {
    await eachPixel(lab, { ...settings, mix }, (pixel, rgb) => {
      const amount = amountAt(settings, pixel);
      assertNear(
        rgb,
        surface.map((level, i) => blend(level, fog[i], amount)),
        1.5,
        mix,
      );
    });
  }
});

test('the background follows the fog or keeps its own colour', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  assert.deepEqual((await lab.scene('')).at(240, 4), [0xcc, 0xe6, 0xff]);
  assert.deepEqual((await lab.scene('fog=123456')).at(240, 4), [0x12, 0x34, 0x56]);
  assert.deepEqual((await lab.scene('fog=123456&background=f00')).at(240, 4), [255, 0, 0]);
  assert.deepEqual((await lab.scene('background=f00&view=amount')).at(240, 4), [255, 255, 255]);
});

test('edges are antialiased', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const { data } = await lab.scene('scene=cube&curve=off&view=amount&time=1');
  assert.ok(data.filter((level) => level > 30 && level < 225).length > 300);
});

test('the extremes give the limits of the formulas', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  for (const curve of ['linear', 'smoothstep']) {
    const wall = { curve, near: 5, far: 5, view: 'amount' };
    await eachPixel(lab, wall, ({ depth }, [grey]) => {
      if (Math.abs(depth - 5) > 0.05) assert.equal(grey, depth < 5 ? 0 : 255);
    });
    await assertAmounts(lab, { curve, near: 0, far: 0 }, 0);
    await assertAmounts(lab, { curve, near: 1e5, far: 1e5 }, 0);
  }
  for (const curve of ['exp', 'exp2', 'power', 'height', 'volumetric']) {
    const layers = [
      { falloff: 0 },
      { falloff: 100, base: 1e5 },
      { falloff: 100, base: 1e5, lift: 1 },
    ];
    for (const layer of curve === 'height' || curve === 'volumetric' ? layers : [{}]) {
      await assertAmounts(lab, { curve, density: 0, exponent: 0.1, ...layer }, 0, { curve: 'off' });
      await assertAmounts(lab, { curve, density: 100, exponent: 16, ...layer }, 0, {
        curve: 'constant',
        amount: 1,
      });
    }
  }
  await assertAmounts(lab, { curve: 'height', density: 100, falloff: 100, base: -1e5 }, 0, {
    curve: 'off',
  });
});

test('dither moves no pixel by more than a level, and keeps the mean', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const link = 'scene=cube&curve=constant&amount=0.503&fog=646464&texture=plain';
  const [plain, dithered] = [await lab.scene(link), await lab.scene(`${link}&dither=1`)];
  assert.equal(largestDifference(plain.data, dithered.data), 1);
  const levels = Array.from(
    { length: 3600 },
    (_, i) => dithered.at(210 + (i % 60), 105 + Math.floor(i / 60))[0],
  );
  assertNear(levels.reduce((a, b) => a + b) / levels.length, 50.3, 0.05, 'the mean');
  const amount = await lab.scene(`${link}&view=amount`);
  assert.deepEqual((await lab.scene(`${link}&view=amount&dither=1`)).data, amount.data);
});

test('height fog agrees with a numerical integral, from above, inside and below', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const between = seeded(2);
  for (let i = 0; i < 18; i++) {
    await assertAmounts(lab, {
      scene: ['row', 'ring'][i % 2],
      curve: 'height',
      density: between(0.02, 0.4),
      falloff: [0, between(0, 0.05), between(0.2, 4)][Math.min(i % 6, 2)],
      base: between(-1, 1),
      lift: [0, between(0.5, 1.6), between(-1.6, -0.5)][Math.floor(i / 6)],
      time: between(0, 30),
    });
  }
});

test('height fog covers the background as far as a ray stays in the layer', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  for (const [start, opacity] of [
    [0, 1],
    [4, 0.7],
  ]) {
    const picture = await lab.scene(
      `scene=cube&curve=height&density=0.1&falloff=0.5&base=1&fog=fff&background=000&start=${start}&opacity=${opacity}`,
    );
    const pitch = (2 * Math.tan(Math.PI / 6)) / SIZE.height;
    for (let y = 0; y < SIZE.height; y += 9) {
      const ray = [(10.5 - SIZE.width / 2) * pitch, (SIZE.height / 2 - y - 0.5) * pitch, 1];
      const climb = ray[1] / Math.hypot(...ray);
      const opticalDepth =
        climb > 0 ? (0.1 * Math.exp(0.5 * (1 - start * climb))) / (0.5 * climb) : Infinity;
      assertNear(
        picture.at(10, y)[0],
        255 * opacity * (1 - Math.exp(-opticalDepth)),
        1.5,
        `row ${y}`,
      );
    }
  }
});
