// Holds the exports that carry the lab's own shader code to the page's pixels.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { innerPixels, largestDifference } from './engines/compare.js';
import { openEngines } from './engines/harness.js';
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

const SHADER_LINKS = [
  ...Array.from({ length: 3 }, randomFog(7).link),
  'metric=fragcoord&near=0.7&far=0.95',
  'engine=babylon-pbr&curve=linear&dither=1',
  'engine=playcanvas&curve=exp',
  'curve=height&density=0.2&falloff=1.5&base=-0.3&glow=0.9&hour=18',
  'curve=height&density=0.05&falloff=0.4&mix=linear&background=802040',
];

for (const [target, renderers, links] of /** @type {const} */ ([
  ['glsl', ['glsl'], SHADER_LINKS],
  ['three-exact', ['three', 'three-instanced'], [...SHADER_LINKS, 'stage=vertex&near=2&far=3']],
])) {
  test(`the ${target} export agrees within 1 level`, async (t) => {
    for (const result of await measureExports(t, [...links], target, [...renderers])) {
      assert.ok(result.measured <= 1 && result.error <= 2, JSON.stringify(result));
    }
  });
}

test('exports of volumetric fog stay within their error', async (t) => {
  const links = ['noise=0.5', 'shadows=1&anisotropy=0.5&hour=18'].map(
    (extras) => `curve=volumetric&density=0.15&${extras}`,
  );
  for (const { link, measured, error } of await measureExports(t, links, 'glsl', ['glsl'])) {
    assert.ok(measured <= error && error < 255, `${link}: ${measured} levels, stated ${error}`);
  }
});
