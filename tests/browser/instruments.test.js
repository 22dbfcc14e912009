// The probe, the plot, the map and Compare.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, centreOf, largestDifference, openLab, PHONE } from './lab.js';
import { amountAt, linkOf, surfacePixels } from './reference.js';

const SIZE = { width: 480, height: 270 };

/** Probes a grid, less the pixels that an edge or sharp detail makes a blend of several things. */
function probeSmoothPixels(lab) {
  return lab.page.evaluate(({ width, height }) => {
    const found = [];
    for (let y = 3; y < height - 1; y += 7) {
      for (let x = 3; x < width - 1; x += 9) {
        const centre = foglab.probe(x, y);
        const isAlike = (other) =>
          other?.water === centre.water &&
          other.result.every((level, i) => Math.abs(level - centre.result[i]) < 3);
        // Across one plane, 1 / depth changes evenly.
        const isSmooth = ([dx, dy]) => {
          const [a, b] = [foglab.probe(x + dx, y + dy), foglab.probe(x - dx, y - dy)];
          const bend = centre.depth / a?.depth + centre.depth / b?.depth - 2;
          return isAlike(a) && isAlike(b) && Math.abs(bend) < 0.002;
        };
        const ways = [
          [1, 1],
          [1, -1],
          [1, 0],
          [0, 1],
        ];
        if (centre && ways.every(isSmooth)) found.push({ x, y, ...centre });
      }
    }
    return found;
  }, SIZE);
}

test('the probe agrees with the drawn pixel in every scene', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  for (const link of [
    'scene=cube&time=1&near=1&far=3',
    'scene=cube&time=1&near=1&far=3&metric=distance&stage=vertex&mix=linear',
    'scene=row&time=2&curve=exp2&glow=1&hour=18',
    'scene=row&time=2&engine=babylon-pbr&compare=1&right-engine=playcanvas',
    'scene=ring&near=3&far=6&fov=40&curve=height&density=0.1',
    'scene=stone&fov=7&far=20&time=0.3&stage=vertex',
    'scene=floor&far=70&metric=distance&stage=vertex&texture=plain',
    'scene=quads&fov=4&yaw=-30&near=10&far=20',
    'scene=field&far=40&time=3',
    'scene=valley&fov=45&far=900&fog-lit=1',
    'scene=valley&fov=45&far=900&metric=distance&stage=vertex&view=amount',
    'scene=valley&fov=45&curve=volumetric&density=0.004&falloff=0.03&base=30&anisotropy=0.3&glow=1',
    'scene=valley&fov=45&curve=volumetric&density=0.006&falloff=0.03&base=30&start=90&opacity=0.8',
    'scene=valley&fov=45&curve=exp2&density=0.004&fog-from=sky&hour=18',
    'scene=floor&near=-100&far=900&ease=2&opacity=0.7&scale=30&clip-far=5000',
  ]) {
    const picture = await lab.scene(link);
    const probes = await probeSmoothPixels(lab);
    assert.ok(probes.length >= 25, `${link} has only ${probes.length} smooth pixels`);
    for (const { x, y, result } of probes)
      assertNear(picture.at(x, y), result, 1.5, `${link} at ${x},${y}`);
  }
});

test("the probe's depth, distance and F agree with the ray caster", async (t) => {
  const settings = { curve: 'exp', metric: 'distance', density: 0.2, time: 5 };
  const lab = await openLab(t, `ui=0&paused=1&${linkOf(settings)}`, SIZE);
  const pixels = surfacePixels(settings, SIZE.width, SIZE.height, 15);
  const probes = await lab.page.evaluate(
    (all) => all.map(({ x, y }) => foglab.probe(x, y)),
    pixels,
  );
  assert.ok(pixels.length > 20);
  for (const [i, pixel] of pixels.entries()) {
    const distance = Math.hypot(...pixel.point.map((value, k) => value - pixel.eye[k]));
    assertNear(
      [probes[i].depth, probes[i].distance, probes[i].amount],
      [pixel.depth, distance, amountAt(settings, pixel)],
      1e-3,
    );
  }
  assert.equal(await lab.page.evaluate(() => foglab.probe(240, 2)), null);
});

// The figures are those of docs/fog.md, which gives them to these digits.
for (const [width, height, limits] of [
  [1280, 720, [1.4, 4.5, 19]],
  [480, 270, [1.5, 5.0, 29]],
]) {
  test(`with noise and shadows the probe stays close to a ${width}x${height} picture`, async (t) => {
    const lab = await openLab(t, 'ui=0&paused=1&lesson=shafts', { width, height });
    const picture = await lab.picture();
    const grid = Array.from({ length: 300 }, (_, i) =>
      [32 + (i % 20) * 64, 267 + Math.floor(i / 20) * 29].map((at) =>
        Math.floor((at * width) / 1280),
      ),
    );
    const results = await lab.page.evaluate(
      (all) => all.map(([x, y]) => foglab.probe(x, y)?.result),
      grid,
    );
    const sorted = grid
      .flatMap(([x, y], i) => (results[i] ? [largestDifference(picture.at(x, y), results[i])] : []))
      .sort((a, b) => a - b);
    const [median, mostly] = [0.5, 0.9].map((share) => sorted[Math.floor(sorted.length * share)]);
    const figures = [
      Number(median.toFixed(1)),
      Number(mostly.toFixed(1)),
      Math.round(sorted.at(-1)),
    ];
    t.diagnostic(`median, nine in ten, worst: ${figures}`);
    assert.ok(
      sorted.length > 250 && figures.every((figure, i) => figure <= limits[i]),
      `${figures}`,
    );
  });
}

