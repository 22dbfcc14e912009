// What the page costs, counted. Anything timed belongs in scripts/bench.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { centreOf, openLab } from './lab.js';

const SMALL = { width: 720, height: 420 };

// Runs in the page: window.calls counts every GL call and every frame callback by name.
function countCalls() {
  window.calls = {};
  const note = (name) => {
    calls[name] = (calls[name] ?? 0) + 1;
  };
  const prototype = WebGL2RenderingContext.prototype;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value !== 'function') continue;
    prototype[name] = function (...values) {
      note(name);
      return value.apply(this, values);
    };
  }
  let allocations = 0;
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => {
    note('requestAnimationFrame');
    return request((time) => {
      const before = foglab.stats().allocations;
      callback(time);
      allocations += foglab.stats().allocations - before;
    });
  };
  window.callsDuring = async (frames) => {
    await new Promise(request);
    window.calls = {};
    allocations = 0;
    const before = foglab.stats().frames;
    for (let i = 0; i < frames; i++) await new Promise(request);
    return { calls, allocations, frames: foglab.stats().frames - before };
  };
}

const open = (t, link, options) => openLab(t, link, { ...SMALL, init: countCalls, ...options });
const during = (lab, frames) => lab.page.evaluate((count) => callsDuring(count), frames);
const total = (calls, pattern) =>
  Object.entries(calls).reduce((sum, [name, count]) => sum + (pattern.test(name) ? count : 0), 0);

test('a visit downloads at most 300 KB gzipped, and the valley adds nothing', async (t) => {
  const bodies = [];
  const lab = await openLab(t, 'paused=1', {
    ...SMALL,
    prepare: (page) => page.on('response', (response) => bodies.push(response.body())),
  });
  const files = bodies.length;
  await lab.set('lesson=shafts');
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  t.diagnostic(`${bytes} bytes in ${bodies.length} files`);
  assert.ok(bytes > 50_000 && bytes <= 300_000);
  assert.ok(bodies.length <= files + 1, 'only the icon may come late');
  assert.ok((await lab.stats()).heapSize <= 64 << 20);
});

test('the cubes take one draw call, and a steady frame asks and allocates nothing', async (t) => {
  const lab = await open(t, 'ui=0');
  const bare = await during(lab, 20);
  assert.equal(total(bare.calls, /^draw/), bare.frames);
  assert.ok(bare.frames >= 19);

  await lab.set('ui=1');
  for (const fold of ['plot', 'map', 'probe', 'export']) await lab.click(`section=${fold}`);
  // Left on the panel, the pointer would open a tip at some point, and that frame is not steady.
  await lab.page.mouse.move(100, 100);
  for (const link of [
    'scene=ring',
    'lesson=background',
    'lesson=fragcoord',
    'lesson=curves',
    'lesson=vertex',
    'scene=row&curve=volumetric&shadows=1&noise=1',
  ]) {
    await lab.set(link);
    await during(lab, 2);
    const { calls, frames, allocations } = await during(lab, 4);
    assert.ok(frames > 0);
    assert.equal(total(calls, /^(get|check|read|finish|clientWait|create)/), 0, link);
    assert.equal(allocations, 0, link);
  }
  assert.equal((await lab.stats()).heapSize, 16 << 20);
});

test('while nothing moves there is no draw and no frame callback', async (t) => {
  const lab = await open(t, 'paused=1');
  await lab.slide('far', 0.3);
  await during(lab, 2);
  assert.deepEqual((await during(lab, 60)).calls, {});
  await lab.set('scene=quads&paused=0');
  await lab.page.mouse.move(100, 100);
  await during(lab, 2);
  assert.deepEqual((await during(lab, 30)).calls, {});
});

