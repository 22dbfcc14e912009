// Whatever goes wrong, the visitor is left with a working page or a plain message.
import assert from 'node:assert/strict';
import test from 'node:test';
import { openFramed } from './hosts.js';
import { centreOf, largestDifference, openLab, ROOT } from './lab.js';

const SMALL = { width: 320, height: 240 };
const FOG = [0xcc, 0xe6, 0xff];
const PANEL = [0x15, 0x19, 0x22];
const LOSS = /took the graphics context away/;

// Runs in the page. A lost context gives out no extension, so it is taken beforehand.
function offerContextSwitch() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (...options) {
    const gl = getContext.apply(this, options);
    if (!window.contextSwitch && options[0] === 'webgl2') {
      window.contextSwitch = gl.getExtension('WEBGL_lose_context');
      window.onContextMade?.();
    }
    return gl;
  };
  window.switchContext = (method, event) =>
    new Promise((resolve) => {
      // The browser allows a restore only once the event of the loss is over.
      document.querySelector('canvas').addEventListener(event, () => {
        const said = document.querySelector('#status').textContent;
        setTimeout(() => resolve(said));
      });
      contextSwitch[method]();
    });
}
const lose = ({ page }) => page.evaluate(() => switchContext('loseContext', 'webglcontextlost'));
const restore = ({ page }) =>
  page.evaluate(() => switchContext('restoreContext', 'webglcontextrestored'));

/** The screen as it stands, once any message is dismissed. */
async function bareScreen(lab) {
  await lab.page.keyboard.press('Escape');
  return lab.screenshot();
}

for (const [name, link, image] of [
  ['the row and its panel', 'paused=1'],
  ["the visitor's own image", 'scene=cube&paused=1&ui=0', 'tests/images/colour/rgb.png'],
  ['the volumetric valley', 'lesson=shafts&paused=1&ui=0'],
]) {
  test(`${name} returns after each lost context`, async (t) => {
    const lab = await openLab(t, link, { ...SMALL, init: offerContextSwitch });
    if (image) {
      await lab.page.setInputFiles('#file', ROOT + image);
      await lab.page.getByText('is on the cubes').waitFor();
    }
    const before = await bareScreen(lab);
    for (let round = 0; round < 3; round++) {
      await lose(lab);
      assert.match(await lab.status(), LOSS);
      assert.equal(await restore(lab), 'The graphics context is restored.');
      assert.equal(largestDifference((await bareScreen(lab)).data, before.data), 0);
    }
  });
}

test('without a context the message stays, and changes show on its return', async (t) => {
  const lab = await openLab(t, 'paused=1&ui=0', { ...SMALL, init: offerContextSwitch });
  await lose(lab);
  assert.deepEqual(await lab.set('fog=ff0000'), []);
  await lab.page.setViewportSize({ width: 360, height: 260 });
  assert.deepEqual((await bareScreen(lab)).at(358, 258), PANEL);
  assert.match(await lab.status(), LOSS);
  await restore(lab);
  assert.deepEqual((await bareScreen(lab)).at(358, 1), [255, 0, 0]);
});

for (const [moment, trigger] of [
  ['before the module runs', 'window.onContextMade = () => contextSwitch.loseContext()'],
  [
    'in the middle of the first frame',
    `const gl = WebGL2RenderingContext.prototype, { createProgram } = gl;
     gl.createProgram = function () {
       gl.createProgram = createProgram;
       contextSwitch.loseContext();
       return this.createProgram();
     }`,
  ],
]) {
  test(`a context lost ${moment} only delays the start`, async (t) => {
    const init = `(${offerContextSwitch})(); ${trigger}`;
    const lab = await openLab(t, 'paused=1&ui=0', { ...SMALL, init, ready: false });
    await lab.page.getByText(LOSS).waitFor();
    await lab.frames();
    assert.equal(await lab.page.evaluate(() => Promise.race([foglab.ready, 'waiting'])), 'waiting');
    await restore(lab);
    await lab.page.evaluate(() => foglab.ready);
    assert.equal(await lab.status(), 'The graphics context is restored.');
    const undisturbed = await openLab(t, 'paused=1&ui=0', SMALL);
    const screens = [await bareScreen(lab), await undisturbed.screenshot()];
    assert.equal(largestDifference(screens[0].data, screens[1].data), 0);
  });
}

