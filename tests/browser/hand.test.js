// The hand never waits: what is drawn, and how large, while something moves. Counted, not timed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { afterLateWork, during, open, total } from './counting.js';
import { centreOf, largestDifference } from './lab.js';

const SIZE = { width: 860, height: 480 };
const FULL = 500; // the picture's width beside the panel
const SLOW = 300 / (FULL * SIZE.height); // ms a pixel, so that a frame in full takes 300

function asHardware() {
  const { prototype } = WebGL2RenderingContext;
  const { getParameter } = prototype;
  prototype.getParameter = function (name) {
    return name === this.RENDERER ? 'A graphics card' : getParameter.call(this, name);
  };
}
const onHardware = { ...SIZE, prepare: (page) => page.addInitScript(asHardware) };

const setPixelTime = (lab, pixelTime) =>
  lab.page.evaluate((value) => Object.assign(machine, { pixelTime: value }), pixelTime);

/** The widths at which the scene was drawn during `action`. */
async function scenesOf(lab, action) {
  await lab.frames(2);
  await lab.page.evaluate(() => scenes.splice(0));
  await action();
  await lab.frames(2);
  return lab.page.evaluate(() => scenes);
}

/** Presses at a point and moves, one frame for each step, without letting go. */
async function startDrag(lab, { x, y }, steps) {
  await lab.page.mouse.move(x, y);
  await lab.page.mouse.down();
  for (let step = 1; step <= steps; step++) {
    await lab.page.mouse.move(x + 3 * step, y);
    await lab.frames();
  }
}

/** Lets a second pass on the page's clock, and waits for the draw that it should bring. */
async function rest(lab) {
  await lab.page.evaluate(() => {
    machine.now += 1000;
  });
  await lab.page.waitForFunction((width) => scenes.at(-1) === width, FULL);
}

async function assertAsFreshDraw(lab) {
  const kept = await lab.screenshot();
  assert.deepEqual(await scenesOf(lab, () => lab.set('')), [FULL]);
  assert.equal(largestDifference(kept.data, (await lab.screenshot()).data), 0);
}

test('hovers, scrolls and cards draw no scene, and leave the pixels of a fresh draw', async (t) => {
  const lab = await open(t, 'paused=1&scene=valley&curve=height&density=0.004', SIZE);
  const bare = await lab.screenshot({ x: 0, y: 0, width: FULL, height: 400 });
  const { frames } = await lab.stats();
  const drawn = await scenesOf(lab, async () => {
    await lab.click('section=plot', 'section=map', 'section=light', 'lessons');
    await lab.page.mouse.wheel(0, 60);
    await lab.page.keyboard.press('Escape');
    await lab.page.mouse.move(100, 300);
  });
  assert.deepEqual(drawn, []);
  assert.ok((await lab.stats()).frames >= frames + 4);
  await assertAsFreshDraw(lab);

  // Without the panel nothing is kept, so this is the scene as it is drawn straight to the canvas.
  await lab.page.setViewportSize({ width: FULL, height: SIZE.height });
  const straight = await lab.picture('ui=0');
  assert.equal(largestDifference(bare.data, straight.data.subarray(0, bare.data.length)), 0);
});

test('a playing scene leaves the panel on the canvas, unharmed', async (t) => {
  const lab = await open(t, 'time=0', SIZE);
  // The clock stands still, so each frame draws the same picture and no new panel.
  await lab.page.evaluate(() => Object.defineProperty(machine, 'now', { get: () => 0, set() {} }));
  await lab.set('time=0');
  await afterLateWork(lab);
  const { calls, frames } = await during(lab, 4);
  assert.equal(calls.clear, frames, 'only the scene is cleared');
  const kept = await lab.screenshot();
  await lab.page.evaluate(() => {
    window.requestAnimationFrame = () => 1;
  });
  // With no animation frame, set() draws everything once by its timer.
  await lab.set('time=0');
  assert.equal(largestDifference(kept.data, (await lab.screenshot()).data), 0);
});

