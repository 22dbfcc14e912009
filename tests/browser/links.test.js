// Links in the address bar and through window.foglab. tests/unit/link_test.cpp has the grammar.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { largestDifference, openLab, server } from './lab.js';
import { loadLevel } from './level/load.js';

const SMALL = { width: 760, height: 600 };

test('the address follows the settings without filling the history, and reopens them', async (t) => {
  const lab = await openLab(t, '', { ...SMALL, url: `${server.url}?paused=1&far=20` });
  const entries = await lab.page.evaluate(() => history.length);
  await lab.click('metric=distance');
  await lab.slide('near', 0.2);
  await lab.page.waitForURL(/\/#v=1&metric=distance&near=6&far=20&paused=1$/);
  assert.equal(await lab.page.evaluate(() => history.length), entries);
  const picture = await lab.picture('ui=0');
  await lab.page.waitForURL(/ui=0/);
  await lab.page.reload();
  assert.deepEqual((await lab.picture()).data, picture.data);
});

test('editing the address updates the picture', async (t) => {
  const lab = await openLab(t, 'paused=1&far=20', SMALL);
  await lab.page.goto(`${server.url}#paused=1&FOG = %23F00`);
  await lab.page.waitForFunction(() => foglab.get().includes('fog=ff0000'));
  await lab.frames();
  assert.deepEqual((await lab.screenshot()).at(200, 5), [255, 0, 0]);
  assert.equal((await lab.get()).far, '13');
});

test('bad input is named as text, and the rest still applies', async (t) => {
  const lab = await openLab(t, 'paused=1&near=abc&far=20', SMALL);
  assert.match(await lab.status(), /near.*abc/);
  assert.ok(await lab.page.getByRole('status').isVisible());
  const before = await lab.get();
  const messages = await lab.set('<img src=x>=1&density=1e9&fog=&metric=distance');
  assert.equal(messages.length, 3);
  assert.equal(await lab.status(), messages.join(''));
  assert.equal(await lab.page.locator('img').count(), 0);
  assert.deepEqual(await lab.get(), { ...before, density: '100', metric: 'distance' });
  assert.match((await lab.set(`near=2&${'x'.repeat(200000)}`))[0], /8,192/);
  assert.equal((await lab.get()).near, before.near);
});

test('a lesson sets the scene up, except in a link that the page wrote', async (t) => {
  const lab = await openLab(t, 'lesson=ring&far=6&paused=1', SMALL);
  const { scene, near, far } = await lab.get();
  assert.deepEqual([scene, near, far], ['ring', '3.5', '6']);
  await lab.page.goto(`${server.url}#v=1&lesson=ring&paused=1`);
  await lab.page.waitForFunction(() => /scene=row.*lesson=ring/.test(foglab.get()));
});

test('ui=0 leaves the scene alone on the canvas', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SMALL);
  assert.deepEqual(await lab.controls(), {});
  assert.deepEqual((await lab.screenshot()).at(755, 5), [0xcc, 0xe6, 0xff]);
});

// A promise to everyone who has saved a link. Add samples; never redraw them to get green.
test('saved links open whole and give their saved pictures', async (t) => {
  const folder = new URL('saved-links/', import.meta.url);
  const links = JSON.parse(readFileSync(new URL('links.json', folder), 'utf8'));
  for (const [name, link] of Object.entries(links)) {
    const lab = await openLab(t, link, { width: 192, height: 108 });
    const level = new URLSearchParams(link).get('level');
    if (level) {
      // It has no camera, so this also holds the first view that we choose, which links build on.
      assert.ok((await lab.status()).includes(level), name);
      await loadLevel(lab, readFileSync(new URL(level, folder)), level);
      await lab.page.keyboard.press('Escape');
    }
    assert.equal(await lab.status(), '', name);
    const settings = await lab.get();
    for (const [key, value] of new URLSearchParams(link)) {
      if (key !== 'v' && key !== 'look') assert.equal(settings[key], value, `${name}: ${key}`);
    }
    const { data } = await lab.picture('ui=0');
    const saved = PNG.sync.read(readFileSync(new URL(`${name}.png`, folder))).data;
    // Rasterisers differ along edges.
    let differing = 0;
    for (let i = 0; i < data.length; i += 4) {
      if (largestDifference(data.subarray(i, i + 3), saved.subarray(i, i + 3)) > 2) differing++;
    }
    assert.ok(differing < data.length / 4 / 100, `${name}: ${differing} pixels differ`);
  }
});
