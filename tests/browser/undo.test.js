// Nothing that a visitor tuned is lost: undo, and what scenes, lessons and metrics give back.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, centreOf, openLab, PHONE, server } from './lab.js';

const SMALL = { width: 760, height: 600 };

/** The share of a strip of the picture's middle row that is not the fog's colour. */
async function shareOfScene(lab, [from, to] = [0, 1]) {
  const { width, height } = await lab.control('picture');
  const picture = await lab.picture();
  let shown = 0;
  for (let x = Math.ceil(from * width) + 2; x < to * width - 2; x++) {
    shown += Number(picture.at(x, height >> 1)[2] < 250);
  }
  return shown / (width * (to - from));
}

test('Z-buffer and back leaves every number as it was', async (t) => {
  const lab = await openLab(t, 'scene=floor&near=1&far=34&paused=1', SMALL);
  const before = await lab.get();
  await lab.click('metric=fragcoord');
  assert.ok((await lab.get()).far < 1);
  await lab.click('metric=depth');
  assert.deepEqual(await lab.get(), before);
});

test("Z-buffer's numbers reach neither a lesson's switch nor an engine", async (t) => {
  const lab = await openLab(t, 'lesson=ring&paused=1', SMALL);
  await lab.click('metric=fragcoord', 'lesson-switch=1');
  const { metric, near, far } = await lab.get();
  assert.deepEqual([metric, near, far], ['distance', '3.5', '5.3']);
  assert.ok((await shareOfScene(lab)) > 0.1);

  await lab.page.goto(`${server.url}#engine=three&paused=1`);
  await lab.page.waitForFunction(() => foglab.get().includes('&engine=three'));
  await lab.click('compare', 'metric=fragcoord');
  assert.ok((await shareOfScene(lab, [0, 0.5])) > 0.3);
  assert.ok((await shareOfScene(lab, [0.5, 1])) > 0.2);
});

test('closing the lessons brings the tuned fog back', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await lab.slide('far', 0.8);
  await lab.slide('fog', 0.5);
  const tuned = await lab.get();
  await lab.click('lesson-start', 'lesson-next', 'lesson-close');
  assert.deepEqual(await lab.get(), tuned);
});

test('a scene has its own fog at first and then what was left there, but shares the metric', async (t) => {
  const lab = await openLab(t, 'paused=1&far=20', { width: 720, height: 420 });
  await lab.click('scene=valley');
  assert.equal((await lab.get()).density, '0.0024');
  await lab.type('density', '0.004');
  await lab.click('scene=row', 'metric=distance');
  assert.equal((await lab.get()).far, '20');
  await lab.click('scene=valley');
  const { density, metric } = await lab.get();
  assert.deepEqual([density, metric], ['0.004', 'distance']);
});

test("a slider's span follows a typed value, and holds through a drag", async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await lab.type('far', '600');
  const thumb = centreOf(await lab.control('far'));
  await lab.drag({ x: thumb.x + 4, y: thumb.y }, { x: thumb.x + 6, y: thumb.y });
  const nudged = Number((await lab.get()).far);
  assert.ok(nudged > 600 && nudged < 625, `${nudged}`);
  await lab.slide('far', 0.25);
  assertNear(Number((await lab.get()).far), 300, 10, 'a quarter of the same track');
});

test('typing a near past far moves far, in a line that its Undo answers', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const before = await lab.get();
  await lab.type('near', '20');
  assert.equal((await lab.get()).far, '20');
  assert.match(await lab.status(), /Far moved with it/);
  await lab.page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  assert.deepEqual(await lab.get(), before);
  assert.equal(await lab.status(), '');
});

test("a site's query keys are passed over, and do not count as a link", async (t) => {
  const options = {
    ...SMALL,
    url: `${server.url}?utm_source=x`,
    context: { reducedMotion: 'reduce' },
  };
  const lab = await openLab(t, '', options);
  assert.equal(await lab.status(), '');
  assert.equal((await lab.get()).paused, '1');
  assert.match(
    await (await openLab(t, 'mist=1', options)).status(),
    /^“mist” is not a setting[^“]*$/,
  );
});

test("each kind of change is one step, by any of the keys, outside the browser's history", async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const { keyboard, mouse } = lab.page;
  const entries = await lab.page.evaluate(() => history.length);
  const states = [await lab.get()];
  for (const change of [
    () => lab.slide('far', 0.9),
    () => lab.slide('density', 0.2),
    () => lab.drag({ x: 100, y: 300 }, { x: 200, y: 350 }),
    () =>
      mouse
        .wheel(0, -100)
        .then(() => lab.page.waitForFunction(() => !foglab.get().includes('zoom=1&'))),
    () => lab.type('near', '2'),
    () => keyboard.press('d'),
    () => lab.click('scene=ring'),
    () => lab.click('reset'),
    () => lab.click('lesson-start'),
    () => lab.click('lesson-next'),
  ]) {
    await change();
    states.push(await lab.get());
    assert.notDeepEqual(states.at(-1), states.at(-2), String(change));
  }
  for (let i = states.length - 2; i >= 0; i--) {
    await keyboard.press(i % 2 ? 'Control+z' : 'Meta+z');
    assert.deepEqual(await lab.get(), states[i]);
  }
  for (let i = 1; i < states.length; i++) {
    await keyboard.press(['Control+y', 'Control+Shift+Z', 'Meta+Shift+Z'][i % 3]);
    assert.deepEqual(await lab.get(), states[i]);
  }
  assert.equal(await lab.page.evaluate(() => history.length), entries);
});

test('the buttons undo and redo by touch, and passing time is no step', async (t) => {
  const lab = await openLab(t, '', PHONE);
  await lab.slide('far', 0.9);
  const { far, time } = await lab.get();
  await lab.frames(3);
  await lab.click('undo');
  const undone = await lab.get();
  assert.ok(undone.far === '13' && Number(undone.time) > Number(time));
  await lab.click('undo', 'redo');
  assert.equal((await lab.get()).far, far);
});
