// A seeded run of random input. MONKEY_SEED picks another run.
import assert from 'node:assert/strict';
import test from 'node:test';
import { openLab } from './lab.js';
import { CHOICES } from './settings-page.js';

const STEPS = 2000;
const SEED = Number(process.env.MONKEY_SEED ?? 1);
const SIZES = [
  [320, 480],
  [360, 640],
  [699, 240],
  [700, 420],
  [720, 300],
  [1260, 560],
  [740, 900],
  [200, 90],
  [1, 1],
  [900, 2],
];
const KEYS = [
  ...'12345679dgnbr+-x',
  ...['Space', 'Enter', 'Escape', 'Tab', 'Shift+Tab', 'Backspace', 'PageUp', 'PageDown'],
  ...['Control+z', 'Control+z', 'Control+y'],
  ...['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'],
];
const ODD_VALUES = [
  '0',
  '1',
  '-1',
  '0,5',
  '3',
  '40',
  '1e-30',
  '1e30',
  '-1e30',
  'NaN',
  '',
  '%',
  '#f80',
  'é霧',
  '<b>',
];

let state = SEED;
function random() {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return state / 2 ** 32;
}
const pick = (items) => items[Math.floor(random() * items.length)];

// Runs in the page. The test owns the frames and their clock, so that a slow machine draws the
// same ones as a fast machine, and no more than the steps ask for.
function holdAnimationFrames() {
  const callbacks = [];
  let now = 0;
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => callbacks.push(callback);
  window.tick = () => {
    now += 50;
    for (const callback of callbacks.splice(0)) callback(now);
  };
}

test(`${STEPS} random steps from seed ${SEED} leave a page that answers`, async (t) => {
  const lab = await openLab(t, '', {
    width: 360,
    height: 640,
    scale: 0.5,
    init: holdAnimationFrames,
  });
  const { page } = lab;
  const { mouse, keyboard } = page;
  page.on('filechooser', () => {});
  page.on('popup', (popup) => popup.close());
  const choices = Object.entries(CHOICES).filter(([key]) => key !== 'ui');
  const touched = new Set();
  let controls = await lab.controls();

  const anywhere = () => [
    random() * page.viewportSize().width,
    random() * page.viewportSize().height,
  ];
  function target() {
    // The ring's labels are no controls, and their names change with their numbers.
    const names = Object.keys(controls).filter((name) => !name.startsWith('cube='));
    if (names.length === 0 || random() < 0.2) return anywhere();
    const untouched = names.filter((name) => !touched.has(name));
    const name = pick(untouched.length > 0 && random() < 0.5 ? untouched : names);
    const { x, y, width, height } = controls[name];
    touched.add(name);
    return [x + random() * width, y + random() * height];
  }
  function link() {
    const pairs = Array.from({ length: 1 + random() * 4 }, () => {
      const [key, values] = pick(choices);
      return `${key}=${pick(values.length > 0 && random() < 0.9 ? values : ODD_VALUES)}`;
    });
    return `${pairs.join('&')}&ui=${random() < 0.05 ? 0 : 1}`;
  }

  const devtools = await page.context().newCDPSession(page);
  const sendMouse = (type, [x, y], button = 'left') =>
    devtools.send('Input.dispatchMouseEvent', { type, x, y, button, clickCount: 1 });

  const actions = {
    click: () => mouse.click(...target(), { button: random() < 0.05 ? 'middle' : 'left' }),
    // Sent together, because Chromium holds a lone move back until its next frame.
    drag() {
      const from = target();
      const to = anywhere().map((position) => position * 1.4 - 40);
      return Promise.all([
        sendMouse('mousePressed', from),
        sendMouse('mouseMoved', to),
        random() < 0.1 && keyboard.press(pick(KEYS)),
        sendMouse('mouseReleased', to),
      ]);
    },
    wheel() {
      const [clientX, clientY] = target();
      const event = { clientX, clientY, deltaY: pick([-400, -120, 120, 120, 240]) };
      return page.evaluate(
        (init) => document.querySelector('canvas').dispatchEvent(new WheelEvent('wheel', init)),
        event,
      );
    },
    key: () => keyboard.press(pick(KEYS)),
    async type() {
      await keyboard.insertText(pick(ODD_VALUES));
      await keyboard.press('Enter');
    },
    resize() {
      const [width, height] = pick(SIZES.slice(0, random() < 0.8 ? 7 : undefined));
      return page.setViewportSize({ width, height });
    },
    set: () => page.evaluate((text) => Promise.all([foglab.set(text), tick()]), link()),
    address: () =>
      page.evaluate((text) => {
        location.hash = text;
      }, link()),
  };
  const weights = {
    click: 40,
    drag: 12,
    wheel: 8,
    key: 22,
    type: 3,
    resize: 4,
    set: 6,
    address: 5,
  };
  const bag = Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name));

  for (let step = 0; step < STEPS; step++) {
    const action = pick(bag);
    await actions[action]();
    const seen = await page.evaluate(() => {
      tick();
      // It would take every click until an Escape came.
      document.querySelector('dialog').close();
      const said =
        document.querySelector('#alert').textContent +
        document.querySelector('#status').textContent;
      return { controls: foglab.controls(), link: foglab.get(), said };
    });
    const where = `step ${step}, ${action}: ${seen.link}`;
    assert.doesNotMatch(seen.link, /=-?(nan|inf)/i, where);
    assert.doesNotMatch(seen.said, /stopped|shader|context/, where);
    controls = seen.controls;
  }
  t.diagnostic(`aimed at ${touched.size} different controls`);
  assert.ok(touched.size > 100, `only ${touched.size} controls were reached`);

  await page.setViewportSize({ width: 720, height: 420 });
  await page.evaluate(async () => {
    document.querySelector('canvas').focus();
    const opened = new Promise((resolve) => addEventListener('hashchange', resolve));
    location.hash = 'paused=1&fog=ff0000';
    await opened;
  });
  await keyboard.press('Escape');
  await page.waitForFunction(() => tick() ?? foglab.controls().picture.width === 360, null, {
    polling: 20,
  });
  await lab.control('section=fog').then((tab) => mouse.click(tab.x + 8, tab.y + 8));
  await mouse.wheel(0, -10_000);
  await page.waitForFunction(() => tick() ?? foglab.controls()['metric=distance'], null, {
    polling: 20,
  });
  const { x, y } = await lab.control('metric=distance');
  await mouse.click(x + 8, y + 8);
  assert.equal((await lab.get()).metric, 'distance');
  assert.deepEqual((await lab.picture()).at(1, 1), [255, 0, 0]);
});
