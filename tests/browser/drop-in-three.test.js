// Holds the drop-in for three.js's WebGLRenderer to the page's pixels, in whole projects.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, transform } from 'esbuild';
import { largestDifference } from './engines/compare.js';
import { linkOf, VIEW } from './exact/view.js';
import { assertNear, browser, openLab, pictureOf, ROOT } from './lab.js';
import { amountAt } from './reference.js';

const { width, height } = VIEW;
const ALL = Array.from({ length: width * height }, (_, i) => i);
const PLAIN = { ...VIEW, surface: 'c04818' };
const TURNED = { ...PLAIN, time: 7.9, fov: 48, yaw: -25, pitch: -12, clipNear: 1, clipFar: 90 };
const MIST = 'curve=height&density=0.2&falloff=1.5&base=-0.3&glow=0.9&hour=18';

// One page serves every test, and the last one closes it.
const closers = [];
const lab = await openLab({ after: (close) => closers.push(close) }, '', { width, height });

const page = await browser.newPage();
// three.js reports a shader that fails to compile only to the console.
const errors = [];
page.on('pageerror', (error) => errors.push(error.message));
page.on('console', (message) => {
  if (message.type() === 'error' || /INVALID_/.test(message.text())) errors.push(message.text());
});
const { outputFiles } = await build({
  entryPoints: [`${ROOT}tests/browser/drop-in-three/rig.js`],
  bundle: true,
  write: false,
  globalName: 'rig',
  logLevel: 'error',
});
await page.addScriptTag({ content: outputFiles[0].text });

async function call(name, ...input) {
  const result = await page.evaluate(([name, input]) => rig[name](...input), [name, input]);
  assert.deepEqual(errors.splice(0), []);
  return result;
}
const decode = (base64) => pictureOf(width, height, Buffer.from(base64, 'base64'));
const pictures = async (...input) => (await call(...input)).map(decode);

/** A project of drop-in-three/projects.js, as a visitor would describe it. */
const setUpOf = ({ via, renderer, aces }) =>
  `engine=three&fog-code=drop-in&post=${via || renderer === 'halfFloat' ? 1 : 0}` +
  `&tonemap=${aces ? 'aces' : 'none'}&exposure=${aces ?? 1}`;

/** The page's picture, and the drop-in for it. */
async function tune(link, project = {}, view = PLAIN) {
  const picture = await lab.scene(
    `${linkOf(view)}&surface=${view.surface}&${setUpOf(project)}&${link}`,
  );
  const { code: source, error } = await lab.export('three-drop-in');
  assert.ok(error <= 2, `${link}: the page states ${error}`);
  return { picture, source, code: (await transform(source, { format: 'cjs' })).code };
}

/** The pixels whose neighbours have their colour. */
function amidTheirLike({ data }) {
  const words = new Uint32Array(Uint8Array.from(data).buffer);
  const around = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  return ALL.filter((i) => around.every((to) => words[i + to] === words[i]));
}

// Each renderer rasterises edges its own way, so those are left out.
const masks = new Map();
async function maskOf(view) {
  const key = linkOf(view);
  if (!masks.has(key)) {
    const [faces] = await pictures('faces', view);
    masks.set(key, amidTheirLike(faces));
    assert.ok(masks.get(key).filter((i) => faces.data[4 * i + 2] === 0).length > 300, 'few cubes');
  }
  return masks.get(key);
}

let worst = 0;
function assertAlike(theirs, ours, pixels, what) {
  const difference = largestDifference(theirs, ours, pixels);
  assert.ok(difference <= 2, `${what}: ${difference} levels`);
  worst = Math.max(worst, difference);
}
const assertSame = (a, b, what) => assert.ok(a.data.equals(b.data), what);

async function checkRow(link, project, view = PLAIN) {
  const what = `${JSON.stringify(project)} ${link}`;
  const { picture, code } = await tune(link, project, view);
  const [before, fogged, after] = await pictures('row', code, project, view);
  assertAlike(fogged, picture, await maskOf(view), what);
  assertSame(after, before, `${what}: remove() left a trace`);
}

// Every curve, metric and mix, and each way to shape or colour them: a link, and its view.
const FOGS = [
  ['near=1.1&far=9', { ...PLAIN, surface: '000000' }],
  ['curve=exp2&density=0.2&metric=distance&mix=linear&fog=506070&dither=1', TURNED],
  [MIST, { ...TURNED, surface: 'ffffff' }],
  ['curve=power&exponent=2.7&density=0.15&start=2&opacity=0.8&background=802040', PLAIN],
  ['curve=linear&near=-4&far=12&ease=2.5&metric=distance&fog=ffcc99&mix=linear', TURNED],
  ['curve=height&density=0.05&falloff=0.4&start=3&opacity=0.7&background=802040&dither=1', TURNED],
  ['curve=exp&density=0.2&glow=1&hour=18&background=204080', PLAIN],
  ['near=200&far=900&ease=0.6', { ...PLAIN, scale: 100, clipNear: 10, clipFar: 20000 }],
  ['metric=fragcoord&near=0.7&far=0.95', TURNED],
  ['curve=constant&amount=0.3&fog=ffffff', PLAIN],
  ['curve=off', PLAIN],
];