test('a playing scene is not copied, and a fast machine draws every frame in full', async (t) => {
  const lab = await open(t, 'scene=row&curve=volumetric', onHardware);
  const drawn = await scenesOf(lab, async () => {
    assert.equal((await during(lab, 4)).calls.copyTexSubImage2D, undefined);
    await startDrag(lab, { x: 100, y: 200 }, 3);
    // One stall is not slowness.
    await lab.page.evaluate(() => {
      machine.now += 900;
    });
    await lab.frames(3);
  });
  assert.deepEqual([...new Set(drawn)], [FULL]);
});

test('what is too slow to play stands still and sharp, and Play runs it smaller until it is quick', async (t) => {
  const lab = await open(t, 'scene=row&curve=volumetric&quality=low', onHardware);
  await setPixelTime(lab, SLOW);
  await lab.page.getByText(/too slow to play sharply.*Play/).waitFor();
  await during(lab, 2);
  await assertAsFreshDraw(lab);
  await during(lab, 2);
  assert.deepEqual((await during(lab, 5)).calls, {});
  assert.equal((await lab.get()).paused, '0', 'its link must play on a quicker machine');

  // The plain row plays on, and so does an embed, which has no Play to offer.
  for (const [link, width] of [
    ['curve=exp', FULL],
    ['curve=volumetric&ui=0', SIZE.width],
  ]) {
    await lab.set(link);
    const drawn = await scenesOf(lab, () => lab.frames(3));
    assert.ok(drawn.length >= 4 && drawn.every((one) => one === width), `${link}: ${drawn}`);
    assert.equal(await lab.status(), '');
  }
  await lab.set('ui=1');
  assert.match(await lab.status(), /too slow/);
  await lab.click('paused');
  await lab.page.mouse.move(100, 100);
  await during(lab, 4);
  assert.equal(await lab.status(), '');
  const drawn = await scenesOf(lab, async () => {
    const { calls, allocations } = await during(lab, 6);
    assert.equal(total(calls, /^(get|check|read|finish|clientWait|create)/), 0);
    assert.equal(allocations, 0);
  });
  assert.ok(drawn.length > 0 && Math.max(...drawn) <= FULL / 2, String(drawn));

  await setPixelTime(lab, 0);
  await lab.page.waitForFunction((width) => scenes.at(-1) === width, FULL);
  assert.deepEqual([...new Set(await scenesOf(lab, () => lab.frames(3)))], [FULL]);
});

test('the row leaves a draft that is slower than the full picture', async (t) => {
  const [width, height] = [1060, 900];
  const full = width - 360;
  const lab = await open(t, 'paused=1&curve=off&texture=plain', { width, height });
  const setTimes = (frame, stretchTime) =>
    lab.page.evaluate((times) => Object.assign(machine, times), {
      pixelTime: (frame - 16) / (full * height),
      stretchTime,
    });
  let x = 100;
  const move = (steps) =>
    scenesOf(lab, async () => {
      for (let step = 0; step < steps; step++) {
        x += 6;
        await lab.page.mouse.move(x, 200);
        await lab.frames();
      }
    });
  await lab.page.mouse.move(x, 200);
  await lab.page.mouse.down();
  // A slow spell brings drafts. After it they still seem to gain on what was timed in it.
  await setTimes(250, 50);
  assert.ok((await move(4)).at(-1) < full);
  await setTimes(55, 50);
  await move(3);
  assert.deepEqual(await move(2), [full, full]);

  // Always slow, and slower still in a draft.
  await setTimes(90, 80);
  assert.ok(Math.min(...(await move(6))) < full);
  assert.deepEqual(await move(2), [full, full]);
});

