// Holds the page's previews and exports to the pixels of the real engines, in a table of projects
// that are each set up before the code runs.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { innerPixels, largestDifference } from './engines/compare.js';
import { openEngines } from './engines/harness.js';
import { ENGINES } from './engines/numbers.js';
import { assertNear, openLab } from './lab.js';

const SIZE = { width: 256, height: 144 };
const SURFACES = ['000000', 'ffffff', 'c04818'];
const engines = await openEngines();

const SET_UPS = [
  ['three', 'three', 'three-drop-in', [false, true]],
  ['three', 'three-webgpu', 'three-tsl-drop-in', [true]],
  ['three', 'three-webgpu-webgl', 'three-tsl-drop-in', [true]],
  ['babylon', 'babylon', 'babylon-drop-in', [false, true]],
  ['babylon-pbr', 'babylon-pbr', 'babylon-drop-in', [false, true]],
  ['playcanvas', 'playcanvas', 'playcanvas-drop-in', [false, true]],
].flatMap(([engine, renderer, dropIn, posts]) =>
  posts.map((post) => ({ engine, renderer, dropIn, post })),
);
const PROJECTS = SET_UPS.flatMap((setUp) =>
  ['none', 'aces'].map((tonemap) => ({ ...setUp, tonemap })),
);
const nameOf = ({ renderer, post }) => `${renderer}${post ? ', post-processed' : ''}`;

const [WIDE, NARROW] = [
  { time: 1.3, fov: 60, clipNear: 0.1, clipFar: 2000 },
  { time: 7.9, fov: 48, clipNear: 1, clipFar: 90 },
].map((camera) => {
  const view = { ...SIZE, ...camera, scale: 1 };
  return { view, pixels: innerPixels(view) };
});
// The row from 45 to 1,700 units away.
const LARGE = { view: { ...WIDE.view, scale: 30 }, pixels: WIDE.pixels };
// The first cube, which is nowhere 4 units away.
const NEAREST = innerPixels(WIDE.view, (cube) => cube === 0);

const linkOf = (view) =>
  `scene=row&texture=plain&surface=${view.surface}&time=${view.time}&fov=${view.fov}` +
  `&clip-near=${view.clipNear}&clip-far=${view.clipFar}&scale=${view.scale}` +
  `&post=${Number(view.post)}&tonemap=${view.tonemap}&exposure=${view.exposure ?? 1}`;

/** @param {number} seed */
function randomFog(seed) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  /** @param {number} low @param {number} high */
  const between = (low, high) => Number((low + next() * (high - low)).toFixed(3));
  /** @param {string[]} choices */
  const pick = (...choices) => choices[Math.floor(next() * choices.length)];
  const numbers = () => ({
    near: between(0, 5),
    far: between(7, 25),
    density: between(0.04, 0.25),
    fog: (0x1000000 + Math.floor(next() * 0x1000000)).toString(16).slice(1),
  });
  const link = () =>
    `${textOf(numbers())}&curve=${pick('linear', 'smoothstep', 'exp', 'exp2', 'power')}` +
    `&exponent=${between(0.6, 4)}&metric=${pick('depth', 'distance')}` +
    `&mix=${pick('srgb', 'linear')}`;
  return { numbers, link };
}

/** @param {object} settings */
const textOf = (settings) =>
  Object.entries(settings)
    .map((pair) => pair.join('='))
    .join('&');

const hexAt = ({ data }, pixel) => data.subarray(4 * pixel, 4 * pixel + 3).toString('hex');

async function checkPreviews(lab, { engine, renderer, ...project }, random) {
  let largest = 0;
  const { curves, code } = ENGINES[engine];
  for (const [i, surface] of SURFACES.entries()) {
    const { view: camera, pixels } = i === 1 ? NARROW : WIDE;
    const view = { ...camera, ...project, surface };
    const numbers = { ...random.numbers(), curve: curves[i % curves.length] };
    // Straight to the canvas, no engine tone maps its clear colour.
    const background = project.post ? 'fog' : numbers.fog;
    const link = `${linkOf(view)}&engine=${engine}&${textOf(numbers)}&background=${background}`;
    const theirs = await engines.draw(renderer, view, code(numbers, project));
    const difference = largestDifference(await lab.scene(link), theirs, pixels);
    assert.ok(difference <= 2, `${link}: ${difference} levels`);
    largest = Math.max(largest, difference);
  }
  return largest;
}

async function checkExports(lab, { engine, renderer, ...project }, cases) {
  // The error is about surfaces as they show without fog.
  const shown = { '000000': '000000' };
  const results = [];
  for (const [i, [{ view: camera, pixels }, link]] of cases.entries()) {
    const previewed = link.includes('engine=');
    const result = { link, measured: 0 };
    for (const surface of [SURFACES[0], SURFACES[1 + (i % 2)]]) {
      const view = { ...camera, ...project, surface };
      shown[surface] ??= hexAt(
        await engines.draw(renderer, { ...view, ...WIDE.view }, ''),
        NEAREST[0],
      );
      const ours = await lab.scene(
        `${linkOf({ ...view, surface: previewed ? surface : shown[surface] })}&${link}`,
      );
      const { code, error } = await lab.export(engine);
      const measured = largestDifference(ours, await engines.draw(renderer, view, code), pixels);
      assert.ok(
        measured <= error,
        `${link} on ${surface}: ${measured} levels, stated ${error}\n${code}`,
      );
      Object.assign(result, { error, measured: Math.max(result.measured, measured) });
    }
    results.push(result);
  }
  return results;
}

