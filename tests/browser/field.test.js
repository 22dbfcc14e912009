import assert from 'node:assert/strict';
import { test } from 'node:test';
import { largestDifference, openLab } from './lab.js';

const SIZE = { width: 320, height: 180 };
const FIELD = 'scene=field&count=5000&near=3&far=30&density=0.2&exponent=3&falloff=0.05&base=2';

async function assertCullingIsUnseen(lab, link) {
  const all = await lab.scene(`${FIELD}&${link}&cull=0`);
  assert.equal((await lab.stats()).cubes, 5000);
  const culled = await lab.scene(`${FIELD}&${link}&cull=1`);
  assert.ok(largestDifference(all.data, culled.data) <= 1, link);
  return (await lab.stats()).cubes;
}

test('culling changes no pixel by more than a level, for every curve and metric', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const inView = await assertCullingIsUnseen(lab, 'curve=off');
  assert.ok(inView < 3000, 'the frustum alone should cull most');
  const metrics = [
    'metric=depth',
    'metric=distance',
    'metric=fragcoord&clip-near=2&near=0.5&far=0.93&density=7.5',
  ];
  const cases = ['linear', 'smoothstep', 'exp', 'exp2', 'power'].flatMap((curve) =>
    metrics.map((metric) => `curve=${curve}&${metric}`),
  );
  cases.push(
    'curve=height',
    'curve=volumetric',
    'curve=exp2&mix=linear&fog=000&texture=plain&surface=fff',
    'engine=babylon-pbr',
    'engine=playcanvas',
    'glow=1&hour=18&dither=1',
    'view=amount&background=f00',
  );
  for (const link of cases) {
    const drawn = await assertCullingIsUnseen(lab, link);
    assert.ok(drawn < inView * 0.6, `${link} still draws ${drawn} of ${inView}`);
  }
});

test('where fog hides nothing, the frustum alone culls', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const inView = await assertCullingIsUnseen(lab, 'curve=off');
  for (const link of [
    'background=f00',
    'curve=constant',
    'curve=height&density=0.001&falloff=1',
    'stage=vertex',
    'compare=1&right-curve=off',
  ]) {
    assert.equal(await assertCullingIsUnseen(lab, link), inView, link);
  }
  await assertCullingIsUnseen(
    lab,
    'curve=volumetric&density=0.03&shadows=1&noise=0.5&hour=17.5&yaw=120',
  );
  await assertCullingIsUnseen(lab, 'time=77&pitch=-40&fov=120&lift=12');
});

test('a million cubes draw no more than ten thousand do, in a small heap', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  await lab.scene(`${FIELD}&count=1000000`);
  const { cubes, heapSize, limited } = await lab.stats();
  assert.ok(cubes > 100 && cubes < 1000 && !limited, `${cubes} cubes`);
  assert.ok(heapSize <= 128 << 20);
});

test('a request that would stall is limited, and the panel still answers', async (t) => {
  const lab = await openLab(t, `${FIELD}&count=2000000&cull=0&paused=1`, {
    width: 720,
    height: 560,
  });
  const { cubes, limited } = await lab.stats();
  assert.ok(limited && cubes <= 20000);
  assert.match(await lab.status(), /nearest 20,000 cubes.*count: /, 'both messages');
  await lab.click('cull');
  assert.equal((await lab.stats()).limited, false);
  assert.doesNotMatch(await lab.status(), /nearest/);
});
