// Holds the Godot export and preview to the pixels of a real Godot, in each of its renderers.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { innerPixels, largestDifference } from '../browser/engines/compare.js';
import { openLab } from '../browser/lab.js';
import { CASES } from './godot/cases.js';
import { digestOf } from './godot/digest.js';
import { addDropIn, drawInGodot, RENDERERS } from './godot/godot.js';
import { PREVIEWS } from './godot/previews.js';
import { duskSun, LIT, PROJECTS, toneMapping } from './godot/projects.js';

const SIZE = { width: 320, height: 180 };
const VIEW = { ...SIZE, time: 1.3, fov: 60, clipNear: 0.1, clipFar: 2000, scale: 1 };
const INNER = innerPixels(VIEW);
const SURFACES = ['000000', 'ffffff', 'c04818'];
const RECORDING = new URL('../browser/godot-pixels.csv', import.meta.url);

const OWN = 'metric=distance&mix=linear';
// Tuned in Godot's own terms, so that the stated error is small and hides no fault.
const EXACT = ['near=1.1&far=13', 'curve=exp&density=0.1&background=a06070'];
const FITTED = [
  'near=1.1&far=13',
  `${OWN}&near=1.1&far=13&fog=e0b090`,
  `${OWN}&curve=exp&density=0.1&background=802040`,
  'curve=linear&near=2&far=12&fog=506070',
  'curve=exp2&density=0.15&fog=101828&background=e0c0a0',
  'curve=height&density=0.1&falloff=0.6',
  'curve=constant&amount=0.3',
  'curve=off&fog=e0b090',
  `${OWN}&ease=2.5&opacity=0.7`,
  `${OWN}&curve=exp&density=0.15&start=3&opacity=0.9`,
  `${OWN}&scale=0.01&near=0.011&far=0.13&clip-near=0.001`,
  `${OWN}&scale=30&curve=linear&near=200&far=900`,
  `${OWN}&scale=30&curve=exp2&density=0.002`,
];
const GLOWING = `${OWN}&fog=607090&glow=0.6&hour=18.1`;

const rowLink = (surface) => `scene=row&texture=plain&surface=${surface}&time=${VIEW.time}`;
const colourAt = ({ data }, pixel) => data.toString('hex', pixel * 4, pixel * 4 + 3);

/** Mobile keeps 10 bits of linear light, and Compatibility approximates the sRGB curve. */
function roundingOf(renderer, level) {
  if (renderer === 'forward_plus') return 0;
  return level < 64 ? 7 : 2;
}

/** The largest difference, and the largest that the renderer's own rounding does not explain. */
function compare(renderer, ours, theirs, pixels = INNER) {
  let unexplained = 0;
  for (const at of pixels.flatMap((pixel) => [pixel * 4, pixel * 4 + 1, pixel * 4 + 2])) {
    const [a, b] = [ours.data[at], theirs.data[at]];
    unexplained = Math.max(unexplained, Math.abs(a - b) - roundingOf(renderer, Math.min(a, b)));
  }
  return { largest: largestDifference(ours, theirs, pixels), unexplained };
}

/** Mobile holds AgX's white at 2, and the notes tell the visitor to do the same. */
const onMobile = (lab, { link, picture }) => (link.includes('=agx') ? lab.scene(`${link}&white=2`) : picture);

/** Pixels by what lies there: cubes nearer than `distance`, and all else. Edges are in neither. */
async function splitAt(lab, distance) {
  const edge = `metric=distance&near=${distance}&far=${distance}&fog=ffffff`;
  const { data } = await lab.scene(`${rowLink('000000')}&${edge}`);
  const around = [-SIZE.width, -1, 0, 1, SIZE.width];
  const all = (level) => (pixel) => around.every((to) => data[(pixel + to) * 4] === level);
  return {
    near: INNER.filter(all(0)),
    far: [...Array(SIZE.width * SIZE.height).keys()].filter(all(255)),
  };
}