// All of the large row lies deep in this fog, so the whole picture should be one colour.
async function checkSeam(lab, { engine, renderer, ...project }, link) {
  const view = { ...LARGE.view, ...project, surface: 'ffffff' };
  await lab.scene(`${linkOf(view)}&${link}`);
  const { code } = await lab.export(engine);
  const { data } = await engines.draw(renderer, view, code);
  const seam = data.reduce((most, level, i) => Math.max(most, Math.abs(level - data[i % 4])), 0);
  assert.ok(seam <= 2, `${link}: a seam of ${seam} levels\n${code}`);
  return seam;
}

// With no tone mapper and half the exposure, white light shows as 188, and more light as more.
async function checkNoLightAboveWhite(lab, { engine, renderer, ...project }) {
  const view = { ...LARGE.view, ...project, surface: '000000' };
  await lab.scene(`${linkOf(view)}&fog=ffffff`);
  const { code } = await lab.export(engine);
  const dimmed = { ...view, tonemap: engine.startsWith('babylon') ? 'none' : 'linear' };
  const { data } = await engines.draw(renderer, { ...dimmed, exposure: 0.5 }, code);
  const most = data.reduce((most, level, i) => (i % 4 < 3 ? Math.max(most, level) : most), 0);
  assert.ok(most <= 188, `${most} levels\n${code}`);
}

test('the table of projects', async (all) => {
  const lab = await openLab(all, '', SIZE);
  for (const [seed, project] of PROJECTS.entries()) {
    const { engine, tonemap } = project;
    const name = `${nameOf(project)}${tonemap === 'aces' ? ', ACES' : ''}`;
    await all.test(
      `${name}: previews agree, exports keep their error and leave no seam`,
      async (t) => {
        const random = randomFog(100 + seed);
        const preview = await checkPreviews(lab, project, random);
        const results = await checkExports(lab, project, [
          [WIDE, `engine=${engine}&${textOf(random.numbers())}`],
          [WIDE, 'fog=cce6ff'],
          [NARROW, `${random.link()}&background=802040`],
          [
            LARGE,
            seed % 2 ? 'curve=linear&near=200&far=900&fog=506070' : 'curve=exp2&density=0.002',
          ],
        ]);
        assert.ok(results[0].error <= 2, 'its own numbers');
        const seam = Math.max(
          await checkSeam(lab, project, 'fog=cce6ff'),
          await checkSeam(lab, project, 'fog=5060c0&curve=linear'),
        );
        if (project.post && tonemap === 'aces') await checkNoLightAboveWhite(lab, project);
        const pairs = results.map(({ measured, error }) => `${measured}/${error}`).join(' ');
        t.diagnostic(`preview ${preview}, seam ${seam}, measured/stated ${pairs}`);
      },
    );
  }

  for (const engine of Object.keys(ENGINES)) {
    await all.test(
      `${engine}: exports of fog that it does not have keep their error, and come near it`,
      async () => {
        const random = randomFog(engine.length);
        const results = await checkExports(
          lab,
          { engine, renderer: engine, post: false, tonemap: 'none' },
          [
            [NARROW, 'curve=off'],
            [WIDE, 'curve=constant&amount=0.3'],
            [NARROW, 'curve=height&density=0.1&falloff=0.6'],
            [WIDE, 'stage=vertex&dither=1'],
            [NARROW, 'curve=exp&density=0.2&start=4&opacity=0.8'],
            [WIDE, 'curve=linear&near=-3&far=20&ease=2.5'],
            [WIDE, 'glow=0.8&hour=17.8'],
            [NARROW, random.link()],
            // By Babylon's own metric, so that its worst pixel is not in an empty corner.
            [WIDE, 'metric=distance&curve=linear&mix=linear'],
          ],
        );
        assert.equal(results[0].error, 1);
        assert.ok(results.some(({ measured, error }) => error > 10 && measured >= error - 3));
      },
    );

    await all.test(`${engine}: lit, textured surfaces before the fog do not change`, async () => {
      const view = { ...WIDE.view, post: true, tonemap: 'aces', lit: true, surface: 'ffffff' };
      await lab.scene(`${linkOf(view)}&near=12&far=20`);
      const before = await engines.draw(engine, view, '');
      const after = await engines.draw(engine, view, (await lab.export(engine)).code);
      assert.ok(new Set(NEAREST.map((pixel) => hexAt(before, pixel))).size > 3, 'it is textured');
      assert.equal(largestDifference(before, after, NEAREST), 0);
      assert.ok(largestDifference(before, after, WIDE.pixels) > 50, 'the code ran');
    });
  }
});