test('a frame may start without a size, grow huge and come back', async (t) => {
  const { lab, frame } = await openFramed(t, 'scene=cube&paused=1', 'width="0" height="0"');
  const resize = async (width, height) => {
    await lab.page.$eval('iframe', (element, size) => Object.assign(element, size), {
      width,
      height,
    });
    return frame.evaluate(async () => {
      document.body.getBoundingClientRect();
      // A frame without a size is never rendered, and so hears of nothing by itself.
      if (innerWidth * innerHeight === 0) dispatchEvent(new Event('resize'));
      else
        await new Promise((resolve) =>
          new ResizeObserver(resolve).observe(document.querySelector('canvas')),
        );
      await foglab.set('');
      const gl = document.querySelector('canvas').getContext('webgl2');
      const corner = new Uint8Array(4);
      gl.readPixels(0, gl.drawingBufferHeight - 1, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, corner);
      const size = [gl.drawingBufferWidth, gl.drawingBufferHeight];
      return { size, corner: [...corner].slice(0, 3), error: gl.getError() };
    });
  };
  assert.deepEqual(await resize(200_000, 2000), { size: [8192, 82], corner: FOG, error: 0 });
  assert.deepEqual(await resize(10_240, 5760), { size: [5120, 2880], corner: FOG, error: 0 });
  assert.equal((await resize(0, 0)).error, 0);
  assert.deepEqual(await resize(400, 300), { size: [400, 300], corner: FOG, error: 0 });
  assert.deepEqual((await lab.screenshot()).at(1, 1), FOG);
  assert.equal(await frame.getByRole('status').textContent(), '');
});

// Runs in the page. Animation frames come only from tick(), at the time that it is given.
function holdAnimationFrames() {
  const callbacks = [];
  window.requestAnimationFrame = (callback) => callbacks.push(callback);
  window.tick = (milliseconds) => {
    for (const callback of callbacks.splice(0)) callback(milliseconds);
  };
}
const timeAfter = async (lab, milliseconds) => {
  await lab.page.evaluate((now) => tick(now), milliseconds);
  return Number((await lab.get()).time);
};

test('a hidden tab starts and answers, and its animation does not leap on return', async (t) => {
  const init = `(${holdAnimationFrames})(); Object.defineProperty(document, 'hidden', { value: true })`;
  const lab = await openLab(t, '', { ...SMALL, init });
  assert.deepEqual((await lab.picture('fog=00ff00&time=5')).at(1, 1), [0, 255, 0]);
  assert.equal(await timeAfter(lab, 3_600_000), 5.25);
});

test('a clock that stands still or runs backwards does no harm', async (t) => {
  const init = `(${holdAnimationFrames})(); performance.now = () => 1000`;
  const lab = await openLab(t, 'time=5', { ...SMALL, init });
  for (const now of [1000, 1000, 0]) assert.equal(await timeAfter(lab, now), 5);
  const { x, y } = centreOf(await lab.control('scene=ring'));
  await lab.page.mouse.click(x, y);
  assert.equal(await timeAfter(lab, 100), 5.1);
  assert.equal((await lab.get()).scene, 'ring');
});

test('a new pixel ratio gives the picture of a page that started with it', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const devtools = await lab.page.context().newCDPSession(lab.page);
  for (const [scale, media] of [
    [2, 'screen'],
    [1.25, ''],
  ]) {
    await devtools.send('Emulation.setDeviceMetricsOverride', {
      ...SMALL,
      deviceScaleFactor: scale,
      mobile: false,
    });
    // Unlike a real screen, an emulated one leaves media queries unchecked until this.
    await devtools.send('Emulation.setEmulatedMedia', { media });
    await lab.page.waitForFunction(
      (width) => document.querySelector('canvas').width === width,
      SMALL.width * scale,
    );
    const fresh = await openLab(t, 'paused=1', { ...SMALL, scale });
    assert.equal(largestDifference((await lab.picture()).data, (await fresh.picture()).data), 0);
  }
});

test('a new address survives a write of the old one that falls due just after it', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const hash = await lab.page.evaluate(async () => {
    const due = [];
    window.setTimeout = (callback) => due.push(callback);
    await foglab.set('far=5');
    const changed = new Promise((resolve) => addEventListener('hashchange', resolve));
    location.hash = 'paused=1&near=3';
    for (const callback of due.splice(0)) callback();
    await changed;
    return location.hash;
  });
  assert.equal(hash, '#paused=1&near=3');
  assert.equal((await lab.get()).near, '3');
});

