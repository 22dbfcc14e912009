// Safari's engine.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { serve } from '../../scripts/lib/serve.js';
import { screenOf, testEssentials } from '../browser/essentials.js';
import { glbOf, wall } from '../levels/level.js';
import { launchWebKit } from './webkit.js';

const webkit = await launchWebKit();
const server = await serve(fileURLToPath(new URL('../../build/site/', import.meta.url)), 0);
after(() => {
  webkit.close();
  server.close();
});

async function open(t, url, width, height) {
  const page = await webkit.newPage();
  t.diagnostic(`WebKit ${page.version}`);
  t.after(async () => {
    try {
      assert.deepEqual(await page.errors(), []);
      const glError = () => document.querySelector('canvas').getContext('webgl2').getError();
      assert.equal(await page.evaluate(glError), 0, 'a GL error');
    } finally {
      await page.close();
    }
  });
  await page.setViewport({ width, height });
  await page.goto(url);
  await page.evaluate(() => foglab.ready);
  return page;
}

testEssentials(server.url, open);

test('it draws the volumetric valley', async (t) => {
  const page = await open(t, `${server.url}#lesson=shafts&ui=0&paused=1`, 600, 300);
  assert.equal(await page.evaluate(() => document.querySelector('[role=status]').textContent), '');
  assert.ok(new Set((await screenOf(page)).data).size > 100, 'a flat picture');
});

test('it opens a textured Draco level', async (t) => {
  const page = await open(t, `${server.url}#ui=0&paused=1`, 600, 300);
  const load = async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    await foglab.load([new File([bytes], 'wall.glb')]);
    await foglab.set('curve=off');
  };
  await page.evaluate(load, (await glbOf(wall([220, 40, 40]), 'draco')).toString('base64'));
  assert.deepEqual((await screenOf(page)).at(300, 250), [220, 40, 40]);
});
