// The guides that make the ring explain itself.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, centreOf, largestDifference, openLab, PHONE } from './lab.js';
import { amountAt, surfacePixels } from './reference.js';

/** A label's name carries its text. */
async function labelsOf(lab) {
  return Object.entries(await lab.controls()).flatMap(([name, rect]) => {
    const [, index, length, percent] = name.match(/^cube=(\d):distance (\S+) · fog (\d+)%$/) ?? [];
    return index
      ? [{ index: Number(index), length: Number(length), percent: Number(percent), rect }]
      : [];
  });
}

for (const [how, device] of [
  ['click', {}],
  ['tap', PHONE],
]) {
  test(`one ${how} on Ring shows the circle, the view from outside and labels that differ only in fog`, async (t) => {
    const lab = await openLab(t, 'paused=1', device);
    await lab.click('scene=ring');
    const read = async () =>
      (await labelsOf(lab)).map(({ length, percent }) => `${length} ${percent}`).sort();
    assert.deepEqual(await read(), ['4.5 0', '4.5 0', '4.5 58']);
    const { picture, outside, map } = await lab.controls();
    assert.ok(!map && outside.width >= Math.min(300, picture.width * 0.6));
    assert.ok(outside.y + outside.height < picture.height * 0.42, 'it stays above the cubes');

    // Half way to the next cube, the circle of radius 4.5 lies half a unit below the eye.
    const focal = picture.height / 2 / Math.tan(((await lab.get()).fov * Math.PI) / 360);
    const x = Math.round(picture.width / 2 + focal * Math.tan(Math.PI / 8));
    const y = Math.floor(picture.height / 2 + (focal * 0.5) / (4.5 * Math.cos(Math.PI / 8)));
    const spoke = [picture.width >> 1, picture.height - 60];
    const marked = await lab.screenshot();
    assert.ok(marked.at(x, y)[2] < 200 && marked.at(...spoke)[2] < 235);
    await lab.click('metric=distance');
    assert.deepEqual(await read(), Array(3).fill('4.5 58'));

    await lab.click('guides');
    assert.deepEqual([await read(), (await lab.controls()).outside], [[], undefined]);
    const bare = await lab.screenshot();
    assert.equal(
      largestDifference([...bare.at(x, y), ...bare.at(...spoke)], [204, 230, 255, 204, 230, 255]),
      0,
    );
  });
}

test("the labels' numbers agree with the ray caster", async (t) => {
  const lab = await openLab(t, 'paused=1&scene=ring&fov=90', { width: 1000, height: 440 });
  const { width, height } = await lab.control('picture');
  for (const fog of [
    { time: 0.2, metric: 'depth', curve: 'smoothstep', near: 3.5, far: 5.3 },
    { time: 2.5, metric: 'depth', curve: 'exp2', density: 0.27 },
    { time: 4.1, metric: 'distance', curve: 'linear', near: 1, far: 7 },
  ]) {
    await lab.set(new URLSearchParams(fog).toString());
    const pixels = surfacePixels({ scene: 'ring', fov: 90, time: fog.time }, width, height, 1);
    const labels = await labelsOf(lab);
    assert.ok(labels.length >= 2);
    for (const { index, length, percent, rect } of labels) {
      // The middle of the near face is the cube's closest point.
      const distanceOf = ({ point }) => Math.hypot(...point);
      const middle = pixels
        .filter((pixel) => pixel.index === index)
        .reduce((a, b) => (distanceOf(a) < distanceOf(b) ? a : b));
      assertNear(length, distanceOf(middle), 0.06, 'the distance');
      assertNear(percent, 100 * amountAt(fog, middle), 1, 'the fog');
      assertNear(centreOf(rect).x, middle.x, rect.width / 2, 'the place');
    }
  }
});

test('from outside, each cube has its colour in the picture, and the wall turns with the viewer', async (t) => {
  const fog = 'scene=ring&near=3.5&far=5.3&fov=90&texture=plain&surface=ff0000&fog=00ff00';
  const lab = await openLab(t, `paused=1&${fog}`, { width: 1100, height: 560 });
  const box = await lab.control('outside');
  /** The middle of a cube as the card shows it. Cube 0 is ahead at time 0, and 1 is to its left. */
  const cubeIn = (card, index) => {
    const [x, z] = [Math.sin, Math.cos].map((part) => -5 * part((index * Math.PI) / 4));
    const size = (3 * box.width) / (45 - 0.785 * z);
    const y = 0.44 * box.height + (0.62 * z + 0.12) * size;
    return card.at(Math.round(box.width / 2 + (x + 0.22) * size), Math.round(y));
  };
  const inPicture = async (index) => {
    const { width, height } = await lab.control('picture');
    const turn = (index * Math.PI) / 4 - Number((await lab.get()).time);
    const x = Math.floor(width / 2 - (height / 2) * Math.tan(turn));
    return (await lab.screenshot({ x, y: height / 2, width: 1, height: 1 })).at(0, 0);
  };
  for (const [link, cubes] of [
    ['metric=depth', [7, 0, 1]],
    ['metric=distance&engine=playcanvas&tonemap=aces&curve=exp2&density=0.2', [0, 1]],
    ['engine=none&curve=smoothstep&metric=depth&compare=1&right-metric=distance', [7, 1]],
    ['compare=0&scale=10&near=35&far=53&time=3.1416', [3, 4]],
  ]) {
    await lab.set(link);
    const card = await lab.screenshot(box);
    for (const index of cubes)
      assertNear(cubeIn(card, index), await inPicture(index), 3, `cube ${index} in ${link}`);
  }

  /** How far the wall's top edge, which is blue, spreads: [left, right, top, bottom] as shares. */
  const wall = async (link) => {
    await lab.set(link);
    const card = await lab.screenshot(box);
    const [xs, ys] = [[], []];
    for (let y = 0; y < card.height; y++) {
      for (let x = 0; x < card.width; x++) {
        if (largestDifference(card.at(x, y), [0x8c, 0xc4, 0xff]) > 24) continue;
        xs.push(x / card.width);
        ys.push(y / card.height);
      }
    }
    return [xs, ys].flatMap((all) => [Math.min(...all), Math.max(...all)]);
  };
  const [ahead, left, round] = [
    await wall('time=0'),
    await wall('time=1.5708'),
    await wall('metric=distance'),
  ];
  assert.ok(ahead[0] < 0.3 && ahead[1] > 0.7 && ahead[3] < 0.25, `across the far side: ${ahead}`);
  assert.ok(left[1] < 0.3 && left[2] < 0.25 && left[3] > 0.6, `down the left: ${left}`);
  assert.ok(round[0] < 0.3 && round[1] > 0.7 && round[2] < 0.25 && round[3] > 0.6, `${round}`);
  await lab.click('section=map');
  assert.ok(!(await lab.controls()).outside);
});

test('the artifact is plain with Exp² too', async (t) => {
  const lab = await openLab(t, 'paused=1', { width: 900, height: 500 });
  await lab.click('scene=ring', 'curve=exp2');
  const percents = (await labelsOf(lab)).map(({ percent }) => percent);
  // Between these two depths no density gives more than 25.
  assert.ok(Math.max(...percents) - Math.min(...percents) >= 24, `${percents}`);
});
