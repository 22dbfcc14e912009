// How a level reaches the page, and what is left when it does not.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { glbOf, gltfOf, pngOf, wall } from '../levels/level.js';
import { hostSite, openFramed, POLICY } from './hosts.js';
import { openLab, SITE } from './lab.js';

const LINK = 'paused=1&ui=0';
const SMALL = { width: 240, height: 160 };
const [RED, GREEN, BLUE] = [
  [220, 40, 40],
  [40, 180, 60],
  [40, 80, 220],
];

const root = mkdtempSync(join(tmpdir(), 'foglab-'));
after(() => rmSync(root, { recursive: true }));

const red = await glbOf(wall(RED));
const green = await glbOf(wall(GREEN));
const blue = await glbOf(wall(BLUE), 'draco');

/** The wall as a .gltf and its files, after `change` has had its JSON. */
async function looseWall(colour, change = () => {}) {
  const { 'wall.gltf': text, ...others } = await gltfOf(wall(colour), 'wall');
  const json = JSON.parse(text);
  change(json);
  return { ...others, 'wall.gltf': JSON.stringify(json) };
}

/** Writes {path: contents} to a new folder, and gives what then lies at its top. */
function onDisk(files) {
  const folder = mkdtempSync(join(root, 'drop-'));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return readdirSync(folder).map((name) => join(folder, name));
}

/** foglab.load of {name: contents}. */
const load = (page, files) =>
  page.evaluate(
    (list) => foglab.load(list.map(([name, bytes]) => new File([Uint8Array.from(bytes)], name))),
    Object.entries(files).map(([name, contents]) => [name, [...Buffer.from(contents)]]),
  );

const said = (lab, words) => lab.page.getByRole('status').getByText(words).waitFor();
const opened = (page, name) =>
  page.waitForFunction((it) => new URLSearchParams(foglab.get()).get('level') === it, name);

async function assertShows(lab, name, colour) {
  await opened(lab.page, name);
  assert.equal((await lab.get()).scene, 'own');
  assert.deepEqual((await lab.picture('curve=off')).at(20, 80), colour);
  assert.ok(await lab.page.getByRole('progressbar').isHidden());
}

test('a level is dropped as a .glb, as loose files, or as a folder', async (t) => {
  const requests = [];
  const prepare = (page) => page.on('request', (request) => requests.push(request.url()));
  const lab = await openLab(t, LINK, { ...SMALL, prepare });
  const hasReader = () => requests.some((url) => url.includes('level-reader'));
  await load(lab.page, { 'fog.js': 'new Fog(0xffffff, 1, 70)' });
  assert.ok(!hasReader());

  await lab.drop({ files: onDisk({ 'RED.GLB': red }) });
  await assertShows(lab, 'RED.GLB', RED);
  assert.ok(hasReader());

  await lab.drop({ files: onDisk(await looseWall(GREEN)) });
  await assertShows(lab, 'wall.gltf', GREEN);
  assert.equal((await lab.get()).texture, 'auto');

  const loose = await looseWall(BLUE, ({ images }) => {
    images[0].uri = '../art/my%20wall.png';
  });
  const project = {
    'game/levels/first.gltf': loose['wall.gltf'],
    'game/levels/wall.bin': loose['wall.bin'],
    'game/art/my wall.png': pngOf(2, 2, () => BLUE),
    'game/levels/._first.gltf': 'what macOS leaves on a memory stick',
    'game/node_modules/engine/a.glb': red,
  };
  // A browser lists a folder a hundred files at a time.
  for (let i = 0; i < 500; i++) project[`game/levels/${i}.txt`] = '';
  await lab.drop({ files: onDisk(project) });
  await assertShows(lab, 'first.gltf', BLUE);

  await lab.drop({ files: onDisk({ 'download.png': red }) });
  await assertShows(lab, 'download.png', RED);

  await lab.drop({ files: onDisk({ 'game/main.js': 'new Fog(0, 1, 2)' }) });
  await said(lab, 'Cannot use "game": it is a folder');
  await assertShows(lab, 'download.png', RED);
});

test('the scene menu picks a level with its files', async (t) => {
  const lab = await openLab(t, 'paused=1', { width: 720, height: 420 });
  const [chooser] = await Promise.all([
    lab.page.waitForEvent('filechooser'),
    lab.click('scene=more', 'scene=open'),
  ]);
  await chooser.setFiles(onDisk(await looseWall(GREEN)));
  await opened(lab.page, 'wall.gltf');
  await lab.set('ui=0');
  await assertShows(lab, 'wall.gltf', GREEN);
});