// Fogs for the drop-ins, each of which takes another way through their code.
const WHOLE_FOGS = [
  'curve=height&falloff=0.5&base=-0.4&mix=linear',
  'curve=power&exponent=1.6&start=1.5&opacity=0.9&metric=distance&mix=srgb',
  'curve=height&falloff=0.8&start=1&glow=0.7&hour=17.8&mix=srgb',
  'curve=smoothstep&ease=1.8&metric=depth&mix=linear',
  'curve=exp&glow=0.5&hour=17.8&metric=distance&mix=linear',
];

/** How far the page's picture is from what its code draws, with the background. */
async function compareWithCode(lab, { engine, renderer, ...project }, target, fog) {
  const view = { ...WIDE.view, ...project };
  const link = `${linkOf(view)}&engine=${engine}&${fog}`;
  const ours = await lab.scene(link);
  const theirs = await engines.draw(renderer, view, (await lab.export(target)).code);
  return { link, levels: largestDifference(ours, theirs, WIDE.pixels) };
}

test('every tone mapper, at two exposures: the picture is what the code draws', async (all) => {
  const lab = await openLab(all, '', SIZE);
  for (const [seed, { dropIn, ...setUp }] of SET_UPS.entries()) {
    const { curves } = ENGINES[setUp.engine];
    for (const code of ['built-in', 'drop-in']) {
      await all.test(`${nameOf(setUp)}, ${code}`, async (t) => {
        const random = randomFog(200 + seed);
        const results = [];
        for (const [i, tonemap] of (await engines.operators(setUp.renderer)).entries()) {
          const [target, shape] =
            code === 'built-in'
              ? [setUp.engine, `curve=${curves[i % curves.length]}`]
              : [dropIn, WHOLE_FOGS[(seed + i) % WHOLE_FOGS.length]];
          for (const [k, exposure] of [0.4, 2.5].entries()) {
            const project = { ...setUp, tonemap, exposure, surface: SURFACES[(i + k) % 3] };
            const background = (seed + i + k) % 2 ? 'fog' : random.numbers().fog;
            const fog = `${textOf(random.numbers())}&${shape}&background=${background}`;
            results.push(await compareWithCode(lab, project, target, `fog-code=${code}&${fog}`));
          }
        }
        t.diagnostic(`levels: ${results.map(({ levels }) => levels).join(' ')}`);
        const worst = results.reduce((a, b) => (b.levels > a.levels ? b : a));
        assert.ok(worst.levels <= 2, `${worst.link}: ${worst.levels} levels`);
      });
    }
  }
});

test('under a sky, Preview draws what the code does: no fog on the sky', async (t) => {
  const lab = await openLab(t, '', SIZE);
  const link = 'scene=valley&sky=full&curve=exp2&density=0.004';
  const top = (picture) => picture.at(200, 2);
  const [fogged, clear] = [await lab.scene(link), await lab.scene(`${link}&sky=clear`)];
  assert.notDeepEqual(top(fogged), top(clear));
  assert.deepEqual(top(await lab.scene(`${link}&compare=1&right-fit=three`)), top(clear));
});

// The exports are worked out by the same C++ as the probe.
test('the probe agrees with the previews of engines that no test here can run', async (t) => {
  const lab = await openLab(t, '', SIZE);
  const [x, y] = [NEAREST[0] % SIZE.width, Math.floor(NEAREST[0] / SIZE.width)];
  for (const link of ['engine=unity', 'engine=godot&ease=0.7&opacity=0.8&glow=0.3&hour=17.8']) {
    const picture = await lab.scene(
      `texture=plain&surface=c04818&time=1.3&near=0&far=4&tonemap=aces&${link}`,
    );
    const { result } = await lab.page.evaluate((at) => foglab.probe(...at), [x, y]);
    assertNear(picture.at(x, y), result, 1, link);
  }
});

test("Unity's fog is as its shaders have it", async (t) => {
  const lab = await openLab(t, '', SIZE);
  const draw = (link) => lab.scene(`texture=plain&surface=000000&time=1.3&${link}`);
  const between = async (a, b) => largestDifference(await draw(a), await draw(b), WIDE.pixels);
  // Both take 2 to the power of -k z. For Exp, k is density / ln 2, but density / sqrt(ln 2) in URP.
  const [exp, exp2] = ['exp', 'exp2'].map((curve) => `curve=${curve}&density=0.2&engine=unity`);
  const thinner = `${exp}&density=${0.2 * Math.sqrt(Math.LN2)}`;
  assert.ok((await between(`${exp}-urp`, thinner)) <= 1);
  assert.ok((await between(`${exp}-urp`, exp)) > 8);
  assert.equal(await between(`${exp2}-urp`, exp2), 0);

  for (const engine of ['unity', 'unity-urp']) {
    await draw(`engine=${engine}&curve=linear&near=5&far=5`);
    const { code, notes } = await lab.export(engine);
    const [start, end] = [...code.matchAll(/Distance = (.*)f;/g)].map(([, text]) => Number(text));
    assert.ok(end - start > 0.0009, `Unity takes a range of 0.0001 for none\n${code}`);
    assert.equal(/mobile.*each vertex/.test(notes), engine === 'unity', String(notes));
  }
});