test('a software rasteriser drafts from the first move, and rests on the full picture', async (t) => {
  const lab = await open(t, 'paused=1&scene=valley&curve=volumetric&shadows=1&density=0.004', SIZE);
  await setPixelTime(lab, SLOW);
  const assertDrafts = async (action) => {
    const drawn = await scenesOf(lab, action);
    assert.ok(drawn.length > 0 && Math.max(...drawn) <= FULL / 2, String(drawn));
  };
  await lab.click('section=light');
  const track = await lab.control('hour');
  const beforeSunset = { x: track.x + (track.width * 17.5) / 24, y: centreOf(track).y };
  await assertDrafts(() => startDrag(lab, beforeSunset, 2));
  const draft = await lab.screenshot();
  await rest(lab);
  const full = await lab.screenshot();
  let [inScene, inPanel] = [0, 0];
  for (let i = 0; i < full.data.length; i++) {
    const difference = Math.abs(full.data[i] - draft.data[i]);
    if ((i >> 2) % full.width < FULL) inScene += difference / (FULL * full.height * 3);
    else inPanel += difference;
  }
  assert.ok(inScene > 0 && inScene < 4, `a draft is the same picture: ${inScene} levels off`);
  assert.equal(inPanel, 0, 'the panel stays sharp');
  await lab.page.mouse.up();

  await assertDrafts(() => lab.page.keyboard.press('ArrowLeft'));
  await rest(lab);
  await lab.page.mouse.move(100, 200);
  await assertDrafts(() => lab.page.mouse.wheel(0, 50));
  await assertDrafts(() => startDrag(lab, { x: 100, y: 200 }, 2));
  assert.deepEqual(await scenesOf(lab, () => lab.page.mouse.up()), [FULL]);
  await assertAsFreshDraw(lab);
  assert.deepEqual((await during(lab, 10)).calls, {});
});

test('four panes keep their places in a draft', async (t) => {
  const link =
    'paused=1&curve=volumetric&compare=1&right-curve=off&third-curve=constant&fourth-curve=exp';
  const lab = await open(t, `${link}&amount=1&fog=ff0000&background=0000ff`, {
    width: 1100,
    height: 600,
  });
  await setPixelTime(lab, SLOW);
  const drawn = await scenesOf(lab, () => startDrag(lab, { x: 100, y: 100 }, 1));
  assert.ok(drawn.at(-1) < 370);
  const draft = await lab.screenshot();
  await lab.page.mouse.up();
  const full = await lab.picture();
  let differing = 0;
  for (let i = 0; i < full.data.length; i++)
    differing += Math.abs(full.data[i] - draft.data[i]) > 64;
  assert.ok(differing < full.data.length / 200, `${differing} channels differ`);
});

// A driver that finishes no program while window.compiling is set, and notes who waits for one.
function withParallelCompile() {
  const { prototype } = WebGL2RenderingContext;
  const { getExtension, getProgramParameter } = prototype;
  const COMPLETION_STATUS_KHR = 0x91b1;
  prototype.getExtension = function (name) {
    return name === 'KHR_parallel_shader_compile' ? {} : getExtension.call(this, name);
  };
  prototype.getProgramParameter = function (program, name) {
    if (name === COMPLETION_STATUS_KHR) return !window.compiling;
    if (window.compiling) window.waited = true;
    return getProgramParameter.call(this, program, name);
  };
  // Or set() would stop waiting for an animation frame after half a second.
  const later = setTimeout;
  window.setTimeout = (task, delay) => later(task, delay === 500 ? 1e6 : delay);
}

test('while programs compile the panel answers over the old picture, and set() waits', async (t) => {
  const lab = await open(t, 'paused=1', {
    ...SIZE,
    prepare: (page) => page.addInitScript(withParallelCompile),
  });
  const compile = (on) =>
    lab.page.evaluate((value) => Object.assign(window, { compiling: value }) && null, on);
  const part = { x: 0, y: 0, width: FULL, height: 380 };
  const [before, panel] = [await lab.screenshot(part), await lab.screenshot({ ...part, x: FULL })];
  await compile(true);
  assert.deepEqual(await scenesOf(lab, () => lab.click('scene=valley')), []);
  assert.equal(largestDifference(before.data, (await lab.screenshot(part)).data), 0);
  assert.ok(largestDifference(panel.data, (await lab.screenshot({ ...part, x: FULL })).data) > 100);

  await lab.page.evaluate(() => {
    foglab.set('curve=height').then(() => {
      window.shownAtResolve = scenes.length;
    });
  });
  await lab.frames(3);
  assert.equal(await lab.page.evaluate(() => window.shownAtResolve), undefined);
  assert.equal(await lab.page.evaluate(() => window.waited), undefined);
  await compile(false);
  await lab.frames(2);
  assert.equal(await lab.page.evaluate(() => window.shownAtResolve), 1);
});