test('foglab.load takes what a drop takes, and gives the messages after the frame', async (t) => {
  const lab = await openLab(t, LINK, SMALL);
  await load(lab.page, { 'fog.js': 'new Fog(0xffffff, 50, 70)' });
  assert.equal((await lab.get()).far, '70');
  const pixel = await lab.page.evaluate(
    async (bytes) => {
      await foglab.load([new File([Uint8Array.from(bytes)], 'red.glb')]);
      const gl = document.querySelector('canvas').getContext('webgl2');
      const rgba = new Uint8Array(4);
      gl.readPixels(20, 20, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, rgba);
      return [...rgba.slice(0, 3)];
    },
    [...red],
  );
  assert.deepEqual(pixel, RED);

  const animated = await looseWall(GREEN, (json) => Object.assign(json, { animations: [{}] }));
  const messages = await load(lab.page, animated);
  assert.match(messages.join('|'), /^"wall.gltf" is open\.[^|]*\|Left out: animation\.$/);
  await said(lab, messages[1]);
  const [image] = await load(lab.page, { 'a.png': pngOf(2, 2, () => RED) });
  assert.match(image, /"a.png" is on the cubes/);
  for (const wrong of [undefined, [], 7, 'level.glb', [{ name: 'level.glb' }], [null]]) {
    const [message] = await lab.page.evaluate((files) => foglab.load(files), wrong);
    assert.match(message, /takes an array of one or more Files/);
  }
});

test('a bad file is named with its cause, and the last level stays', async (t) => {
  const lab = await openLab(t, LINK, SMALL);
  await load(lab.page, { 'red.glb': red });
  await assertShows(lab, 'red.glb', RED);
  const before = await lab.get();
  const { 'wall.bin': _, ...withoutBin } = await looseWall(GREEN);
  const changed = (change) => looseWall(GREEN, change);
  const image = pngOf(2, 2, () => GREEN);
  const markup = '<img src=x onerror=alert(1)>';
  const cases = [
    ['cut.glb', { 'cut.glb': green.subarray(0, -40) }, /cut off/],
    ['empty.glb', { 'empty.glb': '' }, /empty/],
    ['text.gltf', { 'text.gltf': '{"asset":' }, /JSON/],
    ['wall.gltf', withoutBin, /wall\.bin/],
    ['wall.gltf', await changed(({ nodes }) => Object.assign(nodes[0], { mesh: 9 })), /mesh/],
    [
      'wall.gltf',
      await changed((json) => Object.assign(json, { extensionsRequired: [markup] })),
      /<img/,
    ],
    [`${markup}.glb`, { [`${markup}.glb`]: green.subarray(0, 30) }, /cut off/],
    ['house.fbx', { 'house.fbx': 'Kaydara FBX Binary  \0\x1a\0' }, /FBX/],
    ['house.obj', { 'a.png': image, 'house.mtl': 'newmtl a', 'house.obj': 'v 0 0 0' }, /OBJ/],
  ];
  for (const [name, files, cause] of cases) {
    const [message, ...more] = await load(lab.page, files);
    const start = `Cannot open "${name}": `;
    assert.ok(message.startsWith(start), message);
    assert.match(message.slice(start.length), cause);
    assert.deepEqual(more, []);
    assert.equal(await lab.status(), message);
    assert.equal(await lab.page.locator('img').count(), 0);
    assert.deepEqual(await lab.get(), before);
    await assertShows(lab, 'red.glb', RED);
  }
  await load(lab.page, { [`${markup}&fog=#.glb`]: green });
  assert.equal(await lab.page.locator('img').count(), 0);
  await assertShows(lab, `${markup}&fog=#.glb`, GREEN);
});

test('a level that there is no memory for leaves the last one', async (t) => {
  const lab = await openLab(t, LINK, SMALL);
  await load(lab.page, { 'red.glb': red });
  await lab.page.evaluate(() => {
    WebAssembly.Memory.prototype.grow = () => {
      throw new RangeError('Out of memory');
    };
  });
  await lab.drop({ files: onDisk({ 'large.glb': await glbOf(wall(GREEN, 2048)) }) });
  await said(lab, 'Cannot open "large.glb": there is not enough memory for it.');
  await assertShows(lab, 'red.glb', RED);
});

test('a URI in a file is never requested', async (t) => {
  const asked = [];
  const pages = new Proxy({}, { get: (_, name) => void asked.push(name) });
  const url = await hostSite(t, { pages });
  const lab = await openLab(t, LINK, { ...SMALL, url });
  for (const uri of [`${url}secret`, `${url.slice(5)}secret`, '/secret', 'secret']) {
    for (const list of ['images', 'buffers']) {
      const files = await looseWall(GREEN, (json) => Object.assign(json[list][0], { uri }));
      assert.match(String(await load(lab.page, files)), /secret/);
    }
  }
  assert.ok(asked.some((name) => name.startsWith('level-reader')));
  const siteFiles = readdirSync(SITE);
  assert.deepEqual(
    asked.filter((name) => !siteFiles.includes(name)),
    [],
  );
});