test('it draws every fog, on the canvas and through a composer', async () => {
  for (const [link, view] of FOGS) {
    await checkRow(link, {}, view);
    await checkRow(link, { via: 'composer' }, view);
  }
});

test("it takes the place of a scene's built-in fog, and gives it back", async () => {
  await checkRow('far=9', { had: 'Fog' });
  await checkRow(MIST, { had: 'FogExp2' });
});

test('it works with a reversed or a logarithmic depth buffer', async () => {
  const link = `${MIST}&background=802040`;
  for (const renderer of ['reversed', 'logarithmic']) await checkRow(link, { renderer }, TURNED);
});

test('it works with bloom, and does not flood it', async () => {
  const project = { via: 'bloom', aces: 1 };
  await checkRow('far=9', project);
  await checkRow('curve=height&density=0.2&mix=linear', project);
  const white = { ...PLAIN, surface: 'ffffff' };
  await assert.rejects(checkRow('far=9', project, white), /levels/, 'white cubes must bloom');
});

test('it works with pmndrs postprocessing, and with a half-float output buffer', async () => {
  for (const project of [
    { via: 'pmndrs', aces: 1 },
    { via: 'pmndrs8', aces: 1 },
    { via: 'pmndrs8' },
    { renderer: 'halfFloat', aces: 1.6 },
  ]) {
    await checkRow('far=9&fog=506070', project);
    await checkRow(`${MIST}&background=802040`, project, TURNED);
  }
});

test('its line for react-three-fiber fogs an app, until the component goes', async () => {
  const { picture, source, code } = await tune(MIST, { aces: 1 });
  const usage = /^\/\/ react-three-fiber: (.+)$/m.exec(source)[1];
  const [before, fogged, after] = await pictures('fiber', code, PLAIN, usage);
  assertAlike(fogged, picture, await maskOf(PLAIN), 'the app');
  assertSame(after, before, 'the fog stayed');
});

test('set() shows in the next frame, in the background too', async () => {
  for (const [link, change, changed] of [
    ['far=9', { near: 3, far: 20, color: '#b09480' }, 'near=3&far=20&fog=b09480'],
    ['background=802040', { background: '#10a060' }, 'background=10a060'],
    [
      `${MIST}&start=1&opacity=0.9`,
      { density: 0.1, falloff: 0.5, base: 1, start: 2, opacity: 0.6, glow: 0.3, color: 0x406080 },
      'density=0.1&falloff=0.5&base=1&start=2&opacity=0.6&glow=0.3&fog=406080',
    ],
  ]) {
    const [, , drawn] = await pictures('row', (await tune(link)).code, {}, PLAIN, change);
    assertAlike(drawn, (await tune(`${link}&${changed}`)).picture, await maskOf(PLAIN), changed);
  }
});

test("set() moves the sun, by a direction of any length, and changes the sun's colour", async () => {
  const { picture, source } = await tune(`${MIST}&hour=16`);
  const toSun = JSON.parse(/toSun: (\[.+\])/.exec(source)[1]).map((part) => 40 * part);
  const change = { toSun, sunColor: /sunColor: '(.+)'/.exec(source)[1] };
  const [, first, drawn] = await pictures('row', (await tune(MIST)).code, {}, PLAIN, change);
  assert.ok(largestDifference(first, picture, await maskOf(PLAIN)) > 10);
  assertAlike(drawn, picture, await maskOf(PLAIN), 'the glow');
});

test('an unknown setting and an old three.js get plain messages', async () => {
  const { code } = await tune('far=9');
  await assert.rejects(call('setIn', code, { density: 1 }), /no setting called density/);
  for (const revision of ['99', '128', '169dev']) {
    await assert.rejects(call('addIn', code, revision), /needs three\.js r170 or later/);
  }
  await call('addIn', code, '170');
});

/** The pixel that a point shows in, and the point that the pixel's centre shows. */
function pixelAt([x, y, z]) {
  const pitch = ((2 - z) * 2 * Math.tan((VIEW.fov * Math.PI) / 360)) / height;
  const [column, row] = [Math.floor(width / 2 + x / pitch), Math.floor(height / 2 - y / pitch)];
  const point = [(column + 0.5 - width / 2) * pitch, (height / 2 - row - 0.5) * pitch, z];
  return { column, row, point };
}

