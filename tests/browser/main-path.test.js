// Open the page, drag the fog over the row, pick the ring, and switch depth against distance.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, centreOf, largestDifference, openLab, PHONE } from './lab.js';
import { surfacePixels } from './reference.js';

const DEVICES = {
  'with a mouse': {},
  'by touch on a phone': { ...PHONE, scale: 2 },
  'at a pixel ratio of 1.25': { width: 1000, height: 640, scale: 1.25 },
};

/** The least and the most fog on the ring's cubes, at the middle of each one's face. */
async function ringFog(lab) {
  const { fov, time, view } = await lab.get();
  const { width, height } = await lab.control('picture');
  const picture = await lab.picture('view=amount');
  await lab.set(`view=${view}`);
  const ratio = picture.width / lab.page.viewportSize().width;
  const greys = surfacePixels(
    { scene: 'ring', fov: Number(fov), time: Number(time) },
    width,
    height,
    3,
  )
    .filter(({ point }) => Math.hypot(...point) < 4.51)
    .map(({ x, y }) => picture.at(Math.floor((x + 0.5) * ratio), Math.floor((y + 0.5) * ratio))[0]);
  assert.ok(greys.length > 10);
  return [Math.min(...greys), Math.max(...greys)];
}

for (const [how, device] of Object.entries(DEVICES)) {
  test(`the main path works ${how}`, async (t) => {
    const lab = await openLab(t, 'paused=1', device);
    const page = lab.page.viewportSize();
    const controls = await lab.controls();
    for (const name of [
      'scene=ring',
      'metric=depth',
      'metric=distance',
      'near',
      'far',
      'density',
      'fog',
      'background',
      'lesson-start',
    ]) {
      const { x, y, width, height } = controls[name];
      assert.ok(x >= 0 && y >= 0 && x + width <= page.width && y + height <= page.height, name);
    }
    assert.ok(controls.picture.height >= page.height / 2);

    // A line over the picture must not pass for a change in it.
    await lab.page.addStyleTag({ content: '#notices { display: none }' });
    let before = await lab.screenshot(controls.picture);
    const assertPictureChanges = async (what) => {
      const after = await lab.screenshot(controls.picture);
      assert.ok(largestDifference(before.data, after.data) > 20, `${what} changed nothing`);
      before = after;
    };
    await lab.slide('far', 0.2);
    assertNear(Number((await lab.get()).far), 6, 0.2, 'far');
    await assertPictureChanges('far');
    await lab.slide('near', 0.6);
    assert.equal((await lab.get()).far, (await lab.get()).near, 'near pushes far');
    await assertPictureChanges('near');
    await lab.slide('density', 0.8);
    assert.equal((await lab.get()).curve, 'exp2');
    await assertPictureChanges('density');
    await lab.slide('background', 0.05);
    await assertPictureChanges('the background');
    assert.equal(Buffer.from(before.at(150, 3)).toString('hex'), (await lab.get()).background);
    await lab.click('reset');

    await lab.click('scene=ring');
    await assertPictureChanges('the ring');
    const [clearest, foggiest] = await ringFog(lab);
    assert.ok(foggiest - clearest > 120 && foggiest < 180, `by depth: ${clearest} to ${foggiest}`);
    await lab.click('metric=distance');
    await assertPictureChanges('distance');
    const [least, most] = await ringFog(lab);
    assert.ok(most - least < 5 && most < 180, `by distance: ${least} to ${most}`);
  });
}

test("turning the ring changes a cube's fog by depth, and not by distance", async (t) => {
  const lab = await openLab(t, 'paused=1');
  await lab.click('scene=ring');
  await lab.set('view=amount');
  const scene = await lab.control('picture');
  const middle = centreOf(scene);
  const change = {};
  for (const metric of ['depth', 'distance']) {
    await lab.set(`yaw=0&metric=${metric}`);
    const ahead = (await lab.screenshot(scene)).at(middle.x, middle.y)[0];
    await lab.drag(middle, { x: middle.x + 300, y: middle.y });
    const { yaw, fov } = await lab.get();
    const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
    const x = Math.round(middle.x + (tan(yaw) / tan(fov / 2)) * middle.y);
    assertNear(x, middle.x + 300, 25, 'the cube follows the pointer');
    change[metric] = Math.abs((await lab.screenshot(scene)).at(x, middle.y)[0] - ahead);
  }
  assert.ok(change.depth > 100 && change.distance <= 1, JSON.stringify(change));
});

test('a first visit moves, and pause and the scrubber hold it still', async (t) => {
  const lab = await openLab(t, '', { width: 800, height: 600 });
  await lab.page.waitForFunction(() => !foglab.get().includes('&time=0&'));
  await lab.click('paused');
  const { time } = await lab.get();
  await lab.frames(3);
  assert.equal((await lab.get()).time, time);
  await lab.click('paused');
  await lab.click('section=details');
  await lab.slide('time', 0.25);
  assertNear(Number((await lab.get()).time), 15, 0.5, 'time');
  assert.equal((await lab.get()).paused, '1');
});
