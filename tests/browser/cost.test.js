// What the page costs, counted. Anything timed belongs in scripts/bench.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { afterLateWork, during, open, SMALL, total } from './counting.js';
import { centreOf, largestDifference, openLab } from './lab.js';
import { CHOICES } from './settings-page.js';

test('a visit downloads at most 320 KB gzipped, and the valley adds nothing', async (t) => {
  const bodies = [];
  const lab = await openLab(t, 'paused=1', {
    ...SMALL,
    prepare: (page) => page.on('response', (response) => bodies.push(response.body())),
  });
  // Most visits show the looks, whose pictures come after the first frame.
  await Promise.all([lab.page.waitForResponse(/looks-\w+\.webp/), lab.reveal('look=morning')]);
  const files = bodies.length;
  await lab.set('lesson=shafts');
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  t.diagnostic(`${bytes} bytes in ${bodies.length} files`);
  assert.ok(bytes > 50_000 && bytes <= 320_000);
  assert.ok(bodies.length <= files + 1, 'only the icon may come late');
});

test('the heap stays within 32 MB through every scene, with every card open', async (t) => {
  const lab = await openLab(t, 'paused=1&count=1000000', { width: 1280, height: 200 });
  await lab.click('section=plot', 'section=map', 'section=probe');
  const scenes = CHOICES.scene;
  assert.ok(scenes.includes('valley') && scenes.includes('lanterns'));
  for (const scene of scenes) {
    await lab.set(`scene=${scene}&curve=exp2&density=0.1`);
    await lab.export('three');
  }
  await lab.set('scene=valley&seed=2&curve=volumetric&noise=1');
  const { heapSize } = await lab.stats();
  t.diagnostic(`${heapSize / 2 ** 20} MB`);
  assert.ok(heapSize <= 32 << 20);
});

test('the cubes take one draw call, and a steady frame asks and allocates nothing', async (t) => {
  const lab = await open(t, 'ui=0', { width: 1240, height: 300 });
  const bare = await during(lab, 20);
  assert.equal(total(bare.calls, /^draw/), bare.frames);
  assert.ok(bare.frames >= 19);

  await lab.set('ui=1');
  await lab.click('section=export');
  for (const link of [
    'scene=ring',
    'lesson=ring',
    'lesson=background',
    'lesson=fragcoord',
    'lesson=curves',
    'lesson=vertex',
    'scene=row&curve=volumetric&shadows=1&noise=1',
  ]) {
    await lab.set(link);
    // In the ring, Map opens the view from outside.
    const closedCards = async () => {
      const { plot, map, outside, probe } = await lab.controls();
      const cards = Object.entries({ plot, map: map ?? outside, probe });
      return cards.filter(([, box]) => !box).map(([card]) => `section=${card}`);
    };
    await lab.click(...(await closedCards()));
    assert.deepEqual(await closedCards(), [], link);
    // Left on a button, the pointer would open a tip at some point, and that frame is not steady.
    await lab.page.mouse.move(20, 200);
    await during(lab, 2);
    const { calls, frames, allocations } = await during(lab, 4);
    assert.ok(frames > 0);
    assert.equal(total(calls, /^(get|check|read|finish|clientWait|create)/), 0, link);
    assert.equal(allocations, 0, link);
  }
  assert.equal((await lab.stats()).heapSize, 16 << 20);
});

test('while the scene merely plays, the panel is sent anew three times a second at most', async (t) => {
  const lab = await open(t, 'time=0', { height: 600 });
  await lab.set('time=0');
  await afterLateWork(lab);
  const withoutTime = await during(lab, 24);
  assert.equal(withoutTime.calls.bufferData, withoutTime.frames, 'no row of it shows the time');

  await lab.click('section=details');
  await lab.control('time');
  await lab.page.mouse.move(20, 200);
  await afterLateWork(lab);
  await during(lab, 2);
  const { calls, frames } = await during(lab, 42);
  // The cubes' poses are one upload a frame, and the panel is two.
  assert.ok(frames >= 41);
  const uploads = (calls.bufferData - frames) / 2;
  assert.ok(uploads >= 2 && uploads <= 3, `${uploads} in ${frames} frames of 16 ms`);
  assert.ok(calls.drawElements <= 3 * frames, `${calls.drawElements} draws`);

  await lab.set('scene=ring');
  const ring = await during(lab, 4);
  assert.equal(ring.calls.bufferData, 3 * ring.frames, 'the guides follow every frame');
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

  for (const [link, ...steps] of [
    [
      'curve=smoothstep',
      'near',
      'density',
      'near',
      'background',
      'section=details',
      'opacity',
      'section=light',
      'glow',
      'hour',
    ],
    [
      'curve=power&exponent=1&metric=distance&glow=0&compare=1&right-fit=babylon',
      'section=fog',
      'exponent',
    ],
    ['compare=0&curve=volumetric', 'noise', 'falloff', 'section=light', 'anisotropy'],
  ]) {
    await lab.set(link);
    await during(lab, 0);
    for (const name of steps) {
      await (name.startsWith('section=') ? lab.click(name) : lab.slide(name, 0.8));
      if (name === 'density') assert.equal((await lab.get()).curve, 'exp2');
    }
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
  assert.equal(
    await lab.page.evaluate(() => linkedAtFirst),
    3,
    'the cubes, their copy and the panel',
  );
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

test('a mesh made at run time is uploaded once, and freed when its scene replaces it', async (t) => {
  const size = { width: 160, height: 90 };
  const valley = 'scene=valley&curve=off&seed=';
  const lab = await open(t, `paused=1&ui=0&${valley}1`, size);
  // Notes each large buffer that is filled from here on. The terrain has the only two.
  await lab.page.evaluate(() => {
    const gl = document.querySelector('canvas').getContext('webgl2');
    const { bufferData } = gl;
    const filled = [];
    gl.bufferData = (target, ...rest) => {
      bufferData.call(gl, target, ...rest);
      if (gl.getBufferParameter(target, gl.BUFFER_SIZE) < 500_000) return;
      const isVertices = target === gl.ARRAY_BUFFER;
      filled.push(
        gl.getParameter(isVertices ? gl.ARRAY_BUFFER_BINDING : gl.ELEMENT_ARRAY_BUFFER_BINDING),
      );
    };
    window.alive = () => filled.map((buffer) => gl.isBuffer(buffer));
  });
  const alive = () => lab.page.evaluate(() => window.alive());

  const second = await lab.picture('seed=2');
  await lab.set('scene=row');
  assert.equal(largestDifference((await lab.picture(`${valley}2`)).data, second.data), 0);
  assert.deepEqual(await alive(), [true, true]);

  const third = await lab.picture('seed=3');
  assert.deepEqual(await alive(), [false, false, true, true]);
  assert.ok(largestDifference(third.data, second.data) > 50);
  const fresh = await open(t, `paused=1&ui=0&${valley}3`, size);
  assert.equal(largestDifference((await fresh.picture()).data, third.data), 0);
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
