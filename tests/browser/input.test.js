// Pointer, touch, wheel and keys, with the traps that canvas interfaces fall into.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, centreOf, openLab, PHONE } from './lab.js';

const SMALL = { width: 760, height: 600 };

test('a value can be typed, and a bad one changes nothing', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const type = async (name, text, key = 'Enter') => {
    await lab.click(name);
    await lab.page.keyboard.type(text);
    await lab.page.keyboard.press(key);
  };
  await type('far:value', '250,5');
  assert.equal((await lab.get()).far, '250.5');
  await type('far:value', 'soon');
  assert.match(await lab.status(), /far.*soon/);
  await type('far:value', '7', 'Escape');
  assert.equal((await lab.get()).far, '250.5');
  await lab.click('fog:swatch');
  await type('fog:value', '#F80');
  assert.equal((await lab.get()).fog, 'ff8800');
});

test('the colour picker reaches any shade, and the background can follow the fog again', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await lab.click('background:swatch');
  const square = await lab.control('background:shade');
  await lab.drag(centreOf(square), { x: square.x, y: square.y + square.height + 30 });
  assert.equal((await lab.get()).background, '000000');
  await lab.page.keyboard.press('Escape');
  await lab.click('background=fog');
  assert.equal((await lab.get()).background, 'fog');
});

test('a drag that is released before the next frame still counts to its end', async (t) => {
  const lab = await openLab(t, 'paused=1', { width: 720, height: 420 });
  const track = await lab.control('far');
  const { x, y } = centreOf(track);
  await lab.page.evaluate(() => {
    window.requestAnimationFrame = () => 1;
  });
  await lab.page.mouse.move(x, y);
  await lab.page.mouse.down();
  await lab.page.mouse.move(track.x, y);
  await lab.page.mouse.up();
  assert.equal((await lab.get()).far, '0');
});

test('a drag that is released outside the page ends', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const track = centreOf(await lab.control('far'));
  await lab.drag(track, { x: SMALL.width + 200, y: -50 });
  await lab.page.mouse.move(track.x, track.y);
  await lab.frames();
  assert.equal((await lab.get()).far, '30');
});

test('dragging orbits, and the wheel zooms alike in pixels and in lines', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await lab.drag({ x: 200, y: 300 }, { x: 300, y: 340 });
  const { yaw, pitch } = await lab.get();
  assert.ok(yaw < -10 && pitch < -5);
  await lab.page.mouse.wheel(0, -100);
  await lab.page.waitForFunction(() => !foglab.get().includes('zoom=1&'));
  const byPixels = Number((await lab.get()).zoom);
  assert.ok(byPixels > 1.05 && byPixels < 1.3);
  await lab.set('zoom=1');
  await lab.page
    .locator('canvas')
    .dispatchEvent('wheel', { deltaY: -3, deltaMode: 1, clientX: 99, clientY: 99 });
  assertNear(Number((await lab.get()).zoom), byPixels, 0.03, 'three lines');
});

test('two fingers pinch, and one scrolls the panel without moving a slider', async (t) => {
  const lab = await openLab(t, 'paused=1', PHONE);
  await lab.drag(
    [
      { x: 160, y: 200 },
      { x: 230, y: 200 },
    ],
    [
      { x: 125, y: 200 },
      { x: 265, y: 200 },
    ],
  );
  assertNear(Number((await lab.get()).zoom), 2, 0.02, 'zoom');
  await lab.click('section=details');
  await lab.reveal('metric=depth');
  const before = await lab.get();
  const [far, fog] = [centreOf(await lab.control('far')), await lab.control('fog')];
  await lab.drag(far, { x: far.x + 3, y: far.y - 100 }, 8);
  assert.deepEqual(await lab.get(), before);
  const controls = await lab.controls();
  assert.ok(controls['scene=ring'] && !controls['metric=depth']);
  assert.ok(!(controls.fog?.y > fog.y - 99));
});

