// What the drop-ins for Babylon and PlayCanvas must both do, in the real engine.
import assert from 'node:assert/strict';
import { innerPixels, largestDifference } from '../engines/compare.js';
import { EYE } from '../engines/row.js';
import { assertNear, largestDifference as largestOfAll, openLab } from '../lab.js';
import { amountAt, linkOf } from '../reference.js';
import { openProject } from './harness.js';

const SIZE = { width: 192, height: 108 };
const TIME = 1.3;
const ROW = innerPixels({ ...SIZE, time: TIME, fov: 60, clipFar: 2000 });
export const AHEAD = { ...SIZE, eye: EYE, yaw: 0, pitch: 0 };
const ASKEW = { ...SIZE, eye: [30, 1.5, -20], yaw: 0.7, pitch: -0.15 };
const PROJECTS = [
  { post: 0, tonemap: 'none' },
  { post: 1, tonemap: 'aces', exposure: 1.6 },
  { post: 0, tonemap: 'aces', exposure: 0.7 },
];
const FOGS = [
  'curve=smoothstep&fog=b09480',
  'curve=linear&metric=distance&near=2&far=20&ease=2.2&mix=linear&background=802040',
  'curve=exp&density=0.2&start=3&opacity=0.8&glow=0.9&hour=17.8&fog=405070',
  'curve=exp2&metric=distance&mix=linear&dither=1&fog=302820',
  'curve=power&exponent=3.5&density=0.12&background=204060&dither=1',
  'curve=linear&metric=fragcoord&near=0.95&far=0.995',
  'curve=constant&amount=0.4&mix=linear&glow=0.5&background=204060',
  'curve=off&background=802040',
  'curve=height&density=0.15&falloff=1.5&base=-0.3&background=3060c0&start=2&opacity=0.9',
  'curve=height&density=0.1&falloff=0.6&mix=linear&glow=0.7&hour=18&fog=8090a0',
];
// The kinds of thing that fog must leave as they are.
const UNFOGGED = ['optedOut', 'custom', 'node'];

/** A direction in the world, from one as a camera sees it. */
function turned({ yaw, pitch }, [x, y, z]) {
  const [up, back] = [
    y * Math.cos(pitch) - z * Math.sin(pitch),
    y * Math.sin(pitch) + z * Math.cos(pitch),
  ];
  return [x * Math.cos(yaw) + back * Math.sin(yaw), up, back * Math.cos(yaw) - x * Math.sin(yaw)];
}

/** A thing at a depth of 6, in the middle of a pixel. */
export function thingAt(camera, kind, x, y) {
  const step = (12 * Math.tan(Math.PI / 6)) / SIZE.height;
  const inView = [(x + 0.5 - SIZE.width / 2) * step, (SIZE.height / 2 - y - 0.5) * step, -6];
  return { kind, x, y, point: turned(camera, inView).map((way, i) => camera.eye[i] + way) };
}

/** One of each kind, in the upper half of the picture or the lower. */
const shelf = (kinds, half) =>
  kinds.map((kind, i) =>
    thingAt(ASKEW, kind, 12 + 24 * (i % 8), 14 + 54 * half + 26 * Math.floor(i / 8)),
  );

const mix = (a, b, share) => a.map((level, i) => level + (b[i] - level) * share);
const bytesOf = (hex) => [...Buffer.from(hex, 'hex')];

/**
 * @param {import('node:test').TestContext} all
 * @param {{engine: string, kinds: string[], variants: object[], tooOld: RegExp}} subject
 *   Each variant is a way to set up the project, which may name another `engine` of the page.
 */
