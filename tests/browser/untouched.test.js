// Nothing changes that the visitor did not touch, unless a line says so.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { centreOf, largestDifference, openLab, PHONE, ROOT } from './lab.js';

const SMALL = { width: 760, height: 600 };
const CLIPBOARD = { ...SMALL, context: { permissions: ['clipboard-read', 'clipboard-write'] } };
const CODE = 'new THREE.FogExp2(0xaabbcc, 0.015)';

const said = (lab, words) => lab.page.getByRole('status').getByText(words).waitFor();

async function reloadOnceSaved(lab, pair) {
  await lab.page.waitForFunction((text) => location.hash.includes(text), pair);
  await lab.page.reload();
  await lab.page.evaluate(() => foglab.ready);
}

test('pasted fog goes along to other scenes, also after a reload, until Reset', async (t) => {
  const lab = await openLab(t, 'paused=1', CLIPBOARD);
  await lab.page.evaluate((text) => navigator.clipboard.writeText(text), CODE);
  await lab.page.keyboard.press('ControlOrMeta+V');
  await said(lab, 'also set World size');
  await reloadOnceSaved(lab, 'density=0.015');
  await lab.click('scene=valley');
  const { density, fog, curve, engine } = await lab.get();
  assert.deepEqual([density, fog, curve, engine], ['0.015', 'aabbcc', 'exp2', 'three']);
  assert.match(await lab.status(), /came along/);
  const picture = await lab.picture('view=amount');
  const quarters = new Set(Array.from({ length: 540 }, (_, y) => picture.at(200, y)[0] >> 6));
  assert.equal(quarters.size, 4, 'the fade is in view');
  await lab.click('reset', 'scene=row');
  assert.equal((await lab.get()).density, '0.092');
});

test('Compare, on and off again, leaves Distance and every other key', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await lab.click('metric=distance');
  const before = await lab.get();
  await lab.click('compare');
  assert.deepEqual(await lab.get(), { ...before, compare: '1', 'right-metric': 'depth' });
  assert.match(await lab.status(), /right side to Depth/);
  await lab.click('compare');
  assert.deepEqual(await lab.get(), before);
  assert.equal(await lab.status(), '');
});

test('the tuned fog outlasts a reload in the lessons, and stays out of the link', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await lab.slide('far', 0.8);
  await lab.slide('fog', 0.5);
  const tuned = await lab.get();
  await lab.click('lesson-start', 'lesson-next');
  await reloadOnceSaved(lab, 'lesson=depth');
  assert.doesNotMatch(lab.page.url(), new RegExp(tuned.fog));
  await lab.click('lesson-close');
  assert.deepEqual(await lab.get(), tuned);
});

for (const [where, device] of Object.entries({
  'that scrolls': PHONE,
  'that fits': { width: 820, height: 1180, touch: true },
})) {
  test(`a pinch on a panel ${where} moves nothing`, async (t) => {
    const lab = await openLab(t, 'paused=1', device);
    const before = await lab.get();
    const { x, y } = centreOf(await lab.control('near'));
    const apart = (gap) => [-gap, gap].map((offset) => ({ x: x + offset, y }));
    await lab.drag(apart(20), apart(70));
    assert.deepEqual(await lab.get(), before);
    await lab.slide('far', 0.9);
    assert.notEqual((await lab.get()).far, before.far, 'one finger still slides');
  });
}

test('a second finger takes back a drag that has just begun, and leaves a long one', async (t) => {
  const lab = await openLab(t, 'paused=1', PHONE);
  const devtools = await lab.page.context().newCDPSession(lab.page);
  const { x, y } = centreOf(await lab.control('far'));
  const farAfter = async (lead, moved = 30) => {
    const start = Date.now() / 1000;
    const send = (type, seconds, ...offsets) =>
      devtools.send('Input.dispatchTouchEvent', {
        type,
        timestamp: start + seconds,
        touchPoints: offsets.map((offset, id) => ({ id, x: x + offset, y })),
      });
    await send('touchStart', 0, 0);
    await send('touchMove', 0.02, moved);
    await lab.page.waitForFunction(() => !foglab.get().includes('&far=13&'));
    await send('touchStart', lead, moved, -30);
    await send('touchMove', lead + 0.02, 60, -60);
    await send('touchEnd', lead + 0.04);
    await lab.frames();
    return Number((await lab.get()).far);
  };
  assert.equal(await farAfter(0.1), 13);
  assert.equal(await farAfter(0.5, 15), 13);
  assert.ok((await farAfter(2)) > 23);
});

test('dragging Hour into the night moves Hour alone', async (t) => {
  const lab = await openLab(t, 'paused=1&scene=valley&far=1000', { width: 720, height: 420 });
  await lab.click('section=light');
  const before = await lab.get();
  await lab.slide('hour', 0.95);
  const after = await lab.get();
  assert.ok(after.hour > 22);
  assert.deepEqual(after, { ...before, hour: after.hour });
});

test('transparent fog is refused, with what to do instead', async (t) => {
  const lab = await openLab(t, 'paused=1&ui=0&fog=transparent', { width: 320, height: 180 });
  assert.match(await lab.status(), /cannot be transparent.*opacity.*off/);
  assert.deepEqual((await lab.picture()).at(1, 1), [0xcc, 0xe6, 0xff]);
});

test('the middle button pastes into the box for fog, and not into the scene', {
  skip: process.platform !== 'linux',
}, async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const { keyboard, mouse } = lab.page;
  const middleClick = async (name) => {
    const { x, y } = centreOf(await lab.control(name));
    await mouse.click(x, y, { button: 'middle' });
    await lab.frames();
  };
  await lab.click('section=export', 'paste');
  await keyboard.type(CODE);
  await keyboard.press('Control+a');
  await keyboard.press('Backspace');
  await lab.click('picture');
  const before = await lab.get();
  await middleClick('picture');
  assert.deepEqual(await lab.get(), before);
  assert.equal(await lab.status(), '');
  await middleClick('paste');
  assert.equal((await lab.get()).density, '0.015');
});

test('a picture that is dropped on the valley leaves it, and says where it shows', async (t) => {
  const lab = await openLab(t, 'paused=1&scene=valley&far=1000', { width: 720, height: 420 });
  const before = await lab.get();
  await lab.drop({ files: [`${ROOT}tests/images/colour/rgb.png`] });
  await said(lab, 'is on the cubes');
  assert.deepEqual(await lab.get(), { ...before, texture: 'own' });
  assert.match(await lab.status(), /Valley has none, so pick Cube or Row/);
  await lab.click('scene=row');
  const own = await lab.picture('ui=0');
  assert.ok(largestDifference(own.data, (await lab.picture('texture=auto')).data) > 100);
});

test('where Base hides everything, the hint is its own and does not offer the world', async (t) => {
  const lab = await openLab(t, 'paused=1&curve=height', SMALL);
  const { y } = await lab.control('curve=smoothstep');
  const hint = async () =>
    (await lab.screenshot({ x: 400, y: y - 80, width: 360, height: 40 })).data;
  const usual = await hint();
  await lab.type('base', '50');
  assert.ok(!(await lab.controls())['fit-world']);
  assert.ok(largestDifference(await hint(), usual) > 100);
  await lab.set('base=0&density=100&falloff=0.01');
  await lab.control('fit-world');
});
