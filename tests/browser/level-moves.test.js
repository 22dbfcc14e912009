// Getting about in a visitor's level, judged by where its landmarks show.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { glbOf } from '../levels/level.js';
import { assertNear, centreOf, openLab } from './lab.js';
import { landmarks } from './level/exhibits.js';
import { loadLevel } from './level/load.js';

const [RED, GREEN] = [0, 1];
const glb = await glbOf(landmarks());

async function openLevel(t, device = { width: 760, height: 420 }) {
  const lab = await openLab(t, 'paused=1', device);
  await loadLevel(lab, glb);
  await lab.set('curve=off');
  await lab.page.keyboard.press('Escape');
  const start = await lab.page.evaluate(() => foglab.get());
  const area = await lab.control('picture');

  /** Where the middle of the square in one channel's colour is drawn, and how far away it is. */
  async function find(channel) {
    const { data, width } = await lab.picture();
    const found = { x: 0, y: 0, count: 0 };
    for (let i = 0; i < data.length / 4; i++) {
      if (![0, 1, 2].every((k) => data[4 * i + k] === (k === channel ? 255 : 0))) continue;
      found.x += (i % width) + 0.5;
      found.y += Math.floor(i / width) + 0.5;
      found.count++;
    }
    assert.ok(found.count > 0, 'the square is out of view');
    const [x, y] = [found.x / found.count, found.y / found.count];
    return { x, y, ...(await lab.page.evaluate((at) => foglab.probe(...at), [x, y])) };
  }
  const middle = centreOf(area);
  const from = (dx, dy) => ({ x: middle.x + dx, y: middle.y + dy });
  return { ...lab, find, from, middle, goBack: () => lab.set(start) };
}

const assertAt = (found, { x, y }, what) => assertNear([found.x, found.y], [x, y], 2, what);

test('the mouse orbits, pans, moves, and goes to a point', async (t) => {
  const { page, find, from, middle, goBack, drag, frames } = await openLevel(t);
  const { mouse, keyboard } = page;
  const green = await find(GREEN);

  await drag(middle, from(40, 15));
  const circled = await find(RED);
  assertAt(circled, middle, 'what is circled');
  assertNear(circled.distance, 10, 0.05, 'its distance');
  assert.ok((await find(GREEN)).x < green.x - 10, 'what is behind goes the other way');

  for (const [button, key] of [['right'], ['middle'], ['left', 'Shift']]) {
    await goBack();
    if (key) await keyboard.down(key);
    await mouse.move(middle.x, middle.y);
    await mouse.down({ button });
    await mouse.move(middle.x + 60, middle.y - 30, { steps: 3 });
    await mouse.up({ button });
    if (key) await keyboard.up(key);
    const panned = await find(RED);
    assertAt(panned, from(60, -30), `a pan with the ${button} button`);
    assertNear(panned.depth, 10, 0.05, 'its depth');
  }

  await goBack();
  await mouse.move(middle.x, middle.y);
  await mouse.wheel(0, -300);
  await frames(2);
  const closer = await find(RED);
  assertAt(closer, middle, 'after the wheel');
  assert.ok(closer.depth < 9, `${closer.depth}`);

  await goBack();
  await mouse.dblclick(green.x, green.y);
  const reached = await find(GREEN);
  assertAt(reached, middle, 'after a double click');
  assert.ok(reached.distance < green.distance * 0.8, `${reached.distance}`);
  await drag(middle, from(-30, 0));
  assertAt(await find(GREEN), middle, 'it is now what is circled');
});

test('the keys move through the level, and past what was circled', async (t) => {
  const { page, find, middle, goBack } = await openLevel(t);
  const after = async (key) => {
    await goBack();
    await page.keyboard.press(key);
    return find(RED);
  };
  assert.ok((await after('w')).depth < 9.9);
  assert.ok((await after('s')).depth > 10.1);
  assert.ok((await after('a')).x > middle.x + 2);
  assert.ok((await after('d')).x < middle.x - 2);
  assert.ok((await after('q')).y < middle.y - 2);
  assert.ok((await after('e')).y > middle.y + 2);

  await goBack();
  const ahead = () => page.evaluate(({ x, y }) => foglab.probe(x, y).surface, middle);
  for (let i = 0; i < 40 && (await ahead())[RED] > 0; i++) await page.keyboard.press('w');
  assertNear(await ahead(), [0, 0, 255], 0.5, 'the wall behind');
});

test('one finger orbits, and two pan and pinch', async (t) => {
  const phone = { width: 390, height: 700, touch: true };
  const { find, from, middle, goBack, drag } = await openLevel(t, phone);
  const green = await find(GREEN);
  await drag(middle, from(30, 0));
  assertAt(await find(RED), middle, 'what is circled');
  assert.ok((await find(GREEN)).x < green.x - 10, 'what is behind goes the other way');

  await goBack();
  await drag([from(-40, 0), from(40, 0)], [from(10, 30), from(90, 30)], 20);
  assertAt(await find(RED), from(50, 30), 'a pan');

  await goBack();
  await drag([from(-35, 0), from(35, 0)], [from(-70, 0), from(70, 0)]);
  const closer = await find(RED);
  assertAt(closer, middle, 'after a pinch');
  assertNear(closer.depth, 5, 0.2, 'its depth');
});
