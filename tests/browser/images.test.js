// Visitors' images, through the real page.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { assertNear, largestDifference, openLab, pictureOf, ROOT, SITE, server } from './lab.js';
import { calibratedBmp, shownAs, TAGGED, taggedWithBadChecksum } from './profiles.js';

// At time 0 the cube shows one face, square on.
const CUBE = 'scene=cube&curve=off&paused=1&background=000001';
const MID_GREY = [128, 128, 128];
// What tests/images/generate paints, in reading order.
const COLOURS = [
  [220, 40, 40],
  [40, 180, 60],
  [40, 80, 220],
  [240, 220, 60],
];
const GREYS = [0, 85, 170, 255].map((level) => [level, level, level]);

const fixture = (name) => join(ROOT, 'tests/images', name);
const fixturesIn = (folder) => readdirSync(fixture(folder)).map((name) => `${folder}/${name}`);
const openCube = (t, options) =>
  openLab(t, `${CUBE}&ui=0`, { width: 200, height: 200, ...options });

function expectedColours(name) {
  if (name.startsWith('grey/')) return GREYS;
  if (!name.startsWith('transparent/')) return COLOURS;
  return [COLOURS[0], MID_GREY, name.includes('alpha') ? [84, 104, 174] : COLOURS[2], COLOURS[3]];
}

/** Checks the middle of each quadrant of the cube's face. */
async function assertFace(lab, colours, what, tolerance = 0) {
  const { at, width, height } = await lab.picture();
  const [x, y] = [width / 2, height / 2];
  let half = 0;
  while (half < x - 1 && String(at(x + half, y - 4)) !== '0,0,1') half++;
  const step = Math.round(half / 2);
  const seen = [-step, step].flatMap((down) => [at(x - step, y + down), at(x + step, y + down)]);
  assertNear(seen.flat(), colours.flat(), tolerance, what);
}

/** Waits for the load of this name to end, and gives its message. */
async function outcome(lab, name) {
  await lab.page.waitForFunction(
    (quoted) =>
      document.querySelector('progress').hidden &&
      document.querySelector('[role=status]').textContent.includes(quoted),
    `"${name}"`,
  );
  return lab.status();
}

/** `file` is a path, or {name, mimeType, buffer}. */
async function pick(lab, file) {
  await lab.page.setInputFiles('input[type=file]', file);
  return outcome(lab, file.name ?? basename(file));
}

async function assertShows(lab, name) {
  assert.match(await pick(lab, fixture(name)), /is on the cubes/);
  const lossy = /\.jpg|lossy|alpha\.webp/.test(name);
  // The browser premultiplies alpha, which rounds once more.
  const rounding = name.includes('browser-alpha') ? 1 : 0;
  await assertFace(lab, expectedColours(name), name, lossy ? 4 : rounding);
}

/** Paints the four quadrants at any size, for files too large to keep. */
async function paint(lab, name, width, height) {
  const base64 = await lab.page.evaluate(
    async ({ size, colours }) => {
      const context = new OffscreenCanvas(...size).getContext('2d', { willReadFrequently: true });
      context.scale(size[0] / 2, size[1] / 2);
      colours.forEach((colour, index) => {
        context.fillStyle = `rgb(${colour})`;
        context.fillRect(index % 2, index >> 1, 1, 1);
      });
      const blob = await context.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.95 });
      const bytes = new Uint8Array(await blob.arrayBuffer());
      return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    },
    { size: [width, height], colours: COLOURS },
  );
  return { name, mimeType: 'image/jpeg', buffer: Buffer.from(base64, 'base64') };
}

const workersGone = (lab) => Promise.all(lab.page.workers().map((worker) => once(worker, 'close')));

test('every variant is upright and in its colours on the cube', async (t) => {
  const lab = await openCube(t);
  for (const name of ['colour', 'grey', 'transparent'].flatMap(fixturesIn)) {
    await assertShows(lab, name);
  }
});