export async function checkDropIn(all, { engine, kinds, variants, tooOld }) {
  const lab = await openLab(all, '', SIZE);
  /** The page's picture of a fog in a project, and the code for it. */
  async function tune(link, { post = 0, tonemap = 'none', exposure = 1, ...project } = {}) {
    const setUp = linkOf({ engine: project.engine ?? engine, post, tonemap, exposure });
    const picture = await lab.scene(`${setUp}&fog-code=drop-in&${link}`);
    return { picture, code: (await lab.export(`${engine}-drop-in`)).code };
  }
  const project = await openProject(engine, (await tune('glow=1', PROJECTS[2])).code);

  await all.test('every curve, metric, shaping, glow and mix is as on the page', async (t) => {
    let worst = 0;
    for (const [i, fog] of FOGS.entries()) {
      // The canvas and post-processing for each fog, with the variants in turn.
      for (const [k, setUp] of [PROJECTS[i % 2 ? 0 : 2], PROJECTS[1]].entries()) {
        const given = { ...AHEAD, ...setUp, ...variants[((i >> 1) + k) % variants.length] };
        const surface = ['c04818', '101010', 'f0f0f0'][(i + k) % 3];
        const link = `texture=plain&surface=${surface}&time=${TIME}&${fog}`;
        const { picture, code } = await tune(link, given);
        await project.open(given);
        await project.call('addRow', TIME, surface);
        // The picture has no sky, so the fog must take this one's place.
        if (k === 0) await project.call('setSky', [255, 0, 255]);
        await project.addFog(code);
        const difference = largestDifference(picture, await project.draw(), ROW);
        assert.ok(difference <= 2, `${link} in ${JSON.stringify(given)}: ${difference} levels`);
        worst = Math.max(worst, difference);
      }
    }
    t.diagnostic(`worst ${worst}`);
  });

  const [early, late] = [shelf(kinds, 0), shelf(kinds, 1)];
  /** Holds each thing to its unfogged colour, mixed by the reference's amount. */
  function assertFogged(clear, picture, fog, left = 0) {
    const colour = bytesOf(fog.fog);
    const view = { eye: ASKEW.eye, forward: turned(ASKEW, [0, 0, -1]) };
    for (const thing of [...early, ...late]) {
      const shown = clear.at(left + thing.x, thing.y);
      assert.ok(shown[0] > 40, `${thing.kind} is not in the picture`);
      const amount = UNFOGGED.includes(thing.kind) ? 0 : amountAt(fog, { ...view, ...thing });
      // Without fog, the background is black.
      const alpha = thing.kind === 'transparent' ? 0.5 : 1;
      const own = shown.map((level) => level / alpha);
      const expected = mix(colour, mix(own, colour, amount), alpha);
      const what = `${thing.kind}, added ${early.includes(thing) ? 'before' : 'after'}`;
      assertNear(picture.at(left + thing.x, thing.y), expected, 2, what);
    }
    assertNear(picture.at(left, 0), colour, 1, 'the background');
  }

  for (const [name, setUp, fog, changes] of [
    [
      'height fog',
      {},
      { curve: 'height', density: 0.1, falloff: 0.3, base: 0.5, fog: '60a0e0' },
      { density: 0.19, base: -1 },
    ],
    [
      'fog by depth, in half of the canvas',
      { inRightHalf: true, leftHanded: true },
      { curve: 'linear', near: 2, far: 12, fog: '60a0e0' },
      { far: 8 },
    ],
  ]) {
    await all.test(
      `${name} reaches each kind of thing, follows set, and goes with remove`,
      async () => {
        const left = setUp.inRightHalf ? SIZE.width : 0;
        const { code } = await tune(linkOf(fog));
        await project.open({ ...ASKEW, ...setUp });
        await project.call('add', [...early, ...late]);
        const clear = await project.draw();

        await project.open({ ...ASKEW, ...setUp });
        await project.call('add', early);
        await project.draw();
        await project.addFog(code);
        await project.draw();
        await project.call('add', late);
        assertFogged(clear, await project.draw(), fog, left);

        await project.call('set', { ...changes, color: '#b09480' });
        const changed = { ...fog, ...changes, fog: 'b09480' };
        assertFogged(clear, await project.draw('drawAtOnce'), changed, left);
        await assert.rejects(project.call('set', { glow: 1 }), /no setting called glow/);
        await assert.rejects(project.call('set', { color: 'white' }), /color as '#rrggbb'/);
        await assert.rejects(project.addFog(code), /Remove the last fog/);

        await project.call('remove');
        assert.equal(largestOfAll((await project.draw()).data, clear.data), 0);
      },
    );
  }

  await all.test("it takes over from the engine's fog, and leaves that to others", async () => {
    const things = early.filter(({ kind }) => !UNFOGGED.includes(kind));
    const setUp = PROJECTS[1];
    await project.open({ ...ASKEW, ...setUp });
    await project.call('add', things);
    await project.call('setSky', [255, 0, 255]);
    await project.call('setBuiltInFog');
    const builtIn = await project.draw();
    const other = await project.draw('drawOther', early[0].point);

    const { picture, code } = await tune('curve=linear&near=1&far=2&fog=806050', setUp);
    await project.addFog(code);
    const hidden = await project.draw();
    for (const { kind, x, y } of things) assertNear(hidden.at(x, y), picture.at(0, 0), 2, kind);
    const otherNow = await project.draw('drawOther', early[0].point);
    assert.equal(largestOfAll(otherNow.data, other.data), 0);

    await project.call('remove');
    assert.equal(largestOfAll((await project.draw()).data, builtIn.data), 0);
  });

  await all.test("the project's skybox is fogged as the page's sky is, and stays", async (t) => {
    // The valley's own viewpoint, turned, tilted and moved over the lake.
    const aim = { yaw: (20 * Math.PI) / 180, pitch: 0.04 + (10 * Math.PI) / 180 };
    const eye = turned(aim, [0, 0, 40]).map((way, i) => way + [0, 152, 0][i]);
    const camera = { ...SIZE, ...aim, eye };
    const valley = 'scene=valley&quality=low&yaw=20&pitch=10&zoom=4&lift=120&hour=16&fog=e08060';
    const height = 'curve=height&density=0.006&falloff=0.01&start=20&glow=0.8';
    const points = [
      [20, 6],
      [100, 20],
      [170, 32],
    ];
    const glass = thingAt(camera, 'transparent', 60, 14);
    const { picture: bare } = await tune(`${valley}&curve=off`);
    let worst = 0;
    for (const [i, [fog, setUp]] of [
      [height, PROJECTS[0]],
      [height, PROJECTS[1]],
      [`${height}&mix=linear`, PROJECTS[2]],
      ['curve=linear&near=20&far=3000&sky=horizon', PROJECTS[0]],
      ['curve=exp&start=20&density=0.0004&sky=full', PROJECTS[1]],
      [`${height}&sky=clear`, PROJECTS[0]],
    ].entries()) {
      const given = { ...camera, ...setUp, ...variants[i % variants.length] };
      const { picture, code } = await tune(`${valley}&${fog}`, given);
      await project.open(given);
      await project.call('add', [thingAt(camera, 'lit', 140, 14), glass]);
      await project.call('setSky', bare.at(...points[0]));
      const before = await project.draw();
      await project.addFog(code);
      const fogged = await project.draw();
      // It is nearer than the fog, so the backdrop must not cover it.
      assertNear(fogged.at(140, 14), before.at(140, 14), 1, 'a surface');
      if (i === 0) {
        // Half of what shows through the glass is the fogged sky.
        const [sky, was] = [picture.at(glass.x, glass.y), bare.at(glass.x, glass.y)];
        await project.call('setSky', was);
        const through = (await project.draw()).at(glass.x, glass.y);
        const own = before.at(glass.x, glass.y).map((it, c) => 2 * it - bare.at(...points[0])[c]);
        assertNear(through, mix(own, sky, 0.5), 2, 'glass');
      }
      for (const point of points.toReversed()) {
        await project.call('setSky', bare.at(...point));
        const level = (await project.draw()).at(...point);
        assertNear(
          level,
          picture.at(...point),
          2,
          `${fog} in ${JSON.stringify(setUp)} at ${point}`,
        );
        worst = Math.max(worst, largestOfAll(level, picture.at(...point)));
      }
      const isFogged = largestOfAll(fogged.at(...points[2]), before.at(...points[2])) > 10;
      assert.equal(isFogged, !fog.includes('sky=clear'), fog);
      await project.call('remove');
      assert.equal(largestOfAll((await project.draw()).data, before.data), 0);
    }
    t.diagnostic(`worst ${worst}`);
  });

  await all.test('a version that is too old gets a plain message', async () => {
    await assert.rejects(project.addFog((await tune('')).code, 'addFogInOld'), tooOld);
  });
  return { project, tune };
}