test('it fogs each kind of thing, added before or after it', async () => {
  const fog = { curve: 'height', density: 0.12, falloff: 0.6 };
  const { code } = await tune(`${new URLSearchParams(fog)}&fog=4080c0`);
  const change = { density: 0.06, color: '#306040' };
  const result = await call('things', code, ['#4080c0', change.color], change);
  const [before, after, fogged, changed, ...clear] = result.pictures.map(decode);
  assertSame(after, before, 'remove() left a trace');
  for (const [i, drawn] of [fogged, changed].entries()) {
    const colour = clear[i].at(0, 0);
    assert.deepEqual(drawn.at(0, 0), colour);
    for (const [name, position] of result.places) {
      const { column, row, point } = pixelAt(position);
      // A point has one amount of fog all over.
      const path = { eye: [0, 0, 2], forward: [0, 0, -1], point };
      if (name === 'points') path.point = position;
      const amount = amountAt(i === 0 ? fog : { ...fog, ...change }, path);
      // In front of the fog's colour, this holds for blended things too.
      const own = clear[i].at(column, row);
      const expected = own.map((level, c) => level + (colour[c] - level) * amount);
      assert.throws(() => assertNear(own, expected, 8), `${name} does not show`);
      assertNear(drawn.at(column, row), expected, 2, `${name} at ${position}`);
    }
  }
});

test("it fogs the project's own sky as the page fogs its own", async () => {
  // The valley's camera circles a point 32 units up, at 160 units.
  const pitch = 0.04 - (5 * Math.PI) / 180;
  const eye = [0, 32 - 160 * Math.sin(pitch) + 40, 160 * Math.cos(pitch)];
  const valley = 'scene=valley&pitch=-5&lift=40&hour=17.5';
  const layer = 'curve=height&density=0.01&falloff=0.03&base=20';
  const hidden = await tune(`${valley}&curve=constant&amount=1&fog=000000&sky=clear`);
  const isSky = ({ data }, i) => data[4 * i + 2] > 0;
  const near = [-width, -1, 0, 1, width];
  const open = ALL.filter((i) => near.every((to) => isSky(hidden.picture, i + to)));
  assert.ok(open.length > ALL.length / 4);
  const pixels = hidden.picture.data.toString('base64');
  for (const [link, project] of [
    [`${layer}&glow=0.8`, {}],
    [`${layer}&start=30&opacity=0.8&mix=linear`, { skyMesh: true }],
    [`${layer}&glow=0.8`, { via: 'composer', aces: 1.3 }],
    [`${layer}&sky=full&opacity=0.5`, { via: 'pmndrs8', skyMesh: true }],
    ['curve=exp&density=0.0008&fog=e0a070', { renderer: 'reversed' }],
    [layer, { renderer: 'logarithmic' }],
    ['near=100&far=3000&sky=full', { via: 'composer' }],
    ['near=100&far=900&sky=clear', {}],
  ]) {
    const { picture, code } = await tune(`${valley}&${link}`, project);
    const [before, fogged, after] = await pictures('sky', code, project, { eye, pitch, pixels });
    assertAlike(fogged, picture, open, `${JSON.stringify(project)} ${link}`);
    assert.ok(
      open.every((i) => fogged.data[4 * i + 3] === 255),
      'the canvas is see-through',
    );
    assert.deepEqual(fogged.at(width / 2, height - 1), [0, 0, 0], 'a surface is covered');
    assert.equal(largestDifference(fogged, before, open) > 20, !link.includes('sky=clear'), link);
    assertSame(after, before, `${link}: remove() left a trace`);
  }
});

test('custom shaders draw as before, with and without built-in fog', async () => {
  const { code } = await tune(MIST);
  for (const hasFog of [false, true]) {
    const result = await call('spared', code, hasFog);
    const [before, fogged] = result.pictures.map(decode);
    assert.notDeepEqual(fogged.at(0, 0), before.at(0, 0));
    for (const [name, position] of result.places) {
      const { column, row } = pixelAt(position);
      assert.notDeepEqual(before.at(column, row), before.at(0, 0), `${name} does not show`);
      assert.deepEqual(fogged.at(column, row), before.at(column, row), name);
    }
  }
});

test('other scenes draw as before, even with a material of the fogged one', async () => {
  const { picture, code } = await tune(MIST);
  for (const hasFog of [false, true]) {
    const [before, after, ...fogged] = await pictures('otherScene', code, PLAIN, hasFog);
    assertSame(after, before, `the other scene changed; it has fog: ${hasFog}`);
    for (const drawn of fogged) assertAlike(drawn, picture, await maskOf(PLAIN), 'the fogged one');
  }
});

test('scenes that share a material can each have their own fog', async () => {
  const fogs = [await tune('far=9'), await tune('far=20'), await tune(MIST)];
  const drawn = await pictures('threeFogs', fogs[0].code, fogs[2].code, PLAIN, { far: 20 });
  for (const [i, { picture }] of fogs.entries()) {
    assertAlike(drawn[i], picture, await maskOf(PLAIN), `scene ${i}`);
  }
});

test("it outlasts a mirror's own pass, and is not in the way of rays or bounds", async () => {
  const { picture, code } = await tune(MIST);
  const [, drawn] = await pictures('mirror', code, PLAIN);
  assertAlike(drawn, picture, await maskOf(PLAIN), 'after a mirror');
  const { before, fogged, children } = await call('queries', code, PLAIN);
  assert.ok(before.hits > 0);
  assert.deepEqual([fogged, children], [before, 1]);
});

test('the page logged no error', async (t) => {
  t.diagnostic(`at most ${worst} levels from the page`);
  for (const close of closers) await close();
});
