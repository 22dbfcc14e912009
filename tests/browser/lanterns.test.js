// Blended sprites under fog.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { largestDifference, openLab } from './lab.js';

const SIZE = { width: 320, height: 180 };
const LANTERNS = 'scene=lanterns&hour=19&fov=50';

test('under even fog, glows and smoke fade exactly as the picture behind them does', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const clear = await lab.scene(`${LANTERNS}&curve=off`);
  const fog = [0x30, 0x50, 0x70];
  const misses = async (link) => {
    const { data } = await lab.scene(
      `${LANTERNS}&curve=constant&amount=0.6&fog=305070&sky=full&${link}`,
    );
    // Where added light has passed white, the clear picture no longer says how much there was.
    return Array.from(data, (level, i) =>
      i % 4 === 3 || clear.data[i] > 200
        ? 0
        : Math.abs(level - (0.4 * clear.data[i] + 0.6 * fog[i % 4])),
    );
  };
  // Each layer of sprites rounds to 8 bits again.
  const cured = await misses('');
  t.diagnostic(`off by ${cured.reduce((a, b) => Math.max(a, b))}`);
  assert.ok(cured.filter((miss) => miss > 3).length < 50);
  assert.ok((await misses('sprite-fog=surface')).filter((miss) => miss > 25).length > 10000);
});

test('opaque fog leaves nothing of a sprite, whatever the curve', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  for (const curve of [
    'curve=linear&near=0&far=0&stage=vertex',
    'curve=volumetric&density=100&falloff=0',
  ]) {
    const { data } = await lab.scene(`${LANTERNS}&${curve}&fog=305070&sky=full`);
    assert.ok(
      data.every((level, i) => Math.abs(level - [0x30, 0x50, 0x70, 255][i % 4]) <= 1),
      curve,
    );
  }
});

test('the scene is a function of the time alone', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SIZE);
  const at = async (time) => (await lab.scene(`${LANTERNS}&far=60&time=${time}`)).data;
  const first = await at(3);
  assert.ok(largestDifference(first, await at(-999999.5)) > 10);
  await lab.scene('scene=valley');
  assert.deepEqual(await at(3), first);
});
