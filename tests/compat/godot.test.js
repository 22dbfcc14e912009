// Holds the Godot export and preview to the pixels of a real Godot, in each of its renderers.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { innerPixels, largestDifference } from '../browser/engines/compare.js';
import { assertNear, openLab } from '../browser/lab.js';
import { CASES } from './godot/cases.js';
import { digestOf } from './godot/digest.js';
import { addDropIn, drawInGodot, FOLDER, RENDERERS, runGodot } from './godot/godot.js';
import { PREVIEWS } from './godot/previews.js';
import { duskSun, LIT, PROJECTS, skyShowing, toneMapping } from './godot/projects.js';
import { addBox, DEPTH, KINDS, MIRROR, things, xOf } from './godot/things.js';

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
function roundingOf(renderer, level, isWeakUnderAgx) {
  if (renderer === 'forward_plus') return 0;
  // AgX subtracts the strong channels from the weakest, which magnifies their rounding.
  if (isWeakUnderAgx) return 8;
  return level < 64 ? 7 : 2;
}

/** The largest difference, and the largest that the renderer's own rounding does not explain. */
function compare(renderer, ours, theirs, pixels = INNER, underAgx = false) {
  let [unexplained, where] = [0, ''];
  for (const pixel of pixels) {
    for (let at = pixel * 4; at < pixel * 4 + 3; at++) {
      const [a, b] = [ours.data[at], theirs.data[at]];
      const isWeak = underAgx && 2 * a < Math.max(...ours.data.subarray(pixel * 4, pixel * 4 + 3));
      const off = Math.abs(a - b) - roundingOf(renderer, Math.min(a, b), isWeak);
      if (off <= unexplained) continue;
      [unexplained, where] = [off, `${colourAt(theirs, pixel)} for ${colourAt(ours, pixel)}`];
    }
  }
  return { largest: largestDifference(ours, theirs, pixels), unexplained, where };
}

/** Mobile swaps shaders as they finish compiling, which moves a picture by a step of its buffer. */
const noiseOf = (renderer) => (renderer === 'mobile' ? 2 : 0);

const isAgx = (link) => link.includes('tonemap=agx');

/** Mobile holds AgX's white at 2, and the notes tell the visitor to do the same. */
const onMobile = (lab, { link, picture }) => (isAgx(link) ? lab.scene(`${link}&white=2`) : picture);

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
      assert.ok(faults.length === 0, faults.join('\n'));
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
  const jobs = SURFACES.map((surface) => ({
    view: { ...VIEW, surface },
    project: toneMapping({ tonemap: 'aces' }),
    code: '',
  }));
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
    const changes = names.flatMap((name, i) => {
      const [before, ...afters] = pictures.slice(i * 3, i * 3 + 3).reverse();
      expect(new Set(near.map((pixel) => colourAt(before, pixel))).size > 50, `${name} is flat`);
      return afters.map((after) => {
        const change = largestDifference(before, after, near);
        expect(change <= noiseOf(renderer), `${name}: changed by ${change} levels`);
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
    expect(
      compare(renderer, ours, plain, cubes).unexplained <= flat.exported.error,
      'the cubes differ',
    );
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
      const { largest, unexplained, where } = compare(
        renderer,
        ours,
        pictures[i],
        INNER,
        isAgx(link),
      );
      expect(unexplained <= 2 && error <= 2, `${group}, ${link}: ${where}, stated ${error}`);
      worst[group] = Math.max(worst[group] ?? 0, largest);
    }
    if (renderer === 'forward_plus' && process.env.RECORD) {
      // With effects, the links and the code are the same again.
      const kept = [...jobs.keys()].filter((i) => !jobs[i].group.endsWith('with glow'));
      await record(
        lab,
        kept.map((i) => jobs[i]),
        kept.map((i) => pictures[i]),
      );
    }
    return `${jobs.length} pictures, ${JSON.stringify(worst)}`;
  });
});

const DROP_IN = 'engine=godot&fog-code=drop-in';
const EVERY = [...Array(SIZE.width * SIZE.height).keys()];

