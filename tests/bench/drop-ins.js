// Each JavaScript drop-in's frame time, beside its engine's built-in fog.
import { launchEngines } from '../browser/engines/pages.js';
import { middle, ratio, roundsOr, server, spread, table, visit } from './harness.js';

const PROJECTS = {
  'three.js, WebGL': ['three', 'three', 'three-drop-in'],
  'three.js, WebGPU': ['three-webgpu', 'three', 'three-tsl-drop-in', true],
  'three.js, WebGPU on WebGL': ['three-webgpu-webgl', 'three', 'three-tsl-drop-in', true],
  'Babylon, Standard': ['babylon', 'babylon', 'babylon-drop-in'],
  'Babylon, PBR': ['babylon-pbr', 'babylon-pbr', 'babylon-drop-in'],
  PlayCanvas: ['playcanvas', 'playcanvas', 'playcanvas-drop-in'],
};
const VIEW = { width: 1280, height: 720, time: 1.3, scale: 1, clipNear: 0.1, clipFar: 2000 };
// Most of the first picture is background, and most of the second is lit and textured cubes.
const FIELDS_OF_VIEW = { 'the row': 60, 'close up': 10 };

/** Runs in the page. Every engine has Exp2, and the drop-ins get the engine's metric and mix. */
async function exportAll([engine, dropIn, post]) {
  const codeFor = async (target, link) => {
    await foglab.set(link);
    return foglab.export(target).code;
  };
  const metric = engine.startsWith('babylon') ? 'distance' : 'depth';
  const mix = post || ['babylon-pbr', 'playcanvas'].includes(engine) ? 'linear' : 'srgb';
  const fog = `curve=exp2&density=0.12&metric=${metric}&mix=${mix}&background=fog`;
  return {
    'Built-in': await codeFor(engine, `engine=${engine}&post=${+post}&fog-code=built-in&${fog}`),
    'The same fog': await codeFor(dropIn, 'fog-code=drop-in'),
    'Height fog': await codeFor(dropIn, 'curve=height&falloff=0.5'),
    'Height fog, over a background': await codeFor(dropIn, 'background=203040'),
  };
}

export async function timeDropIns() {
  const rows = [];
  let columns;
  for (const [name, [renderer, engine, dropIn, post = false]] of Object.entries(PROJECTS)) {
    const { codes } = await visit('lab/#ui=0&paused=1', async (page) => ({
      codes: await page.evaluate(exportAll, [engine, dropIn, post]),
    }));
    columns = Object.keys(codes).slice(1);
    // A drop-in may patch its engine for good, so the built-in fog has a browser of its own.
    const [plain, patched] = [await launchEngines(server.url), await launchEngines(server.url)];
    try {
      for (const [picture, fov] of Object.entries(FIELDS_OF_VIEW)) {
        const view = { ...VIEW, fov, post, lit: true, surface: 'ffffff' };
        const samples = Object.values(codes).map(() => []);
        for (let round = 0; round < roundsOr(5); round++) {
          for (const [i, code] of Object.values(codes).entries()) {
            const times = await (i === 0 ? plain : patched).time(renderer, view, code);
            samples[i].push({ times });
          }
        }
        const [builtIn, ...others] = samples;
        rows.push([
          `${name}: ${picture}`,
          spread(builtIn, 'times'),
          ...others.map((list) => `${middle(list, 'times')}, ${ratio(list, builtIn, 'times')}`),
        ]);
      }
    } finally {
      await Promise.all([plain.close(), patched.close()]);
    }
  }
  return table(['A frame, ms', 'Built-in', ...columns], ...rows);
}
