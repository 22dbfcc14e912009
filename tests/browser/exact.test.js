// Holds the exports that carry the lab's own shader code to the page's pixels, in whole projects.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { callRig, decode } from './exact/harness.js';
import { exportFor, measure, nameOf } from './exact/measure.js';
import { VIEW } from './exact/view.js';
import { assertNear, largestDifference, openLab } from './lab.js';

const VIEW_SIZE = { width: VIEW.width, height: VIEW.height };
const TURNED = { time: 7.9, fov: 48, yaw: -25, pitch: -12, clipNear: 1, clipFar: 90 };

// Every curve, metric and mix, and each way to shape or colour them: a link, and its view.
const FOGS = [
  ['near=1.1&far=9', {}],
  ['curve=exp2&density=0.2&metric=distance&mix=linear&fog=506070&dither=1', TURNED],
  ['curve=height&density=0.2&falloff=1.5&base=-0.3&glow=0.9&hour=18', TURNED],
  ['curve=power&exponent=2.7&density=0.15&start=2&opacity=0.8&background=802040', {}],
  ['curve=linear&near=-4&far=12&ease=2.5&metric=distance&fog=ffcc99', TURNED],
  [
    'curve=height&density=0.05&falloff=0.4&start=3&opacity=0.7&mix=linear&background=802040',
    TURNED,
  ],
  ['near=200&far=900&ease=0.6', { scale: 100, clipNear: 10, clipFar: 20000 }],
  ['curve=exp&density=90&start=0.004', { scale: 0.002, clipNear: 0.001, clipFar: 1 }],
  ['metric=fragcoord&near=0.7&far=0.95', TURNED],
  ['engine=babylon-pbr&curve=linear', {}],
  ['engine=playcanvas&curve=exp', TURNED],
  ['curve=linear&near=3&far=3&fog=000000', {}],
  ['curve=constant&amount=0.3&fog=ffffff', {}],
  ['curve=off', {}],
];
const PER_VERTEX = ['stage=vertex&near=2&far=3', {}];

const WEBGL = [
  { via: 'canvas' },
  { via: 'composer', aces: 1 },
  { via: 'canvas', reversed: true, instanced: true },
  { via: 'composer', had: 'FogExp2', logarithmic: true },
  { via: 'canvas', aces: 1, had: 'Fog' },
  { via: 'composer', aces: 0.6, reversed: true, instanced: true },
  { via: 'canvas', glass: true },
  { via: 'canvas', aces: 1.4, glass: true },
];
const nodeProjects = (via) => [
  { via, aces: 1 },
  { via, had: 'Fog' },
  { via, aces: 1.2, pipeline: true, logarithmic: true },
  { via, aces: 0.6, reversed: true, instanced: true },
];

// One page serves every test, and the last one closes it.
const closers = [];
const lab = await openLab({ after: (close) => closers.push(close) }, '', VIEW_SIZE);

/** Pairs each fog with a project, in turn. */
async function checkFogs(t, fogs, projects) {
  const worst = { measured: 0, seam: undefined };
  for (const [i, [link, view]] of fogs.entries()) {
    const project = { ...projects[i % projects.length] };
    // ACES makes a preview another picture, which has a test of its own.
    if (link.includes('engine=')) delete project.aces;
    const { measured, error, seam } = await measure(lab, project, link, view);
    const what = `${nameOf(project)}; ${link}: measured ${measured}, stated ${error}, seam ${seam}`;
    assert.ok(measured <= 1 && measured <= error && error <= 2 && !(seam > 2), what);
    worst.measured = Math.max(worst.measured, measured);
    if (seam !== undefined) worst.seam = Math.max(worst.seam ?? 0, seam);
  }
  assert.notEqual(worst.seam, undefined, 'no fog hid a cube');
  t.diagnostic(`at most ${worst.measured}, with a seam of ${worst.seam}`);
}

test('glsl draws every fog within 1 level', (t) => checkFogs(t, FOGS, [{ via: 'glsl' }]));

test('three-exact draws every fog within 1 level, with no seam', (t) =>
  checkFogs(t, [...FOGS, PER_VERTEX], WEBGL));

for (const via of ['webgpu', 'forceWebGL']) {
  test(`three-tsl draws every fog within 1 level, with no seam: ${via}`, (t) =>
    checkFogs(t, [...FOGS, PER_VERTEX], nodeProjects(via)));
}