for (const [how, device] of [
  ['pointing', {}],
  ['tapping', PHONE],
]) {
  test(`${how} at a surface marks it on the plot, whose handles set near and far`, async (t) => {
    const lab = await openLab(t, 'paused=1&curve=linear&near=0&far=15&time=1', device);
    await lab.click('section=plot');
    const [near, far] = [
      centreOf(await lab.control('near:handle')),
      centreOf(await lab.control('far:handle')),
    ];
    const scene = await lab.control('picture');
    const pixel = surfacePixels({ time: 1 }, scene.width, scene.height).find(
      ({ index }) => index === 3,
    );
    await (device.touch ? lab.click(pixel) : lab.page.mouse.move(pixel.x, pixel.y));
    const mark = centreOf(await lab.control('plot:probe'));
    const share = pixel.depth / 15;
    assertNear(
      [mark.x, mark.y],
      [near.x + (far.x - near.x) * share, near.y + (far.y - near.y) * share],
      1,
      'the mark',
    );

    await lab.drag(far, { x: near.x + (far.x - near.x) * 1.4, y: far.y });
    await lab.drag(near, { x: near.x + (far.x - near.x) * 0.2, y: near.y });
    const after = await lab.get();
    assertNear([Number(after.near), Number(after.far)], [3, 21], 0.2, 'near and far');
  });
}

test("the map's lines of equal fog are straight for depth and round for distance", async (t) => {
  const lab = await openLab(t, 'paused=1&near=8&far=10');
  await lab.click('section=map');
  const box = await lab.control('map');
  // The map reaches 24 units ahead. Both points are 12 units from the eye, which is past far.
  const [eye, unit] = [box.height - 18, (box.height - 22) / 24];
  const isFogged = async () => {
    const map = await lab.screenshot(box);
    return [
      [-4, 11.3],
      [-11.3, 4],
    ].map(([x, y]) => {
      return map.at(Math.round(box.width / 2 + x * unit), Math.round(eye - y * unit))[2] > 100;
    });
  };
  assert.deepEqual(await isFogged(), [true, false]);
  await lab.click('metric=distance');
  assert.deepEqual(await isFogged(), [true, true]);
});

test("the plot's labels keep clear of each other, of the knobs and of the probe's mark", async (t) => {
  const lab = await openLab(t, 'paused=1&time=1', { width: 760, height: 540 });
  await lab.click('section=plot');
  const defaults = new URLSearchParams(await lab.get()).toString();
  const meet = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  for (const height of [540, 300]) {
    await lab.page.setViewportSize({ width: 760, height });
    await lab.page.mouse.move(200, height / 2);
    for (const [link, ...wanted] of [
      ['curve=smoothstep', 'Near', 'Far', 'Opacity'],
      ['near=29&far=30&opacity=0.1', 'Near', 'Far', 'Opacity'],
      ['near=0&far=0.5&opacity=0.2&curve=linear', 'Near', 'Far'],
      ['curve=exp2&density=2&start=28&opacity=0.05', 'Start', 'Opacity'],
      ['scale=10000&near=100000&far=280000&clip-far=1000000', 'Near', 'Far'],
      ['lesson=fragcoord', 'Near', 'Far'],
      ['lesson=curves', 'Near', 'Far'],
    ]) {
      await lab.set(link.startsWith('lesson') ? link : `${defaults}&${link}`);
      if (!(await lab.controls()).plot) await lab.click('section=plot');
      // A knob is 14 pixels across, in the middle of its handle.
      const things = Object.entries(await lab.controls()).flatMap(([name, rect]) => {
        const { x, y } = centreOf(rect);
        if (name.endsWith(':handle'))
          return [[name, { x: x - 7, y: y - 7, width: 14, height: 14 }]];
        return name.startsWith('plot:') ? [[name, rect]] : [];
      });
      const labels = things.filter(([name]) => name.startsWith('plot:label='));
      for (const [name, rect] of labels) {
        const met = things.filter(([, other]) => meet(rect, other)).map(([other]) => other);
        assert.deepEqual(met, [name], `${link} at ${height}`);
      }
      const texts = labels.map(([name]) => name.split(':').at(-1));
      for (const text of wanted) assert.ok(texts.includes(text), `${link} at ${height}: ${text}`);
    }
  }
});

test('one click compares depth with distance, and the split drags and travels in links', async (t) => {
  const lab = await openLab(t, 'paused=1', { width: 900, height: 600 });
  await lab.click('scene=ring');
  await lab.click('compare');
  const handle = centreOf(await lab.control('split:handle'));
  await lab.drag(handle, { x: 135, y: handle.y });
  await lab.page.waitForURL(/compare=1&right-metric=distance&split=0.25&/);

  await lab.page.reload();
  const both = await lab.picture('ui=0&time=0.2');
  const sides = [await lab.picture('compare=0'), await lab.picture('metric=distance')];
  assert.ok(largestDifference(sides[0].data, sides[1].data) > 50);
  for (let x = 0; x < 900; x++)
    assert.deepEqual(both.at(x, 300), sides[x < 225 ? 0 : 1].at(x, 300));
});

test('three panes put distance, height and volumetric fog side by side', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const link = 'scene=floor&metric=distance&density=0.1&noise=1';
  const all = await lab.scene(
    `${link}&curve=exp&compare=1&right-curve=height&third-curve=volumetric`,
  );
  for (const [pane, curve] of ['exp', 'height', 'volumetric'].entries()) {
    const alone = await lab.scene(`${link}&curve=${curve}`);
    for (let y = 0; y < SIZE.height; y++)
      assert.deepEqual(all.at(80 + 160 * pane, y), alone.at(80 + 160 * pane, y));
  }
});
