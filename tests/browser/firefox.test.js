// A second browser.
import assert from 'node:assert/strict';
import test, { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { serve } from '../../scripts/lib/serve.js';
import { glbOf, wall } from '../levels/level.js';
import { screenOf, testEssentials } from './essentials.js';
import { launchFirefox } from './firefox.js';

const SITE = new URL('../../build/site/', import.meta.url);
const server = await serve(fileURLToPath(SITE), 0);
const firefox = await launchFirefox().catch((error) => {
  server.close();
  throw error;
});
after(() => firefox.close().finally(server.close));

async function open(t, url, width, height) {
  const page = await firefox.browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  t.after(async () => {
    const glError = await page.$eval('canvas', (canvas) => canvas.getContext('webgl2').getError());
    await page.close();
    assert.deepEqual(errors, []);
    assert.equal(glError, 0, 'a GL error');
  });
  await page.setViewport({ width, height });
  await page.goto(url);
  await page.evaluate(() => foglab.ready);
  return page;
}

testEssentials(server.url, open);

test('from disk it draws the volumetric valley and takes an image', async (t) => {
  const page = await open(t, `${SITE}index.html#lesson=shafts&ui=0&paused=1`, 500, 300);
  assert.equal(await page.$eval('[role=status]', (status) => status.textContent), '');
  assert.ok(new Set((await screenOf(page)).data).size > 100, 'a flat picture');
  await (await page.$('#file')).uploadFile(
    fileURLToPath(new URL('../images/colour/rgb.png', import.meta.url)),
  );
  await page.waitForFunction(() => foglab.get().includes('&texture=own'));
});

test('from disk it opens a textured Draco level', async (t) => {
  const page = await open(t, `${SITE}index.html#ui=0&paused=1`, 500, 300);
  await page.evaluate(
    async (bytes) => {
      await foglab.load([new File([Uint8Array.from(bytes)], 'wall.glb')]);
      await foglab.set('curve=off');
    },
    [...(await glbOf(wall([220, 40, 40]), 'draco'))],
  );
  assert.deepEqual((await screenOf(page)).at(250, 250), [220, 40, 40]);
});

// Playwright keeps every tab of Chromium visible, so only here can a tab really hide.
test('a hidden tab answers, and plays on when it is shown again', async (t) => {
  const page = await open(t, `${server.url}#ui=0`, 500, 300);
  const cover = await firefox.browser.newPage();
  await cover.bringToFront();
  await page.waitForFunction(() => document.hidden, { polling: 50 });
  assert.deepEqual(await page.evaluate(() => foglab.set('fog=00ff00&time=5')), []);
  await cover.close();
  await page.bringToFront();
  await page.waitForFunction(() => new URLSearchParams(foglab.get()).get('time') > 5);
  assert.deepEqual((await screenOf(page)).at(498, 1), [0, 255, 0]);
});

test('the middle button pastes into the box for fog, and not into the scene', {
  skip: process.platform !== 'linux',
}, async (t) => {
  const page = await open(t, `${server.url}#paused=1`, 760, 600);
  const click = async (name, button = 'left') => {
    const { x, y, width, height } = await page.evaluate((key) => foglab.controls()[key], name);
    await page.mouse.click(x + width / 2, y + height / 2, { button });
  };
  const isImported = () => page.evaluate(() => foglab.get().includes('&density=0.015&'));
  await click('section=export');
  await page.waitForSelector('#paste', { visible: true });
  await page.type('#paste', 'new THREE.FogExp2(0xaabbcc, 0.015)');
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await page.keyboard.press('Backspace');
  await click('picture');
  await click('picture', 'middle');
  assert.equal(await isImported(), false);
  await click('paste', 'middle');
  assert.equal(await isImported(), true);
});
