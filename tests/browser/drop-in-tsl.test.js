// Holds the drop-in for three.js's WebGPURenderer to the page's pixels, on both back ends.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'esbuild';
import { largestDifference } from './engines/compare.js';
import { callRig, decode } from './exact/harness.js';
import { amidTheirLike, maskOf, nameOf } from './exact/measure.js';
import { linkOf, VIEW } from './exact/view.js';
import { assertNear, openLab } from './lab.js';
import { amountAt, linkOf as linkOfSettings, toLevel, toLight } from './reference.js';

const TOLERANCE = 2;
const BACK_ENDS = ['webgpu', 'forceWebGL'];
const TURNED = { time: 7.9, fov: 48, yaw: -25, pitch: -12, clipNear: 1, clipFar: 90 };
const MIST = 'curve=height&density=0.2&falloff=1.5&base=-0.3&glow=0.9&hour=18';

// One page serves every test, and the last one closes it.
const closers = [];
const lab = await openLab({ after: (close) => closers.push(close) }, '', VIEW);

const pictureFor = ({ aces }, link) =>
  lab.scene(
    `engine=three&post=1&fog-code=drop-in&${aces ? `tonemap=aces&exposure=${aces}&` : ''}${link}`,
  );

/** The drop-in for the page's picture, as CommonJS. */
async function dropIn() {
  const { code, error } = await lab.export('three-tsl-drop-in');
  assert.ok(error <= TOLERANCE, `it states an error of ${error}`);
  return (await transform(code, { format: 'cjs' })).code;
}

const call = (...input) => callRig('tsl-drop-in', ...input);

test('it draws every curve, metric, shaping, glow and mix as the page does', async (t) => {
  const surfaces = ['000000', 'ffffff', 'c04818'];
  const fogs = [
    ['near=1.1&far=9', {}],
    ['curve=exp2&density=0.2&metric=distance&mix=linear&fog=506070&dither=1', TURNED],
    [MIST, TURNED],
    ['curve=power&exponent=2.7&density=0.15&start=2&opacity=0.8&background=802040', {}],
    ['curve=linear&near=-4&far=12&ease=2.5&metric=distance&fog=ffcc99', TURNED],
    [`${MIST}&density=0.05&falloff=0.4&start=3&opacity=0.7&background=802040&dither=1`, TURNED],
    ['curve=height&density=0.3&mix=linear&background=203040', {}],
    ['curve=exp&density=0.3&start=1&glow=0.6&hour=18&dither=1', {}],
    ['metric=fragcoord&near=0.7&far=0.95&ease=0.6', TURNED],
    ['curve=linear&near=3&far=3&fog=000000', {}],
    ['curve=constant&amount=0.3&fog=ffffff', {}],
    ['curve=off', {}],
  ];
  let worst = 0;
  for (const [i, [fog, changes]] of fogs.entries()) {
    const project = { via: BACK_ENDS[i % 2], ...(i % 3 === 1 && { aces: 2 }) };
    const view = { ...VIEW, ...changes };
    const ours = [];
    for (const hex of surfaces) {
      ours.push(await pictureFor(project, `${linkOf(view)}&${fog}&surface=${hex}`));
    }
    const theirs = await call('row', project, view, surfaces, await dropIn());
    const { inner } = await maskOf(view, 1, false);
    const levels = Math.max(
      ...ours.map((picture, k) => largestDifference(picture, decode(view, theirs[k]), inner)),
    );
    assert.ok(levels <= TOLERANCE, `${nameOf(project)}; ${fog}: ${levels}`);
    worst = Math.max(worst, levels);
  }
  t.diagnostic(`at most ${worst}`);
});

