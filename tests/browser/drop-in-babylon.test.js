// Babylon's drop-in, in the real engine.
import { test } from 'node:test';
import { assertNear } from './lab.js';
import { AHEAD, checkDropIn, thingAt } from './projects/checks.js';

test("Babylon's drop-in", async (t) => {
  const { project, tune } = await checkDropIn(t, {
    engine: 'babylon',
    kinds: `lit pbr ground frozen instanced skinned transparent points lines sprite particle
      optedOut custom node`.split(/\s+/),
    variants: [{}, { engine: 'babylon-pbr', pbr: true }],
    tooOld: /needs Babylon 9 or later/,
  });

  await t.test('two scenes of one engine can each have their own', async () => {
    const thing = thingAt(AHEAD, 'lit', 96, 54);
    await project.open(AHEAD);
    await project.call('add', [thing]);
    await project.addFog((await tune('curve=linear&near=1&far=2&fog=2040c0')).code);
    await project.draw('drawOther', thing.point);
    await project.addFog((await tune('curve=exp&density=5&fog=c0a020')).code, 'addFogToOther');
    assertNear((await project.draw('drawOtherAgain')).at(96, 54), [0xc0, 0xa0, 0x20], 0);
    assertNear((await project.draw()).at(96, 54), [0x20, 0x40, 0xc0], 0);
    await project.call('remove');
    assertNear((await project.draw('drawOtherAgain')).at(96, 54), [0xc0, 0xa0, 0x20], 0);
  });
});