test('keys drive the main path, and the browser keeps its own', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const { keyboard } = lab.page;
  await keyboard.press('3');
  await keyboard.press('d');
  await keyboard.press('ArrowLeft');
  const { scene, metric, yaw } = await lab.get();
  assert.deepEqual([scene, metric, yaw > 0], ['ring', 'distance', true]);

  const devtools = await lab.page.context().newCDPSession(lab.page);
  const [CONTROL, NONE] = [2, 0];
  for (const [layout, key, code, modifiers, expected] of [
    ['Russian', 'в', 'KeyD', NONE, 'depth'],
    ['Greek', 'δ', 'KeyD', NONE, 'distance'],
    ['Dvorak E', 'e', 'KeyD', NONE, 'distance'],
    ['Dvorak D', 'd', 'KeyH', NONE, 'depth'],
    ['Dvorak semicolon', ';', 'KeyZ', CONTROL, 'depth'],
    ['AZERTY W', 'w', 'KeyZ', CONTROL, 'depth'],
    ['AZERTY undo', 'z', 'KeyW', CONTROL, 'distance'],
    ['Russian redo', 'н', 'KeyY', CONTROL, 'depth'],
  ]) {
    await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code, modifiers });
    assert.equal((await lab.get()).metric, expected, layout);
  }

  await lab.slide('near', 0.25);
  const { near } = await lab.get();
  await keyboard.press('ArrowRight');
  assertNear((await lab.get()).near - near, 0.08, 0.011, "a hundredth of the ring's 8 units");

  await lab.page.evaluate(() => {
    window.swallowed = [];
    addEventListener('keydown', (event) => event.defaultPrevented && swallowed.push(event.key));
  });
  for (const key of ['F5', 'F12', 'Control+l', 'Control+v', 'Control+d', 'Space', 'Tab'])
    await keyboard.press(key);
  assert.deepEqual(await lab.page.evaluate(() => swallowed), [' ']);
});

test('the panel follows a resize, and takes clicks where it then is', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await lab.page.setViewportSize({ width: 420, height: 700 });
  await lab.page.waitForFunction(() => foglab.controls().picture.width === 420);
  await lab.click('metric=distance');
  assert.equal((await lab.get()).metric, 'distance');
});

test("beside the main path's sliders, only controls that affect the picture show", async (t) => {
  const lab = await openLab(t, 'paused=1', { width: 1000, height: 900, scale: 0.5 });
  await lab.click('section=details');
  const keys = ['start', 'amount', 'visibility', 'exponent', 'falloff', 'noise', 'metric=depth'];
  for (const [link, expected] of [
    ['curve=off', []],
    ['curve=constant', ['amount']],
    ['curve=linear', ['metric=depth']],
    ['curve=power', ['start', 'visibility', 'exponent', 'metric=depth']],
    ['curve=volumetric', ['start', 'falloff', 'noise']],
    // The other metric takes the drop-in.
    ['curve=linear&engine=three', ['metric=depth']],
  ]) {
    await lab.set(link);
    const controls = await lab.controls();
    assert.ok(controls.near && controls.far && controls.density, link);
    assert.deepEqual(
      keys.filter((key) => controls[key]),
      expected,
      link,
    );
  }
  const modes = Object.keys(await lab.controls()).filter((name) => name.startsWith('curve='));
  assert.deepEqual(modes, ['curve=smoothstep', 'curve=exp2', 'curve=off', 'curve=more']);
});

test('visibility and density are tied both ways', async (t) => {
  const lab = await openLab(t, 'paused=1&curve=exp&density=0.1', SMALL);
  await lab.click('section=details', 'visibility:value');
  assertNear(Number(await lab.page.locator(':focus').inputValue()), 29.96, 0.01, 'visibility');
  await lab.page.keyboard.press('Escape');
  await lab.click('curve=exp2');
  await lab.click('visibility:value');
  await lab.page.keyboard.type('10\n');
  assertNear(Number((await lab.get()).density), 0.1731, 0.0001, 'density');
});
