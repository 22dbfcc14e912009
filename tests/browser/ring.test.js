// The guides that make the ring explain itself.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, centreOf, largestDifference, openLab, PHONE } from './lab.js';
import { amountAt, surfacePixels } from './reference.js';

/** A label's name carries its text. */
async function labelsOf(lab) {
  return Object.entries(await lab.controls()).flatMap(([name, rect]) => {
    const [, index, metric, length, percent] =
      name.match(/^cube=(\d):(\S+) (\S+) · fog (\d+)%$/) ?? [];
    return index
      ? [{ index: Number(index), metric, length: Number(length), percent: Number(percent), rect }]
      : [];
  });
}

for (const [how, device] of [
  ['click', {}],
  ['tap', PHONE],
]) {
  test(`one ${how} on Ring shows the circle, the map and labels that differ only by depth`, async (t) => {
    const lab = await openLab(t, 'paused=1', device);
    await lab.click('scene=ring');
    const read = async () =>
      (await labelsOf(lab))
        .map(({ metric, length, percent }) => `${metric} ${length} ${percent}`)
        .sort();
    assert.deepEqual(await read(), ['depth 3.2 0', 'depth 3.2 0', 'depth 4.5 58']);
    const { picture, map } = await lab.controls();
    assert.ok(map.y + map.height < picture.height * 0.42, 'the map stays above the cubes');

    // Half way to the next cube, the circle of radius 4.5 lies half a unit below the eye.
    const focal = picture.height / 2 / Math.tan(((await lab.get()).fov * Math.PI) / 360);
    const x = Math.round(picture.width / 2 + focal * Math.tan(Math.PI / 8));
    const y = Math.floor(picture.height / 2 + (focal * 0.5) / (4.5 * Math.cos(Math.PI / 8)));
    const spoke = [picture.width >> 1, picture.height - 60];
    const marked = await lab.screenshot();
    assert.ok(marked.at(x, y)[2] < 200 && marked.at(...spoke)[2] < 235);
    await lab.click('metric=distance');
    assert.deepEqual(await read(), Array(3).fill('distance 4.5 58'));

    await lab.click('guides');
    assert.deepEqual([await read(), (await lab.controls()).map], [[], undefined]);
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
      assertNear(
        length,
        fog.metric === 'depth' ? middle.depth : distanceOf(middle),
        0.06,
        'the length',
      );
      assertNear(percent, 100 * amountAt(fog, middle), 1, 'the fog');
      assertNear(centreOf(rect).x, middle.x, rect.width / 2, 'the place');
    }
  }
});

test('the artifact is plain with Exp² too', async (t) => {
  const lab = await openLab(t, 'paused=1', { width: 900, height: 500 });
  await lab.click('scene=ring', 'curve=exp2');
  const percents = (await labelsOf(lab)).map(({ percent }) => percent);
  // Between these two depths no density gives more than 25.
  assert.ok(Math.max(...percents) - Math.min(...percents) >= 24, `${percents}`);
});