test('a sandbox that refuses the clipboard and the history still gives a link', async (t) => {
  // Chromium lets a sandboxed frame change its own fragment; other browsers need not.
  const init = () => {
    history.replaceState = () => {
      window.historyRefused = true;
      throw new DOMException('Refused', 'SecurityError');
    };
  };
  const attributes = 'sandbox="allow-scripts" width="400" height="300"';
  const { frame } = await openFramed(t, 'paused=1', attributes, {
    init,
    expectErrors: /permissions policy/i,
  });
  await frame.evaluate(() => foglab.set('near=2'));
  await frame.waitForFunction(() => window.historyRefused);
  await frame.getByRole('button', { name: 'Share' }).press('Enter');
  await frame.getByRole('button', { name: 'Copy link' }).press('Enter');
  const dialog = frame.getByRole('dialog');
  assert.match(await dialog.getByRole('textbox').inputValue(), /index\.html#v=1&near=2&paused=1$/);
  assert.match(await frame.getByRole('status').textContent(), /refused the clipboard/);
  await dialog.getByRole('button', { name: 'Close' }).click();
  assert.equal(await dialog.isVisible(), false);
});

/** A page script that spoils every shader whose source contains `word`. */
const spoilShaders = (word) => `{
  const gl = WebGL2RenderingContext.prototype, { shaderSource } = gl;
  gl.shaderSource = function (shader, source) {
    shaderSource.call(this, shader, source.includes('${word}') ? source + ' spoilt' : source);
  };
}`;
const SHADER_FAULT = /A shader did not compile.*spoilt/s;

test("if the scene's shader fails, the reason stays and the panel works", async (t) => {
  const lab = await openLab(t, 'paused=1', {
    width: 400,
    height: 600,
    init: spoilShaders('#define TEXTURED'),
  });
  await lab.set('near=2');
  assert.match(await lab.status(), SHADER_FAULT);
  await lab.click('metric=distance');
  assert.equal((await lab.get()).metric, 'distance');
  assert.deepEqual((await lab.screenshot()).at(1, 1), FOG);
});

test("if the panel's shader fails, HTML controls take its place", async (t) => {
  const lab = await openLab(t, 'paused=1', {
    width: 400,
    height: 600,
    init: spoilShaders('canvasSize'),
  });
  assert.match(await lab.status(), SHADER_FAULT);
  const distance = lab.page.getByRole('radio', { name: 'Distance' });
  const box = await distance.boundingBox();
  const { data } = await lab.screenshot(box);
  assert.ok(
    data.some((level, i) => i % 4 === 0 && level > 200),
    'its label does not show',
  );
  await lab.page.mouse.click(box.x + 9, box.y + 9);
  assert.ok(await distance.isChecked());
  await lab.page.getByRole('slider', { name: 'Near' }).press('ArrowUp');
  assert.ok((await lab.get()).near > 1.1);
});

test('if a later shader fails, the other scenes are unharmed', async (t) => {
  const lab = await openLab(t, 'paused=1&ui=0', {
    ...SMALL,
    init: spoilShaders('#define OUTDOORS'),
  });
  const before = await lab.picture();
  assert.equal(await lab.status(), '');
  const valley = await lab.picture('scene=valley');
  assert.match(await lab.status(), SHADER_FAULT);
  assert.ok(Math.max(...valley.at(1, 1)) > 50, 'black');
  assert.equal(largestDifference((await lab.picture('scene=row')).data, before.data), 0);
});

const serveWasm = (respond) => (page) => page.route('**/*.wasm', respond);
const truncate = async (route) => {
  const response = await route.fetch();
  await route.fulfill({ response, body: (await response.body()).subarray(0, 50_000) });
};

for (const [cause, message, options] of [
  ['no WebGL2', /needs WebGL2/, { init: 'HTMLCanvasElement.prototype.getContext = () => null' }],
  ['no WebAssembly', /needs WebAssembly/, { init: 'delete window.WebAssembly' }],
  [
    'a missing module',
    /HTTP 404/,
    { prepare: serveWasm((route) => route.fulfill({ status: 404 })) },
  ],
  ['a broken connection', /failed to load/, { prepare: serveWasm((route) => route.abort()) }],
  ['a truncated module', /failed to load/, { prepare: serveWasm(truncate) }],
  [
    'a first frame that throws',
    /stopped/,
    { init: 'WebGL2RenderingContext.prototype.clear = null' },
  ],
]) {
  test(`${cause} gives a visible alert and rejects foglab.ready`, async (t) => {
    const expectErrors = /Failed to load resource/;
    const { page } = await openLab(t, '', { ...SMALL, ...options, expectErrors, ready: false });
    await assert.rejects(
      page.evaluate(() => foglab.ready),
      message,
    );
    await assert.rejects(
      page.evaluate(() => foglab.set('near=2')),
      message,
    );
    assert.match(await page.getByRole('alert').innerText(), message);
    assert.equal(await page.getByText('Loading Fog Lab').count(), 0);
  });
}

test('"Loading" shows until the first frame', async (t) => {
  let prepare;
  const request = new Promise((resolve) => {
    prepare = serveWasm(resolve);
  });
  const lab = await openLab(t, 'paused=1', { ...SMALL, prepare, ready: false });
  const held = await request;
  const loading = lab.page.getByText('Loading Fog Lab');
  assert.ok(await loading.isVisible());
  assert.deepEqual((await lab.screenshot()).at(1, 1), PANEL);
  await held.continue();
  await loading.waitFor({ state: 'detached' });
  assert.deepEqual((await lab.screenshot()).at(1, 1), FOG);
});