test('a drag shows in the next frame, and compiles no shader', async (t) => {
  const lab = await open(t, 'paused=1&texture=plain&scene=cube&near=0&far=4', { height: 720 });
  const track = await lab.control('far');
  await lab.page.mouse.move(centreOf(track).x, centreOf(track).y);
  await lab.page.mouse.down();
  await lab.frames(2);
  // Added after the page's own listener, so this callback follows the page's in the same frame.
  await lab.page.evaluate(() => {
    const gl = document.querySelector('canvas').getContext('webgl2');
    const read = (resolve) => {
      const pixel = new Uint8Array(4);
      gl.readPixels(180, 360, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      resolve(pixel[0]);
    };
    window.nextPixel = new Promise((resolve) =>
      addEventListener('pointermove', () => requestAnimationFrame(() => read(resolve))),
    );
  });
  await lab.page.mouse.move(track.x, centreOf(track).y);
  assert.equal(await lab.page.evaluate(() => nextPixel), 0xcc);
  await lab.page.mouse.up();

  await lab.click('section=light');
  for (const [link, sliders] of [
    ['curve=smoothstep', ['near', 'background', 'glow', 'hour']],
    ['curve=power&exponent=1&metric=distance&glow=0&compare=1&right-fit=babylon', ['exponent']],
    ['compare=0&curve=volumetric', ['noise', 'falloff', 'anisotropy']],
  ]) {
    await lab.set(link);
    await during(lab, 0);
    for (const name of sliders) await lab.slide(name, 0.8);
    assert.equal(await lab.page.evaluate(() => calls.compileShader), undefined, link);
  }
});

test('what a drag can switch to is compiled after the first frame, and never without the panel', async (t) => {
  const links = (lab) => lab.page.evaluate(() => calls.linkProgram ?? 0);
  const bare = await open(t, 'paused=1&ui=0');
  await bare.frames(3);
  assert.equal(await links(bare), 1);

  const lab = await open(t, 'paused=1&curve=linear', {
    prepare: (page) =>
      page.addInitScript(() => {
        const { prototype } = WebGL2RenderingContext;
        const draw = prototype.drawElements;
        prototype.drawElements = function (...values) {
          queueMicrotask(() => {
            window.linkedAtFirst ??= calls.linkProgram;
          });
          return draw.apply(this, values);
        };
      }),
  });
  assert.equal(await lab.page.evaluate(() => linkedAtFirst), 2, 'the cubes and the panel');
  await during(lab, 2);
  await during(lab, 0);
  for (const link of [
    'ease=2',
    'curve=exp2',
    'start=1',
    'start=0&glow=1',
    'curve=smoothstep&ease=1',
    'glow=0&opacity=0.5',
    'opacity=1',
  ]) {
    await lab.set(link);
    assert.equal(await links(lab), 0, link);
  }
});

test('switching scenes and curves 200 times leaks no memory and no GL object', async (t) => {
  const lab = await open(t, 'paused=1&ui=0', { width: 64, height: 48 });
  const switchAbout = (count) =>
    lab.page
      .evaluate(async (times) => {
        const scenes = [
          'cube',
          'row',
          'ring',
          'stone',
          'quads',
          'floor',
          'field',
          'valley',
          'row',
          'stone',
        ];
        const curves = [
          'linear',
          'exp2',
          'height',
          'power',
          'off',
          'volumetric',
          'smoothstep',
          'exp',
        ];
        for (let i = 0; i < times; i++)
          await foglab.set(
            `scene=${scenes[i % 10]}&curve=${curves[i % 8]}&count=500&seed=${1 + (i % 40 === 7)}`,
          );
        return calls;
      }, count)
      .then(async (calls) => ({
        objects: total(calls, /^create/) - total(calls, /^delete/),
        heap: (await lab.stats()).heapUsed,
      }));
  const before = await switchAbout(40);
  const after = await switchAbout(200);
  assert.equal(after.objects, before.objects);
  assert.ok(after.heap - before.heap < 1024, `the heap went from ${before.heap} to ${after.heap}`);
});

test('volumetric fog is built on first use, and redraws its shadows only for the sun or the scene', async (t) => {
  const lab = await open(t, 'paused=1&ui=0&scene=valley', { width: 160, height: 90 });
  assert.equal(await lab.page.evaluate(() => calls.createFramebuffer), undefined);
  const shadowPasses = async (link) => {
    await during(lab, 0);
    await lab.set(link);
    return lab.page.evaluate(() => calls.polygonOffset ?? 0);
  };
  assert.equal(await shadowPasses('curve=volumetric&shadows=1&noise=1'), 1);
  assert.equal(await shadowPasses('time=5&yaw=20&density=0.01&zoom=2'), 0);
  assert.equal(await shadowPasses('hour=16'), 1);
  assert.equal(await shadowPasses('seed=2'), 1);
});
