// The looks in the panel. tests/unit/looks_test.cpp has what they do to the settings.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertNear, centreOf, openLab, PHONE, SITE } from './lab.js';

/** The mean colour of each quarter of an area of the screen, short of its rounded edge. */
async function quartersOf(lab, area) {
  const { width, height, at } = await lab.screenshot(area);
  const levels = Array.from({ length: 12 }, () => []);
  for (let y = Math.round(height / 10); y < height * 0.9; y++) {
    for (let x = Math.round(width / 10); x < width * 0.9; x++) {
      const quarter = (x < width / 2 ? 0 : 1) + (y < height / 2 ? 0 : 2);
      for (const [i, level] of at(x, y).entries()) levels[quarter * 3 + i].push(level);
    }
  }
  return levels.map((all) => all.reduce((sum, level) => sum + level) / all.length);
}

test('each look shows what its picture promised, also from disk', async (t) => {
  let loaded;
  const lab = await openLab(t, 'paused=1', {
    width: 720,
    height: 720,
    url: pathToFileURL(`${SITE}/index.html`).href,
    prepare: (page) => {
      loaded = page.waitForEvent('requestfinished', (request) => request.url().endsWith('.webp'));
    },
  });
  await loaded;
  await lab.frames(2);
  const looks = Object.entries(await lab.controls()).filter(([name]) => name.startsWith('look='));
  assert.equal(looks.length, 6);
  const promised = [];
  for (const [, box] of looks) {
    promised.push(await quartersOf(lab, { ...box, height: box.height - 20 }));
  }
  await lab.set('ui=0');
  await lab.page.setViewportSize({ width: 212, height: 112 });
  for (const [index, [name]] of looks.entries()) {
    await lab.set(name);
    assertNear(await quartersOf(lab), promised[index], 8, `${name}: run scripts/docs pictures`);
  }
});

test('on a phone a look is one tap, and stays under the finger', async (t) => {
  const lab = await openLab(t, 'paused=1&far=20', { ...PHONE, scale: 0.5 });
  const before = await lab.get();
  await lab.reveal('look=row');
  const box = await lab.control('look=morning');
  await lab.click(centreOf(box));
  const { scene, curve, hour } = await lab.get();
  assert.ok(scene === 'valley' && curve === 'height' && hour < 12);
  assert.match(await lab.status(), /^Morning mist replaced/);
  assert.deepEqual(await lab.control('look=morning'), box);
  await lab.click('undo');
  assert.deepEqual(await lab.get(), before);
});
