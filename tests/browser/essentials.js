// The main path and the tutorial's pixels, for each browser but Chromium, which runs everything.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { PNG } from 'pngjs';

export async function screenOf(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const { width, data } = PNG.sync.read(Buffer.from(await page.screenshot()));
  return { data, at: (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)] };
}

const settingsOf = async (page) =>
  Object.fromEntries(new URLSearchParams(await page.evaluate(() => foglab.get())));

async function pointOn(page, name, share = 0.5) {
  const { x, y, width, height } = await page.evaluate((key) => foglab.controls()[key], name);
  return [Math.round(x + width * share), Math.round(y + height / 2)];
}

async function drag({ mouse }, from, to) {
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to, { steps: 4 });
  await mouse.up();
}

/** `open(t, url, width, height)` resolves to a page like Puppeteer's, once it has drawn. */
export function testEssentials(url, open) {
  test('the main path works by mouse and keyboard', async (t) => {
    const page = await open(t, url, 1100, 720);
    const click = async (name) => page.mouse.click(...(await pointOn(page, name)));
    await page.waitForFunction(() => new URLSearchParams(foglab.get()).get('time') > 0);
    await click('paused');
    const clear = await screenOf(page);
    assert.deepEqual(clear.at(2, 2), [0xcc, 0xe6, 0xff]);

    await drag(page, await pointOn(page, 'far'), await pointOn(page, 'far', 0.15));
    assert.ok((await settingsOf(page)).far < 8);
    const scenePixels = ({ at }) => Array.from({ length: 700 }, (_, x) => at(x, 360));
    assert.notDeepEqual(scenePixels(await screenOf(page)), scenePixels(clear));

    await click('scene=ring');
    await click('metric=distance');
    await click('near:value');
    await page.keyboard.type('2,5\n');
    await drag(page, [300, 300], [360, 300]);
    await page.mouse.wheel({ deltaY: 100 });
    const fovBefore = (await settingsOf(page)).fov;
    await page.mouse.wheel({ deltaY: 100 });
    await page.waitForFunction(
      (fov) => new URLSearchParams(foglab.get()).get('fov') > Number(fov),
      {},
      fovBefore,
    );
    const tuned = await settingsOf(page);
    assert.deepEqual(
      [tuned.scene, tuned.metric, tuned.near, tuned.paused],
      ['ring', 'distance', '2.5', '1'],
    );
    assert.notEqual(tuned.yaw, '0');

    await page.waitForFunction(
      () =>
        /yaw=/.test(location.hash) && location.hash.includes(foglab.get().match(/fov=[^&]*/)[0]),
    );
    await page.reload();
    await page.evaluate(() => foglab.ready);
    assert.deepEqual(await settingsOf(page), tuned);

    await click('section=export');
    await click('copy-code');
    await page.waitForFunction(
      () => document.querySelector('[role=status]').textContent === 'Code copied.',
    );
    await page.keyboard.press('n');
    await page.waitForFunction(() =>
      document.querySelector('#lesson').textContent.includes('Fog is a mix'),
    );
  });

  test("the tutorial's pixels match to within 2 levels", async (t) => {
    const [, ...rows] = readFileSync(new URL('tutorial-pixels.csv', import.meta.url), 'utf8')
      .trim()
      .split('\n');
    const page = await open(t, `${url}#view=amount&ui=0&paused=1`, 800, 450);
    const defaults = await page.evaluate(() => foglab.get());
    const screens = new Map();
    let largest = 0;
    for (const row of rows) {
      const [link, width, height, x, y, amount] = row.split(',');
      assert.deepEqual([width, height], ['800', '450']);
      if (!screens.has(link)) {
        assert.deepEqual(
          await page.evaluate((text) => foglab.set(text), `${defaults}&${link}`),
          [],
        );
        screens.set(link, await screenOf(page));
      }
      const [level] = screens.get(link).at(Number(x), Number(y));
      assert.ok(Math.abs(level - amount) <= 2, `${row}: got ${level}`);
      largest = Math.max(largest, Math.abs(level - amount));
    }
    t.diagnostic(`${rows.length} pixels, at most ${largest} off`);
  });
}
