// Times a real mouse's moves until their pixels are finished.
import assert from 'node:assert/strict';

const MOVES = 6;
const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/** Does each action in one scene, and returns the times of its moves in ms. */
export async function timeHand(page, { link, slider, plays }) {
  const { mouse } = page;
  const at = async (name) => centreOf((await page.evaluate(() => foglab.controls()))[name]);
  const set = (text) => page.evaluate((value) => meter.show(value), text);
  const click = async (name) => {
    const { x, y } = await at(name);
    await mouse.click(x, y);
    await set('');
  };
  async function time(type, move) {
    const times = [];
    for (let i = 0; i < MOVES; i++) {
      await page.evaluate((name) => meter.awaitEvent(name), type);
      await move(i);
      const { latency, drew } = await page.evaluate(() => meter.response);
      assert.ok(drew, `${link}: a ${type} drew nothing`);
      times.push(latency);
    }
    return times;
  }
  async function hover() {
    const buttons = [await at('section=plot'), await at('reset')];
    return time('pointermove', (i) => mouse.move(buttons[i % 2].x, buttons[i % 2].y));
  }
  async function drag({ x, y }) {
    await mouse.move(x, y);
    await mouse.down();
    const times = await time('pointermove', (i) => mouse.move(x + 4 * (i + 1), y));
    await mouse.up();
    await set('');
    return times;
  }

  await set(`${link}&paused=1`);
  await click('section=fog');
  const found = { hover: await hover(), slider: await drag(await at(slider)) };
  found.camera = await drag({ x: 200, y: 300 });
  found.firstMove = [found.camera[0]];
  // At the full height everything fits.
  const size = page.viewportSize();
  await page.setViewportSize({ ...size, height: 480 });
  await page.waitForFunction(() => document.querySelector('canvas').height === 480);
  await click('lessons');
  await mouse.move((await at('lessons')).x - 100, 300);
  await mouse.wheel(0, -5000);
  await set('');
  found.scroll = await time('wheel', (i) => mouse.wheel(0, i % 2 ? -40 : 40));
  await page.keyboard.press('Escape');
  await page.setViewportSize(size);
  if (plays) {
    await set('paused=0');
    // A scene that is too slow stops within a few frames, and is timed as Play then runs it.
    const hasStopped = () => page.getByText('too slow to play').count();
    do {
      if (await hasStopped()) await click('paused');
      await page.evaluate(() => meter.run(600));
      found.playing = [(await page.evaluate(() => meter.run(600))).frameTime];
      found.playingHover = await hover();
    } while (await hasStopped());
  }
  return found;
}