test("the drop-in fogs the project's own sky as the page fogs its own", async (t) => {
  const lab = await openLab(t, '', SIZE);
  const valley = `scene=valley&${DROP_IN}&fov=60&pitch=-5&hour=17&fog-lit=0&fog=e0b090&glow=0`;
  // The valley's camera circles a point 32 up from 160 away, and starts tilted by 0.04.
  const pitch = 0.04 - (5 * Math.PI) / 180;
  const eye = [0, 32 - 160 * Math.sin(pitch), 0];
  const project = skyShowing(await lab.scene(`${valley}&curve=off`), pitch);
  const isSky = await lab.page.evaluate(
    (places) => places.map((place) => foglab.probe(...place) === null),
    EVERY.filter((i) => i % 37 === 0).map((i) => [i % SIZE.width, Math.floor(i / SIZE.width) + 2]),
  );
  const sky = EVERY.filter((i) => isSky[i / 37] && i < EVERY.length / 2);
  assert.ok(sky.length > 200, 'too little sky');
  const height = 'curve=height&density=0.01&falloff=0.05&base=30';
  const jobs = [];
  for (const fog of [
    'curve=exp&density=0.003&sky=clear',
    'curve=exp&density=0.001&opacity=0.8&mix=linear',
    'curve=linear&near=0&far=4000&sky=full',
    'fog-code=built-in&curve=exp&density=0.003&sky=clear&sky-affect=0.6',
    height,
    `${height}&start=40&opacity=0.7&glow=0.7&tonemap=filmic&mix=linear`,
  ]) {
    const job = await exportJob(lab, `${valley}&${fog}`, project, '000000');
    jobs.push({ ...job, eye, cubes: [], fog });
  }

  await inEachRenderer(t, jobs, (renderer, pictures, expect) => {
    const levels = jobs.map(({ exported, fog }, i) => {
      const { largest, unexplained, where } = compare(renderer, exported.picture, pictures[i], sky);
      expect(unexplained <= 2, `${fog}: ${where}`);
      return largest;
    });
    return `${sky.length} pixels of sky, at most ${levels} off`;
  });
});

test("the drop-in fogs each kind of thing as Godot's own fog does, live, until it is freed", async (t) => {
  const lab = await openLab(t, '', SIZE);
  const fog = `${OWN}&near=1&far=12&fog=a0c0e0`;
  await lab.scene(fog);
  const scene = things((await lab.export('glsl')).code);
  const ownFog = 'environment.fog_enabled = true\nenvironment.fog_light_color = Color.RED';
  const later = `var thing${addBox(0, 1.5)}\nthing.name = "Later"`;
  // Compatibility blends after tone mapping unless it has glow, which the drop-in turns on.
  const projects = { none: '', agx: PROJECTS.glow };
  const jobs = [];
  for (const [tonemap, effects] of Object.entries(projects)) {
    const link = `${fog}&tonemap=${tonemap}`;
    const ours = await exportJob(lab, `${DROP_IN}&${link}`, ownFog + scene, '000000');
    const theirs = await exportJob(lab, `engine=godot&${link}`, effects + scene, '000000');
    const change = 'fog.far = 9\nfog.color = Color("#e0b090")';
    const same = 'environment.fog_depth_end = 9\nenvironment.fog_light_color = Color("#e0b090")';
    jobs.push(
      {
        ...ours,
        cubes: [],
        code: '',
        next: [ours.code, later, change, '$Later.free()\nfog.free()'],
      },
      { ...theirs, cubes: [], next: [later, same] },
    );
  }
  const pixelsPerUnit = SIZE.height / 2 / Math.tan(Math.PI / 6) / DEPTH;
  const columnOf = (kind) =>
    EVERY.filter(
      (i) => Math.abs((i % SIZE.width) - SIZE.width / 2 - xOf(kind) * pixelsPerUnit) < 15,
    );

  await inEachRenderer(t, jobs, (renderer, pictures, expect) => {
    let worst = 0;
    for (const [i, tonemap] of Object.keys(projects).entries()) {
      const [before, theirs] = pictures.slice(i * 2);
      const [added, withLater, changed, removed] = before.next;
      const background = { data: Buffer.alloc(added.data.length, added.data.subarray(0, 4)) };
      const steps = {
        added: [added, theirs],
        later: [withLater, theirs.next[0]],
        changed: [changed, theirs.next[1]],
      };
      for (const kind of KINDS) {
        const column = columnOf(kind);
        expect(largestDifference(added, background, column) > 15, `no ${kind} thing shows`);
        for (const [step, pair] of Object.entries(steps)) {
          // The cure's numbers are constants.
          if (kind === 'cured' && step === 'changed') continue;
          const { largest, unexplained, where } = compare(renderer, ...pair, column);
          const what = `${kind}, ${step}, under ${tonemap}: ${where}`;
          // The notes say that blended things stay clear.
          expect(kind === 'blended' ? largest > 15 : unexplained <= 2, what);
          if (kind !== 'blended') worst = Math.max(worst, largest);
        }
      }
      expect(largestDifference(added, withLater, EVERY) > 15, 'the later thing does not show');
      expect(largestDifference(withLater, changed, EVERY) > 15, 'the change does not show');
      const left = largestDifference(before, removed, EVERY);
      expect(left <= noiseOf(renderer), `under ${tonemap}, ${left} levels stay after removal`);
    }
    return `at most ${worst} off`;
  });
});