test('a colour profile or a gamma is applied, in every format', async (t) => {
  const lab = await openCube(t);
  for (const [name, space, buffer] of TAGGED) {
    assert.match(await pick(lab, { name, mimeType: 'image/png', buffer }), /is on the cubes/);
    const shown = COLOURS.map((colour) => shownAs(space, colour));
    assert.ok(largestDifference(shown.flat(), COLOURS.flat()) > 20, name);
    await assertFace(lab, shown, name, 3);
  }

  const viewer = await lab.page.context().newPage();
  const buffer = calibratedBmp();
  const source = `data:image/bmp;base64,${buffer.toString('base64')}`;
  await viewer.setContent(`<body style="margin: 0"><img src="${source}">`);
  const { width, height, data } = PNG.sync.read(await viewer.screenshot());
  const { at } = pictureOf(width, height, data);
  await viewer.close();
  await pick(lab, { name: 'calibrated.bmp', mimeType: 'image/bmp', buffer });
  await assertFace(lab, [at(16, 8), at(32, 8), at(16, 24), at(32, 24)], 'as an <img> shows it', 3);

  await pick(lab, { name: 'bad.png', mimeType: 'image/png', buffer: taggedWithBadChecksum() });
  await assertFace(lab, COLOURS, 'a tagged file that only stb_image reads');
});

test('a refusal gives the name and the cause, and keeps the texture', async (t) => {
  const lab = await openCube(t);
  await assertShows(lab, 'grey/2-bit.png');
  const assertRefused = async (name, cause) => {
    const message = await outcome(lab, name);
    assert.ok(message.startsWith(`Cannot use "${name}": `), message);
    assert.match(message, cause);
    await assertFace(lab, GREYS, name);
  };
  const causes = {
    damaged: /PNG file is damaged/,
    drawing: /SVG files cannot be decoded/,
    empty: /is empty/,
    huge: /16000 × 9000 pixels .* limit is 128 megapixels/,
    phone: /cannot decode HEIC/,
    scan: /TIFF files cannot be decoded/,
    text: /not an image/,
    truncated: /is truncated/,
  };
  for (const name of fixturesIn('refused')) {
    await pick(lab, fixture(name));
    await assertRefused(basename(name), causes[basename(name).split('.')[0]]);
  }

  const folder = mkdtempSync(join(tmpdir(), 'foglab-'));
  t.after(() => rmSync(folder, { recursive: true }));
  await lab.drop({ files: [folder] });
  await assertRefused(basename(folder), /is a folder/);

  const padded = join(folder, 'padded.png');
  writeFileSync(padded, readFileSync(fixture('colour/rgb.png')));
  truncateSync(padded, 100 * 2 ** 20 + 1);
  await pick(lab, padded);
  await assertRefused('padded.png', /limit is 100 MB/);
  truncateSync(padded, 100 * 2 ** 20);
  assert.match(await pick(lab, padded), /is on the cubes/);
  await assertFace(lab, COLOURS, 'a file at the limit');
});

test('an image can be dropped or pasted', async (t) => {
  const lab = await openCube(t, {
    context: { permissions: ['clipboard-read', 'clipboard-write'] },
  });
  await lab.drop({ files: [fixture('generate'), fixture('grey/2-bit.png')] });
  await outcome(lab, '2-bit.png');
  await assertFace(lab, GREYS, 'dropped');

  await lab.click({ x: 10, y: 10 });
  await lab.page.evaluate(
    (bytes) => {
      const png = new Blob([Uint8Array.from(bytes)], { type: 'image/png' });
      return navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
    },
    Array.from(readFileSync(fixture('colour/rgb.png'))),
  );
  await lab.page.keyboard.press('ControlOrMeta+V');
  await outcome(lab, 'image.png');
  await assertFace(lab, COLOURS, 'pasted');
});

test('a name is only text, and says nothing of the format', async (t) => {
  const lab = await openCube(t);
  const files = [
    ['<img src=x onerror=alert(1)>%s.png', 'colour/top-left.tga'],
    ['Туман 霧 ضباب 🌫.JPG', 'grey/2-bit.png'],
    ['no extension', 'colour/browser-lossless.webp'],
  ];
  for (const [name, source] of files) {
    const buffer = readFileSync(fixture(source));
    assert.match(await pick(lab, { name, mimeType: 'image/jpeg', buffer }), /is on the cubes/);
    assert.equal(await lab.page.locator('img').count(), 0);
    await assertFace(lab, expectedColours(source), name);
  }
});

test('a 48-megapixel photo', async (t) => {
  const lab = await openCube(t);
  const photo = await paint(lab, 'photo.jpg', 8000, 6000);

  await t.test('shows progress in frames that go on meanwhile', async () => {
    const shown = await lab.page.evaluateHandle(() => {
      const bar = document.querySelector('progress');
      const values = [];
      (function watch() {
        if (!bar.hidden && bar.value !== values.at(-1)) values.push(bar.value);
        requestAnimationFrame(watch);
      })();
      return values;
    });
    await pick(lab, photo);
    await assertFace(lab, COLOURS, photo.name, 4);
    const values = await shown.jsonValue();
    assert.ok(values.filter((value) => value > 0.1 && value < 0.8).length > 1, String(values));
    assert.deepEqual(
      values,
      [...values].sort((a, b) => a - b),
    );
  });

  await t.test('loses to a small file that is picked while it loads', async () => {
    await lab.page.setInputFiles('input[type=file]', photo);
    await lab.page.waitForFunction(() => {
      const bar = document.querySelector('progress');
      return !bar.hidden && bar.value > 0;
    });
    await pick(lab, fixture('grey/2-bit.png'));
    await workersGone(lab);
    assert.match(await lab.status(), /"2-bit.png" is on the cubes/);
    await assertFace(lab, GREYS, 'the later file');
  });
});