test('under ACES, vivid fog keeps its colour within the stated error', async (t) => {
  for (const [via, fog] of [
    ['composer', '00fff8'],
    ['composer', 'ff0000'],
    ['webgpu', 'ffff00'],
    ['forceWebGL', '00ff00'],
  ]) {
    const { measured, error, seam, notes } = await measure(lab, { via, aces: 1 }, `fog=${fog}`);
    t.diagnostic(`${via}, ${fog}: measured ${measured}, stated ${error}, seam ${seam}`);
    // Where half floats are too coarse for the colour, the export says so.
    assert.ok(measured <= error && seam <= (notes.includes('coarsely') ? error : 2));
    assert.match(notes, /cannot reach this colour/);
  }
  assert.doesNotMatch(
    (await exportFor(lab, { via: 'webgpu', aces: 1 }, 'fog=506070')).notes,
    /ACES/,
  );
});

test('exports of a preview with ACES stay within their error', async (t) => {
  for (const via of ['canvas', 'composer']) {
    const { measured, error, notes } = await measure(lab, { via, aces: 1 }, 'engine=three');
    t.diagnostic(`${via}: measured ${measured}, stated ${error}`);
    assert.ok(measured <= error);
    // On the canvas three.js mixes as the export does; in a composer it mixes before ACES.
    assert.ok(via === 'canvas' ? error === 1 : error < 255 && notes.includes('sampled'));
  }
});

test('exports of volumetric fog stay within their error', async (t) => {
  for (const extras of ['noise=0.5', 'shadows=1&anisotropy=0.5&hour=18']) {
    const link = `curve=volumetric&density=0.15&${extras}`;
    const { measured, error } = await measure(lab, { via: 'glsl' }, link);
    t.diagnostic(`${extras}: measured ${measured}, stated ${error}`);
    assert.ok(measured <= error && error < 255);
  }
});

// Odd sizes, so that a pixel lies on the view axis.
const SMALL = { ...VIEW, width: 65, height: 37 };
const middleOf = (pixels) => decode(SMALL, pixels).at(32, 18);
const differenceOf = (a, b) => largestDifference(decode(SMALL, a).data, decode(SMALL, b).data);
const GLOWING_MIST = 'curve=height&density=0.2&falloff=0.5&glow=0.9&hour=18';

async function paste(project, scene, link) {
  const { code } = await exportFor(lab, project, link);
  return callRig('three', 'beforeAndAfter', project, SMALL, scene, code);
}

test('near surfaces of a lit, textured project do not change', async () => {
  for (const project of [
    { via: 'canvas', aces: 1 },
    { via: 'composer', aces: 1.3 },
    { via: 'webgpu' },
  ]) {
    const { before, after } = await paste(project, 'room', 'near=8&far=30');
    assert.ok(new Set(decode(SMALL, before.pixels).data).size > 100, 'the room is blank');
    assert.equal(differenceOf(before.pixels, after.pixels), 0, nameOf(project));
  }
});

test('sprites and points get the fog of a mesh in their place', async () => {
  for (const via of ['canvas', 'webgpu']) {
    const { before, after } = await paste({ via }, 'kinds', GLOWING_MIST);
    const [mesh, ...others] = after.report.map(middleOf);
    assert.ok(mesh[2] > middleOf(before.report[0])[2] + 50, 'the mesh has no fog');
    for (const other of others) assertNear(other, mesh, 1, via);
  }
});

test("a project's own shaders keep three.js's fog declarations, and their own names", async () => {
  for (const [scene, link, amount] of [
    ['ownRangeFog', 'near=4&far=16', 3 / 16 - 2 / 64],
    ['ownDensityFog', 'curve=exp2&density=0.1', 1 - Math.exp(-0.49)],
    ['includedFog', 'curve=linear&near=4&far=16', 0.25],
    ['handWrittenDepth', 'curve=linear&near=4&far=16&metric=distance', 0.25],
    ['colourOnly', GLOWING_MIST, 1],
  ]) {
    const { after } = await paste({ via: 'canvas' }, scene, link);
    assertNear(middleOf(after.pixels), [204 * amount, 230 * amount, 255 * amount], 1, scene);
  }
});

test('raycasts, bounds and other scenes do not notice the fog or its backdrop', async () => {
  for (const via of ['canvas', 'webgpu']) {
    const { before, after } = await paste({ via }, 'bystanders', GLOWING_MIST);
    assert.deepEqual(after.report, before.report, via);
  }
});

test('a second paste replaces the first', async () => {
  for (const via of ['canvas', 'forceWebGL']) {
    const { code } = await exportFor(lab, { via }, `${GLOWING_MIST}&fog=ff0000&stage=vertex`);
    const { measured } = await measure(lab, { via, pasted: code + code }, 'curve=exp');
    assert.ok(measured <= 1, `${via}: ${measured}`);
  }
});