/** The export of a link as a job, in a project that has the sun which the code asks for. */
async function exportJob(lab, link, project, surface) {
  const whole = `${rowLink(surface)}&${link}`;
  const picture = await lab.scene(whole);
  const settings = await lab.get();
  const isDropIn = settings['fog-code'] === 'drop-in';
  const target = isDropIn ? 'godot-drop-in' : 'godot';
  const { code, error, notes } = await lab.export(target);
  const sun = code.match(/colour (#\w{6}) and energy 1/)?.[1];
  return {
    view: { ...VIEW, surface, scale: +settings.scale, clipNear: +settings['clip-near'] },
    project: project + toneMapping(settings) + (sun ? duskSun(sun) : ''),
    code: isDropIn ? addDropIn(code) : code,
    exported: { link: whole, target, code, error, notes, picture },
  };
}

/** Runs `check(renderer, pictures, expect)`, which returns figures, as a test for each renderer. */
async function inEachRenderer(t, jobs, check) {
  for (const renderer of RENDERERS) {
    await t.test(renderer, async (inner) => {
      const { version, pictures } = await drawInGodot(renderer, jobs);
      const faults = [];
      const figures = await check(renderer, pictures, (ok, fault) => ok || faults.push(fault));
      inner.diagnostic(`Godot ${version}: ${figures}`);
      assert.deepEqual(faults, []);
    });
  }
}

test('the export draws the picture within its error, and leaves no seam', async (t) => {
  const lab = await openLab(t, '', SIZE);
  const { near, far } = await splitAt(lab, 26);
  const cubes = await lab.scene(`${rowLink('000000')}&curve=off&fog=ffffff`);
  assert.ok(far.filter((pixel) => cubes.data[pixel * 4] === 0).length > 20, 'no far cubes');
  const cases = ['none', 'aces'].flatMap((tonemap) =>
    [
      ...Object.keys(PROJECTS).flatMap((name) =>
        EXACT.map((link) => [name, `engine=godot&${link}`]),
      ),
      ...FITTED.map((link) => ['other fog', link]),
      ['a new Environment', GLOWING],
    ].map(([name, link]) => ({ name, link: `${link}&tonemap=${tonemap}`, tonemap })),
  );
  // ACES changes surfaces that have no fog, so the lab is given them as they then show.
  const jobs = SURFACES.map((surface) => ({ view: { ...VIEW, surface }, project: toneMapping({ tonemap: 'aces' }), code: '' }));
  for (const [i, each] of cases.entries()) {
    each.surface = i % SURFACES.length;
    const project = PROJECTS[each.name];
    each.job = jobs.push(await exportJob(lab, each.link, project, SURFACES[each.surface])) - 1;
  }

  await inEachRenderer(t, jobs, async (renderer, pictures, expect) => {
    const worst = { exact: 0, over: -255, background: 0, seam: 0 };
    for (const { name, link, tonemap, surface, job } of cases) {
      const [theirs, { error, notes }] = [pictures[job], jobs[job].exported];
      const isExact = link.startsWith('engine=godot');
      const isMapped = tonemap === 'aces' && !isExact;
      const shown = isMapped ? colourAt(pictures[surface], near[0]) : SURFACES[surface];
      const ours = await lab.scene(`${rowLink(shown)}&${link}`);
      const { largest, unexplained } = compare(renderer, ours, theirs);
      const what = `${link} on ${shown} with ${name}`;
      expect(unexplained <= error, `${what}: ${largest} levels, stated ${error}`);
      worst.over = Math.max(worst.over, largest - error);
      if (isExact) {
        expect(error <= 2, `${what}: stated ${error}`);
        worst.exact = Math.max(worst.exact, largest);
      }
      if (!/cannot reach|one plain colour|glow/.test(notes)) {
        const off = compare(renderer, ours, theirs, [0]);
        expect(off.unexplained <= 2, `${what}: the background is ${off.largest} off`);
        worst.background = Math.max(worst.background, off.largest);
      }
      if (link.includes(EXACT[0])) {
        const background = Buffer.alloc(theirs.data.length, theirs.data.subarray(0, 4));
        const seam = largestDifference({ data: background }, theirs, far);
        expect(seam <= 2, `${what}: a seam of ${seam} levels`);
        worst.seam = Math.max(worst.seam, seam);
      }
    }
    return `${cases.length} exports, ${JSON.stringify(worst)}`;
  });
});

test('the export leaves lit, textured surfaces in front of the fog as they were', async (t) => {
  const lab = await openLab(t, '', SIZE);
  const { near } = await splitAt(lab, 5);
  const names = Object.keys(PROJECTS).filter((name) => name !== 'other fog');
  const links = ['', '&background=802040'].map((more) => `${OWN}&near=5&far=13${more}`);
  const jobs = [];
  for (const name of names) {
    for (const link of links) jobs.push(await exportJob(lab, link, PROJECTS[name] + LIT, 'ffffff'));
    jobs.push({ ...jobs.at(-1), code: '' });
  }

  await inEachRenderer(t, jobs, (renderer, pictures, expect) => {
    // Mobile swaps shaders as they finish compiling, which moves one picture by a step of its buffer.
    const noise = renderer === 'mobile' ? 2 : 0;
    const changes = names.flatMap((name, i) => {
      const [before, ...afters] = pictures.slice(i * 3, i * 3 + 3).reverse();
      expect(new Set(near.map((pixel) => colourAt(before, pixel))).size > 50, `${name} is flat`);
      return afters.map((after) => {
        const change = largestDifference(before, after, near);
        expect(change <= noise, `${name}: changed by ${change} levels`);
        return change;
      });
    });
    return `${near.length} pixels change by at most ${Math.max(...changes)}`;
  });
});

test("an export of a picture with a sky leaves the project's sky alone", async (t) => {
  const lab = await openLab(t, '', SIZE);
  const fog = `${OWN}&curve=smoothstep&near=1&far=6&fog=e0b090&fog-lit=0&glow=0&hour=12`;
  const valley = `scene=valley&${fog}`;
  const flat = await exportJob(lab, valley, PROJECTS['a sky'], '808080');
  const aerial = await exportJob(lab, `${valley}&fog-from=sky`, PROJECTS['a sky'], '808080');
  const bare = { ...flat, code: '', cubes: [] };
  const jobs = [bare, flat, aerial, { ...aerial, project: '' }];

  const { near: cubes, far: sky } = await splitAt(lab, 999);
  const beyond = new Set((await splitAt(lab, 6)).far);
  const hidden = cubes.filter((pixel) => beyond.has(pixel));
  const ours = await lab.scene(`${rowLink('808080')}&${fog}`);
  const horizon = { data: Buffer.alloc(ours.data.length, 'a9cdf2ff', 'hex') };

  await inEachRenderer(t, jobs, (renderer, [before, plain, fromSky, withNoSky], expect) => {
    for (const after of [plain, fromSky]) {
      expect(largestDifference(before, after, sky) === 0, 'the sky changed');
    }
    expect(compare(renderer, ours, plain, cubes).unexplained <= flat.exported.error, 'the cubes differ');
    const isHorizon = (picture) => compare(renderer, horizon, picture, hidden).unexplained <= 1;
    expect(isHorizon(withNoSky), "with no sky, the fog is not the horizon's colour");
    expect(
      isHorizon(fromSky) === (renderer === 'gl_compatibility'),
      "only Compatibility should keep the horizon's colour under a sky",
    );
    return `hidden cubes are up to ${largestDifference(before, fromSky, hidden)} from the sky`;
  });
});

/** About 40 pixels, spread over the cubes' distances and the background. */
async function samplePixels(lab) {
  const ramp = await lab.scene(`${rowLink('000000')}&curve=linear&near=0&far=40&fog=ffffff`);
  const byBand = new Map(INNER.map((pixel) => [ramp.data[pixel * 4] >> 2, pixel]));
  return [...byBand.values(), ...INNER.filter((_, i) => i % 5003 === 0)];
}

async function record(lab, jobs, pictures) {
  const pixels = await samplePixels(lab);
  const places = pixels.map((i) => `${i % SIZE.width} ${Math.floor(i / SIZE.width)}`);
  const rows = jobs.map(({ exported: { link, target, code } }, i) => [
    link,
    target ? `${target} ${digestOf(code)}` : '',
    ...pixels.map((at) => colourAt(pictures[i], at)),
  ]);
  const text = [[`${SIZE.width} ${SIZE.height}`, 'code', ...places], ...rows].join('\n');
  writeFileSync(RECORDING, `${text}\n`);
}

test('the page shows what Godot draws, within 2 levels', async (t) => {
  const lab = await openLab(t, '', SIZE);
  const jobs = [];
  for (const { surface, link, ...job } of PREVIEWS) {
    const whole = `${rowLink(surface)}&${link}`;
    const exported = { link: whole, picture: await lab.scene(whole) };
    jobs.push({ ...job, view: { ...VIEW, surface }, exported, group: 'numbers' });
  }
  for (const { group, link, project, surface } of CASES) {
    jobs.push({ ...(await exportJob(lab, link, PROJECTS[project], surface)), group });
  }

  await inEachRenderer(t, jobs, async (renderer, pictures, expect) => {
    const worst = {};
    for (const [i, { group, exported }] of jobs.entries()) {
      const { link, error = 0 } = exported;
      const ours = renderer === 'mobile' ? await onMobile(lab, exported) : exported.picture;
      const { largest, unexplained } = compare(renderer, ours, pictures[i]);
      expect(unexplained <= 2 && error <= 2, `${group}, ${link}: ${largest} levels, stated ${error}`);
      worst[group] = Math.max(worst[group] ?? 0, largest);
    }
    if (renderer === 'forward_plus' && process.env.RECORD) {
      // With effects, the links and the code are the same again.
      const kept = [...jobs.keys()].filter((i) => !jobs[i].group.endsWith('with glow'));
      await record(lab, kept.map((i) => jobs[i]), kept.map((i) => pictures[i]));
    }
    return `${jobs.length} pictures, ${JSON.stringify(worst)}`;
  });
});