for (const via of BACK_ENDS) {
  test(`it fogs each kind of thing, early or late, and follows set and remove: ${via}`, async () => {
    const first = { curve: 'height', density: 0.1, falloff: 0.5, fog: '8090a0' };
    const second = { ...first, density: 0.19, base: -0.5, fog: 'b09480' };
    const changes = { density: 0.19, base: -0.5, color: '#b09480' };
    const kinds = ['lit', 'instanced', 'skinned', 'transparent', 'points', 'sprite', 'additive'];
    const places = kinds.map((kind, i) => ({
      kind,
      early: [1.3 * (i - 3), 1, -4],
      late: [1.3 * (i - 3), -1, -5],
    }));
    await pictureFor({}, `${linkOfSettings(first)}&mix=linear`);
    const result = await call('things', { via }, VIEW, places, await dropIn(), changes, [
      first.fog,
      second.fog,
    ]);
    assert.ok(result.removed === result.before, 'remove() left another picture');

    const eye = [0, 0, 2];
    const pitch = (2 * Math.tan((VIEW.fov * Math.PI) / 360)) / VIEW.height;
    for (const [i, settings] of [first, second].entries()) {
      const [clear, fogged] = [decode(VIEW, result.clear[i]), decode(VIEW, result.fogged[i])];
      const fog = [...Buffer.from(settings.fog, 'hex')];
      assertNear(fogged.at(0, 0), fog, 1, 'the background');
      for (const { kind, early, late } of places) {
        for (const point of [early, late]) {
          const step = pitch * (eye[2] - point[2]);
          const x = Math.floor(VIEW.width / 2 + point[0] / step);
          const y = Math.floor(VIEW.height / 2 - point[1] / step);
          // On a background of the fog's colour, this holds for what is blended with it too.
          const F = amountAt(settings, { eye, forward: [0, 0, -1], point });
          const expected = clear
            .at(x, y)
            .map((level, k) => toLevel((1 - F) * toLight(level) + F * toLight(fog[k])));
          const what = `${kind} at ${point}, fog ${i}`;
          assert.ok(
            Math.abs(expected[0] - clear.at(x, y)[0]) > 4 ||
              Math.abs(expected[2] - clear.at(x, y)[2]) > 4,
            `${what} is not in view`,
          );
          assertNear(fogged.at(x, y), expected, TOLERANCE, what);
        }
      }
    }
  });
}

test("it fogs the project's own sky as the page fogs its own", async (t) => {
  // A camera that looked up would sink into the ground, and the page would lift it out.
  const view = { ...VIEW, fov: 90, yaw: 10, pitch: -3, lift: 150, clipNear: 1, clipFar: 3000 };
  const valley =
    `scene=valley&hour=17.5&fov=${view.fov}&yaw=${view.yaw}&pitch=${view.pitch}` +
    `&lift=${view.lift}&clip-near=${view.clipNear}&clip-far=${view.clipFar}`;
  const clear = await pictureFor({}, `${valley}&curve=off`);
  const amounts = await pictureFor({}, `${valley}&curve=constant&amount=1&sky=clear&view=amount`);
  const all = Array.from({ length: view.width * view.height }, (_, i) => i);
  const open = amidTheirLike(amounts, all, 1).filter((i) => amounts.data[4 * i] === 0);
  assert.ok(open.length > all.length / 3, 'too little sky in view');
  const layer = 'curve=height&density=0.004&falloff=0.01&base=100&fog=d08060';
  let worst = 0;
  for (const [project, fog] of [
    [{ via: 'webgpu' }, `${layer}&glow=0.8&start=50&opacity=0.9&dither=1`],
    [{ via: 'forceWebGL', mesh: true, aces: 1.5 }, layer],
    [{ via: 'webgpu', logarithmic: true, pipeline: true }, 'curve=exp&density=0.0005&fog=d08060'],
    [{ via: 'webgpu', reversed: true }, 'near=100&far=4000&sky=full&fog=d08060'],
    [{ via: 'forceWebGL' }, `${layer}&sky=full&opacity=0.5`],
    [{ via: 'forceWebGL' }, `${layer}&sky=clear`],
  ]) {
    const ours = await pictureFor(project, `${valley}&${fog}`);
    const result = await call('sky', project, view, clear.data.toString('base64'), await dropIn());
    const [before, fogged] = [decode(view, result.before), decode(view, result.fogged)];
    const what = `${nameOf(project)}; ${fog}`;
    const levels = largestDifference(ours, fogged, open);
    assert.ok(levels <= TOLERANCE, `${what}: ${levels}`);
    assert.equal(largestDifference(before, fogged, open) > 20, !fog.includes('clear'), what);
    assert.deepEqual(fogged.at(2, view.height - 3), [0, 0, 0], `${what}: it covers a surface`);
    assert.ok(result.removed === result.before, `${what}: remove() left another picture`);
    worst = Math.max(worst, levels);
  }
  t.diagnostic(`at most ${worst}`);
});

test('raycasts, bounds and other scenes do not notice it', async () => {
  await pictureFor({}, `scene=valley&${MIST}`);
  const { before, after } = await call('bystanders', { via: 'webgpu' }, VIEW, await dropIn());
  assert.notEqual(after.pixels, before.pixels);
  assert.deepEqual(after.others, before.others);
});

test('it says plainly what is wrong', async () => {
  await pictureFor({}, '');
  const code = await dropIn();
  for (const [via, three, changes, message] of [
    ['webgpu', {}, { density: 1 }, /no setting called density/],
    ['webgpu', { REVISION: '170' }, {}, /needs three\.js r\d+ or later/],
    ['canvas', {}, {}, /needs WebGPURenderer/],
  ]) {
    await assert.rejects(call('use', { via }, VIEW, code, three, changes), message);
  }
});

test('the page reported no error meanwhile', () => Promise.all(closers.map((close) => close())));