test('an export in the wrong renderer names the right one', async () => {
  const { code: patch } = await exportFor(lab, { via: 'canvas' }, '');
  const { code: node } = await exportFor(lab, { via: 'webgpu' }, '');
  for (const [project, code, advice] of [
    [{ via: 'forceWebGL' }, patch, /three-tsl/],
    [{ via: 'forceWebGL', importsWebGl: true }, patch, /three-tsl/],
    [{ via: 'canvas' }, node, /three-exact/],
  ]) {
    await assert.rejects(
      callRig('three', 'beforeAndAfter', project, SMALL, 'bystanders', code),
      advice,
    );
  }
});

test("each snippet's first line names what it is for", async () => {
  for (const [project, line] of [
    [{ via: 'glsl' }, /^\/\/ GLSL ES 3\.00.* sRGB/],
    [{ via: 'composer' }, /^\/\/ three\.js 0\.187, WebGLRenderer without tone.*EffectComposer/],
    [{ via: 'webgpu', aces: 1 }, /^\/\/ three\.js 0\.187, WebGPURenderer.* with ACES/],
  ]) {
    assert.match((await exportFor(lab, project, '')).code, line);
  }
});

test('under any other tone mapper, their notes point to the drop-in', async () => {
  await lab.scene('engine=three&post=1&tonemap=agx');
  for (const target of ['three-exact', 'three-tsl']) {
    assert.match((await lab.export(target)).notes, /for AgX tone mapping, take the drop-in/);
  }
});

const THICK_VALLEY = 'scene=valley&curve=exp&density=0.1&hour=18';

test("where the picture has a sky, the project's own stays", async () => {
  for (const via of ['composer', 'webgpu']) {
    const project = { via, aces: 1, sky: 'flat' };
    const { before, after } = await paste(project, 'ridge', `${THICK_VALLEY}&glow=0.5`);
    assert.equal(after.report, before.report, via);
    assert.ok(differenceOf(after.pixels, before.pixels) > 50, 'the ridge has no fog');
  }
});

test('with fog-from=sky, three-tsl fades a ridge into any kind of background', async () => {
  for (const [i, sky] of ['colour', 'flat', 'equirect', 'cube', 'node'].entries()) {
    const project = { via: i % 2 ? 'webgpu' : 'forceWebGL', sky, ...(i % 3 && { aces: 0.8 }) };
    const { before, after } = await paste(project, 'ridge', `${THICK_VALLEY}&fog-from=sky`);
    assert.ok(differenceOf(before.pixels, before.report) > 50, 'the ridge is not in view');
    assert.equal(after.report, before.report);
    const seam = differenceOf(after.pixels, after.report);
    assert.ok(seam <= 1, `${nameOf(project)}: a seam of ${seam}`);
  }
});

test("with fog-from=sky, three-exact has the horizon's colour and says so", async () => {
  // Looking level and away from the sun, at a valley that is all fog.
  const link = `${THICK_VALLEY}&density=5&fog-from=sky`;
  const ours = await lab.scene(`${link}&yaw=180`);
  const { notes, error } = await exportFor(lab, { via: 'canvas' }, `${link}&yaw=180`);
  const { after } = await paste({ via: 'canvas', sky: 'flat' }, 'ridge', link);
  const ridge = decode(SMALL, after.pixels).at(32, 30);
  assertNear(ridge, ours.at(96, 80), 1, 'below the horizon');
  assertNear(ridge, ours.at(96, 40), error, 'above it');
  assert.match(notes, /horizon's colour/);
});

/** The colours that a GLSL expression gives the row's cubes, in a black row's picture. */
async function evaluateGlsl(link, call) {
  const { code } = await exportFor(lab, { via: 'glsl' }, link);
  const { fogged } = await callRig('webgl', 'row', { call }, SMALL, ['000000'], code);
  return decode(SMALL, fogged[0]).at(4, 18);
}

test('glsl takes the sky as a parameter, and fogs particles', async () => {
  const quarter = 'curve=linear&near=0&far=8';
  const [position, amount] = ['vec3(0, 0, -2)', 'fogAmount(vec3(0, 0, -2))'];
  const smoke = `fogPremultiplied(vec4(0.4, 0.2, 0, 0.4), vec3(0, 1, 1), ${amount})`;
  for (const [link, call, expected] of [
    [
      'scene=valley&fog-from=sky',
      `applyFog(vec3(0.4), ${position}, vec3(1, 0.4, 0))`,
      [0.55, 0.4, 0.3],
    ],
    ['', `fogAdditive(vec3(0.8, 0.4, 0), ${amount})`, [0.6, 0.3, 0]],
    ['', `${smoke}.rgb`, [0.3, 0.25, 0.1]],
    ['', `${smoke}.aaa`, [0.4, 0.4, 0.4]],
  ]) {
    const levels = expected.map((value) => 255 * value);
    assertNear(await evaluateGlsl(`${link}&${quarter}`, call), levels, 1, call);
  }
});

test('the page reported no error meanwhile', () => Promise.all(closers.map((close) => close())));