test('the panel picks an image, warns that links lack it, and leads back to ours', async (t) => {
  const requests = [];
  const lab = await openLab(t, CUBE, {
    context: { permissions: ['clipboard-read', 'clipboard-write'] },
    prepare: (page) => page.on('request', (request) => requests.push(request)),
  });
  const sceneAlone = async () => {
    const { data } = await lab.picture('ui=0');
    await lab.set('ui=1');
    return data;
  };
  const copyLink = async () => {
    await lab.click('section=share', 'copy-link');
    await lab.page.getByRole('status').getByText('Link copied').waitFor();
    return lab.status();
  };
  const ours = await sceneAlone();
  assert.doesNotMatch(await copyLink(), /image/);
  assert.ok(!requests.some((request) => request.url().includes('decoder')));

  requests.length = 0;
  await lab.click('section=light');
  const [chooser] = await Promise.all([
    lab.page.waitForEvent('filechooser'),
    lab.click('pick-image'),
  ]);
  await chooser.setFiles(fixture('colour/rgb.png'));
  await outcome(lab, 'rgb.png');
  assert.ok(largestDifference(await sceneAlone(), ours) > 100);
  assert.match(await copyLink(), /does not carry your image/);
  // Only the site's own files are asked for, so the image cannot have left.
  const siteFiles = readdirSync(SITE).map((name) => `GET ${server.url}${name}`);
  assert.ok(requests.some((request) => request.url().includes('decoder')));
  for (const request of requests) {
    assert.ok(siteFiles.includes(`${request.method()} ${request.url()}`), request.url());
  }

  await lab.click('texture=auto');
  assert.equal(largestDifference(await sceneAlone(), ours), 0);
});

test('memory does not grow from one load to the next', async (t) => {
  const init = () => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...values) => {
      const instance = await instantiate(...values);
      window.heap = Object.values(instance.exports).find((it) => it instanceof WebAssembly.Memory);
      return instance;
    };
    window.textures = [];
    const { createTexture } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.createTexture = function () {
      textures.push(createTexture.call(this));
      return textures.at(-1);
    };
  };
  const lab = await openCube(t, { init });
  const session = await lab.page.context().newCDPSession(lab.page);
  const file = await paint(lab, 'large.jpg', 1100, 1100);
  const loadTwice = async () => {
    for (let i = 0; i < 2; i++) {
      await pick(lab, file);
      await assertFace(lab, COLOURS, file.name, 4);
    }
    await workersGone(lab);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    const held = await lab.page.evaluate(() => {
      const gl = document.querySelector('canvas').getContext('webgl2');
      return {
        wasm: heap.buffer.byteLength,
        textures: textures.filter((it) => gl.isTexture(it)).length,
      };
    });
    return { held, script: usedSize + backingStorageSize };
  };
  const before = await loadTwice();
  const later = await loadTwice();
  assert.deepEqual(later.held, before.held);
  // One texture that was kept would be 16 MB.
  assert.ok(later.script - before.script < 2 ** 20, `${before.script} became ${later.script}`);
});

for (const [where, options] of Object.entries({
  'opened from disk': { url: pathToFileURL(join(SITE, 'index.html')).href },
  'without workers': { init: () => delete window.Worker },
})) {
  test(`both decoders work on a page ${where}`, async (t) => {
    const lab = await openCube(t, options);
    await assertShows(lab, 'grey/grey.tga');
    await assertShows(lab, 'colour/browser-lossless.webp');
  });
}

test('a decoder that does not arrive gives a message, and is tried again', async (t) => {
  const lab = await openCube(t, { expectErrors: /Failed to load resource/ });
  await lab.page.route('**/decoder*', (route) => route.abort());
  assert.match(await pick(lab, fixture('grey/2-bit.png')), /decoder did not load/);
  await lab.page.unroute('**/decoder*');
  await assertShows(lab, 'colour/rgb.png');
});