test('the drop-in works with other cameras and viewports, and leaves reflections alone', async (t) => {
  const lab = await openLab(t, '', SIZE);
  const link = `${OWN}&near=3&far=13&tonemap=filmic&exposure=0.7`;
  const projects = {
    'an orthographic camera': 'camera.set_orthogonal(8, 0.1, 100)',
    'a turned camera far from the origin': `
for node in get_parent().get_children():
	if node is Node3D:
		node.transform = Transform3D(Basis(Vector3(0.6, 0.8, 0), 1), Vector3(30000, 0, 0)) * node.transform`,
    "the camera's own Environment": 'camera.environment = environment',
    'resolution scaling': 'get_viewport().scaling_3d_scale = 2.0',
    MSAA: 'get_viewport().msaa_3d = Viewport.MSAA_4X',
    'a paused game': 'process_mode = PROCESS_MODE_DISABLED',
    'a reflection probe': MIRROR,
  };
  const jobs = [];
  for (const [name, project] of Object.entries(projects)) {
    for (const code of ['built-in', 'drop-in']) {
      const isMirror = project === MIRROR;
      // Compatibility tone maps a probe's picture unless it has glow, which the drop-in turns on.
      const whole = project + (isMirror && code === 'built-in' ? PROJECTS.glow : '');
      const job = await exportJob(lab, `engine=godot&fog-code=${code}&${link}`, whole, 'b08060');
      // A probe spreads its work over many frames.
      jobs.push({
        ...job,
        name,
        next: Array(isMirror ? 20 : 1).fill(''),
        ...(isMirror && { cubes: [] }),
      });
    }
  }
  const middle = EVERY.filter(
    (i) => Math.hypot((i % SIZE.width) - SIZE.width / 2, i / SIZE.width - SIZE.height / 2) < 10,
  );

  await inEachRenderer(t, jobs, (renderer, pictures, expect) => {
    const levels = Object.entries(projects).map(([name, project], i) => {
      const [theirs, ours] = pictures.slice(i * 2).map(({ next }) => next.at(-1));
      const pixels = project === MIRROR ? middle : name.includes('ortho') ? EVERY : INNER;
      const { largest, unexplained, where } = compare(renderer, theirs, ours, pixels);
      expect(unexplained <= 2, `${name}: ${where}`);
      if (project === MIRROR) {
        const [red, , blue] = ours.data.subarray(middle[0] * 4);
        expect(red > blue + 30, 'the ball does not mirror the box');
      }
      return largest;
    });
    return `at most ${levels} off`;
  });
});

test('the drop-in shows in the editor, and follows a change there', async (t) => {
  const lab = await openLab(t, '', SIZE);
  await lab.scene(`${DROP_IN}&curve=constant&amount=1&ease=2&fog=c04080`);
  const folder = `${FOLDER}-editor`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/fog.gd`, (await lab.export('godot-drop-in')).code);
  const files = ['editor.gd', 'editor.tscn'];
  const { stdout } = await runGodot('gl_compatibility', ['--editor', files[1]], files, folder);
  const [fogged, changed, freed] = [...stdout.matchAll(/shows (\w{6})/g)].map(([, hex]) => [
    ...Buffer.from(hex, 'hex'),
  ]);
  assertNear(fogged, [0xc0, 0x40, 0x80], 2, 'with the fog');
  assertNear(changed, [0x20, 0xc0, 0x40], 2, 'after the change');
  assertNear(freed, [77, 77, 77], 2, "without it, the project's clear colour");
});
