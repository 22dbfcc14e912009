// Holds the page's previews and exports to the pixels of the real engines.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { innerPixels, largestDifference } from './engines/compare.js';
import { openEngines } from './engines/harness.js';
import { ENGINES } from './engines/numbers.js';
import { browser, openLab } from './lab.js';

const SIZE = { width: 320, height: 180 };
const SURFACES = ['000000', 'ffffff', 'c04818'];
const engines = openEngines(browser);

const VIEWS = [
  { time: 1.3, fov: 60, clipNear: 0.1, clipFar: 2000 },
  { time: 7.9, fov: 48, clipNear: 1, clipFar: 90 },
].map((camera) => {
  const view = { ...SIZE, ...camera, surface: SURFACES[0] };
  return { view, pixels: innerPixels(view) };
});

/** @param {import('./engines/row.js').View} view */
const linkOf = (view) =>
  `scene=row&texture=plain&surface=${view.surface}&time=${view.time}&fov=${view.fov}` +
  `&clip-near=${view.clipNear}&clip-far=${view.clipFar}`;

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

/**
 * Exports each link, runs the code, and measures it against the lab on every surface.
 * @param {import('node:test').TestContext} t @param {string[]} links @param {string} target
 * @param {import('./engines/harness.js').Renderer[]} renderers taken in turn
 */
async function measureExports(t, links, target, renderers) {
  const lab = await openLab(t, '', SIZE);
  const results = [];
  for (const [i, link] of links.entries()) {
    const { view, pixels } = VIEWS[i % VIEWS.length];
    const result = { link, error: 0, measured: 0 };
    for (const [k, surface] of SURFACES.entries()) {
      const ours = await lab.scene(`${linkOf({ ...view, surface })}&${link}`);
      const { code, error } = await lab.export(target);
      const theirs = await engines.draw(
        renderers[k % renderers.length],
        { ...view, surface },
        code,
      );
      result.error = error;
      result.measured = Math.max(result.measured, largestDifference(ours, theirs, pixels));
    }
    results.push(result);
  }
  t.diagnostic(`measured/stated: ${results.map((r) => `${r.measured}/${r.error}`).join(' ')}`);
  return results;
}

test('previews agree with the engines within 2 levels', async (t) => {
  const lab = await openLab(t, '', SIZE);
  const random = randomFog(1);
  for (const { name, curves, code } of ENGINES) {
    let largest = 0;
    for (const curve of curves) {
      for (const [i, surface] of SURFACES.entries()) {
        const { view, pixels } = VIEWS[i % VIEWS.length];
        const numbers = { ...random.numbers(), curve };
        const link = `${linkOf({ ...view, surface })}&engine=${name}&${textOf(numbers)}`;
        const theirs = await engines.draw(name, { ...view, surface }, code(numbers));
        const difference = largestDifference(await lab.scene(link), theirs, pixels);
        assert.ok(difference <= 2, `${link}: ${difference} levels`);
        largest = Math.max(largest, difference);
      }
    }
    t.diagnostic(`${name}: at most ${largest}`);
  }
});

for (const [seed, { name }] of ENGINES.entries()) {
  test(`the ${name} export stays within its error, and comes near it`, async (t) => {
    const random = randomFog(100 + seed);
    const exact = [`engine=${name}&${textOf(random.numbers())}`, 'curve=off'];
    const links = [
      ...exact,
      ...Array.from({ length: 4 }, random.link),
      'curve=constant&amount=0.3',
      'curve=height&density=0.1&falloff=0.6',
      'stage=vertex&dither=1&background=802040',
    ];
    const results = await measureExports(t, links, name, [name]);
    for (const { link, measured, error } of results) {
      assert.ok(measured <= error + 2, `${link}: ${measured} levels, stated ${error}`);
      if (exact.includes(link)) assert.ok(error <= 2, `${link}: stated ${error}`);
    }
    assert.ok(results.some(({ measured, error }) => error > 10 && measured >= error - 3));
  });
}