// Runs in the page. After hold(), the next worker's last message waits for release().
function holdWorkers() {
  let holds = false;
  window.hold = () => {
    holds = true;
    window.release = undefined;
  };
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      this.addEventListener('message', (event) => {
        if (!holds || !event.data.outcome) return;
        holds = false;
        event.stopImmediatePropagation();
        window.release = () =>
          this.dispatchEvent(new MessageEvent('message', { data: event.data }));
      });
    }
  };
}

test('a level that is nearly in', async (t) => {
  const lab = await openLab(t, LINK, { ...SMALL, init: holdWorkers });
  const { page } = lab;
  await load(page, { 'red.glb': red });
  const cancel = page.getByRole('button', { name: 'Cancel' });

  /** Gives the messages of a load during which `interrupt` happens. */
  async function interrupted(interrupt) {
    await page.evaluate(() => hold());
    const loading = load(page, { 'green.glb': green });
    await page.waitForFunction(() => Boolean(window.release));
    const closed = once(page.workers().at(-1), 'close');
    await interrupt();
    await page.evaluate(() => release());
    await closed;
    return loading;
  }
  const STOPPED = ['Stopped reading "green.glb".'];

  await t.test('shows progress over the last level, and stops for the button', async () => {
    const messages = await interrupted(async () => {
      assert.equal(await lab.status(), 'Reading "green.glb"…');
      assert.ok((await page.getByRole('progressbar').evaluate(({ value }) => value)) > 0);
      assert.deepEqual((await lab.picture('curve=off')).at(20, 80), RED);
      await cancel.click();
    });
    assert.deepEqual(messages, STOPPED);
    assert.equal(await page.evaluate(() => document.activeElement.id), 'canvas');
    await assertShows(lab, 'red.glb', RED);
  });

  await t.test('stops for Escape', async () => {
    assert.deepEqual(await interrupted(() => page.keyboard.press('Escape')), STOPPED);
    assert.deepEqual([await lab.status()], STOPPED);
    assert.ok(await cancel.isHidden());
    await assertShows(lab, 'red.glb', RED);
  });

  await t.test('loses to a later level', async () => {
    assert.deepEqual(await interrupted(() => load(page, { 'blue.glb': blue })), STOPPED);
    await assertShows(lab, 'blue.glb', BLUE);
  });

  await t.test('goes on when fog is dropped meanwhile', async () => {
    await interrupted(() => load(page, { 'fog.js': 'new Fog(0xffffff, 50, 70)' }));
    assert.equal((await lab.get()).far, '70');
    await assertShows(lab, 'green.glb', GREEN);
  });
});

test('a reader that does not arrive gives a message, and is tried again', async (t) => {
  const lab = await openLab(t, LINK, { ...SMALL, expectErrors: /Failed to load resource/ });
  await lab.page.route('**/level-reader*', (route) => route.abort());
  const [message] = await load(lab.page, { 'red.glb': red });
  assert.match(message, /^Cannot open "red.glb": the level reader did not load/);
  await lab.page.unroute('**/level-reader*');
  await load(lab.page, { 'red.glb': red });
  await assertShows(lab, 'red.glb', RED);
});

for (const [where, optionsFor] of Object.entries({
  'opened from disk': () => ({ url: pathToFileURL(join(SITE, 'index.html')).href }),
  'without workers': () => ({ init: () => delete window.Worker }),
  'under a strict Content-Security-Policy': async (t) => ({
    url: await hostSite(t, { headers: { 'content-security-policy': POLICY } }),
  }),
})) {
  test(`Draco and meshopt levels load on a page ${where}`, async (t) => {
    const lab = await openLab(t, LINK, { ...SMALL, ...(await optionsFor(t)) });
    await lab.drop({ files: onDisk({ 'blue.glb': blue }) });
    await assertShows(lab, 'blue.glb', BLUE);
    await lab.drop({ files: onDisk({ 'game/red.glb': await glbOf(wall(RED), 'meshopt') }) });
    await assertShows(lab, 'red.glb', RED);
  });
}

test('a page hands its own Files to the lab in its frame', async (t) => {
  const { lab, frame } = await openFramed(t, LINK, '');
  await lab.page.evaluate(
    (bytes) => frames[0].foglab.load([new File([Uint8Array.from(bytes)], 'red.glb')]),
    [...red],
  );
  await opened(frame, 'red.glb');
});
