// Opens the built site in Chromium and drives it as a visitor would.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import { launchChromium } from '../../scripts/lib/chromium.js';
import { serve } from '../../scripts/lib/serve.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
// scripts/compat points this at the sites that other compilers build.
export const SITE = `${ROOT}${process.env.FOGLAB_TESTED_SITE ?? 'build/site'}`;
export const PHONE = { width: 390, height: 844, touch: true };

// One of each for a test file.
export const server = await serve(SITE, 0);
export const browser = await launchChromium();
after(async () => {
  await browser.close();
  server.close();
});

/** RGBA pixels from the top left. `at(x, y)` gives [r, g, b]. */
export function pictureOf(width, height, data) {
  const at = (x, y) => Array.from(data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3));
  return { width, height, data, at };
}

/** The largest difference of any channel, in 8-bit levels. */
export function largestDifference(a, b) {
  assert.equal(a.length, b.length);
  let largest = 0;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i] - b[i]));
  return largest;
}

export function assertNear(actual, expected, tolerance, what = '') {
  const difference = largestDifference([actual].flat(), [expected].flat());
  assert.ok(difference <= tolerance, `${what}: got ${actual}, expected ${expected} ± ${tolerance}`);
}

export const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

// Runs in the page. The frame is still in the drawing buffer when set() resolves.
async function drawAndRead(link) {
  const messages = await foglab.set(link);
  const gl = document.querySelector('canvas').getContext('webgl2');
  const { width, height } = gl.canvas;
  const pixels = new Uint8Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  let bytes = '';
  for (let row = height - 1; row >= 0; row--) {
    bytes += String.fromCharCode.apply(
      null,
      pixels.subarray(row * width * 4, (row + 1) * width * 4),
    );
  }
  return { messages, width, height, base64: btoa(bytes) };
}

/**
 * Opens the page with link text in its fragment. When test `t` ends the page is closed, and the
 * test fails if there was a console error (unless it matches `expectErrors`) or a GL error.
 * Options: width, height, scale, touch, url, init (runs before the page's script), context (for
 * Playwright), prepare (gets the page before it loads), ready: false (do not wait for a frame).
 */
export async function openLab(t, link = '', options = {}) {
  const { width = 1280, height = 720, scale = 1, touch = false, url = server.url } = options;
  const context = await browser.newContext({
    viewport: { width, height },
    deviceScaleFactor: scale,
    hasTouch: touch,
    ...options.context,
  });
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' || /INVALID_|GL_OUT_OF/.test(message.text())) {
      errors.push(message.text());
    }
  });
  t.after(async () => {
    const glError = await page.evaluate(() => {
      const gl = document.querySelector('canvas')?.getContext('webgl2');
      const error = gl?.getError() ?? 0;
      return error === gl?.CONTEXT_LOST_WEBGL ? 0 : error;
    });
    await context.close();
    assert.deepEqual(
      errors.filter((text) => !options.expectErrors?.test(text)),
      [],
    );
    assert.equal(glError, 0, 'a GL error');
  });
  if (options.init) await page.addInitScript(options.init);
  await options.prepare?.(page);
  await page.goto(link ? `${url}#${link}` : url);
  if (options.ready !== false) await page.evaluate(() => foglab.ready);

  const touches = touch ? await context.newCDPSession(page) : undefined;
  const lab = {
    page,
    set: (text) => page.evaluate((value) => foglab.set(value), text),
    /** Every setting, as {key: text}. */
    get: async () =>
      Object.fromEntries(new URLSearchParams(await page.evaluate(() => foglab.get()))),
    controls: () => page.evaluate(() => foglab.controls()),
    stats: () => page.evaluate(() => foglab.stats()),
    export: (target) => page.evaluate((name) => foglab.export(name), target),
    status: () => page.getByRole('status').textContent(),
    /** Waits for the browser to have run this many animation frames. */
    frames: (count = 1) =>
      page.evaluate(async (left) => {
        for (let i = 0; i < left; i++) await new Promise(requestAnimationFrame);
      }, count),

    /** Applies link text over the settings, and reads the canvas. */
    async picture(text = '') {
      const read = await page.evaluate(drawAndRead, text);
      assert.deepEqual(read.messages, []);
      return pictureOf(read.width, read.height, Buffer.from(read.base64, 'base64'));
    },
    /** As picture(), but over the defaults, paused and without the panel. */
    async scene(text) {
      lab.defaults ??= await page.evaluate(async () => {
        const changed = new Promise((resolve) => addEventListener('hashchange', resolve));
        location.hash = 'v=1&paused=1&ui=0&&';
        await changed;
        return foglab.get();
      });
      return lab.picture(`${lab.defaults}&${text}`);
    },
    /** What is on the screen, without asking for a frame. */
    async screenshot(clip) {
      const png = PNG.sync.read(await page.screenshot({ clip }));
      return pictureOf(png.width, png.height, png.data);
    },

    /** A widget's rectangle. It must be visible without scrolling. */
    async control(name) {
      const controls = await lab.controls();
      assert.ok(controls[name], `${name} is not among ${Object.keys(controls)}`);
      return controls[name];
    },
    /** Scrolls the open tab with the wheel until a widget shows. */
    async reveal(name) {
      for (const step of [0, -5000, ...Array(16).fill(90)]) {
        if (step !== 0) {
          const size = page.viewportSize();
          await page.mouse.move(size.width - 2, size.height - 8);
          await page.mouse.wheel(0, step);
          await lab.frames();
        }
        if ((await lab.controls())[name]) break;
      }
      return lab.control(name);
    },
    /** Clicks a value's box, and types over it. */
    async type(key, text) {
      await lab.click(`${key}:value`);
      await page.keyboard.type(`${text}\n`);
      await lab.frames();
    },
    /** Clicks or taps widgets, by name, or points. */
    async click(...targets) {
      for (const target of targets) {
        const { x, y } = typeof target === 'string' ? centreOf(await lab.reveal(target)) : target;
        await (touch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
        await lab.frames();
      }
    },
    /** Moves one finger, or two, or the mouse, from points to points. */
    async drag(from, to, steps = 4) {
      const [starts, ends] = [[from].flat(), [to].flat()];
      const at = (share) =>
        starts.map(({ x, y }, id) => ({
          id,
          x: x + (ends[id].x - x) * share,
          y: y + (ends[id].y - y) * share,
        }));
      if (touch) {
        const send = (type, touchPoints) =>
          touches.send('Input.dispatchTouchEvent', { type, touchPoints });
        await send('touchStart', at(0));
        for (let i = 1; i <= steps; i++) await send('touchMove', at(i / steps));
        await send('touchEnd', []);
      } else {
        await page.mouse.move(from.x, from.y);
        await page.mouse.down();
        await page.mouse.move(to.x, to.y, { steps });
        await page.mouse.up();
      }
      await lab.frames();
    },
    /** Drops `files`, as paths of files or folders, or `items` of {mimeType, data}. */
    async drop({ files = [], items = [] }) {
      const session = await context.newCDPSession(page);
      const data = { files, items, dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop']) {
        await session.send('Input.dispatchDragEvent', { type, x: 80, y: 80, data });
      }
    },
    /** Drags a slider from its middle to a share of its track. */
    async slide(name, share) {
      const track = await lab.reveal(name);
      await lab.drag(centreOf(track), { x: track.x + track.width * share, y: centreOf(track).y });
    },
  };
  return lab;
}
