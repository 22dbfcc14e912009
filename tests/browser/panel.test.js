// The panel, its toolbar and its cards, on every kind of screen.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, centreOf, openLab, PHONE } from './lab.js';

const SMALL = { width: 760, height: 600 };
const overlap = (a, b) =>
  a.x < b.x + b.width - 1 &&
  b.x < a.x + a.width - 1 &&
  a.y < b.y + b.height - 1 &&
  b.y < a.y + a.height - 1;

for (const size of [
  { width: 1366, height: 650 },
  { width: 375, height: 812, touch: true },
]) {
  test(`at ${size.width}×${size.height} the first screen holds the main path, which stays put`, async (t) => {
    const lab = await openLab(t, 'paused=1', size);
    const places = async () => {
      const controls = await lab.controls();
      return ['near', 'far', 'density', 'fog', 'background'].map((name) => controls[name]);
    };
    const first = await places();
    for (const { y, height } of first) assert.ok(y + height <= size.height);
    const controls = await lab.controls();
    for (const name of ['start', 'ease', 'opacity', 'scale', 'plot', 'map'])
      assert.ok(!controls[name], name);

    // A dimmed slider has none of the accent's red along its track.
    const isDimmed = async (name) => {
      const { x, y, height } = await lab.control(name);
      return (await lab.screenshot()).at(Math.round(x + 6), Math.floor(y + height / 2))[0] < 128;
    };
    assert.deepEqual([await isDimmed('far'), await isDimmed('density')], [false, true]);
    await lab.slide('density', 0.7);
    assert.equal((await lab.get()).curve, 'exp2');
    assert.deepEqual([await isDimmed('far'), await isDimmed('density')], [true, false]);
    assert.deepEqual(await places(), first);
    await lab.slide('far', 0.7);
    assert.equal((await lab.get()).curve, 'smoothstep');
  });
}

test('one drag reaches black, grey, white or a hue', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const colourAt = async (share) => {
    await lab.slide('fog', share);
    return (await lab.get()).fog;
  };
  assert.equal(await colourAt(0), '000000');
  assert.match(await colourAt(0.12), /^([78].)\1\1$/);
  assert.equal(await colourAt(0.27), 'ffffff');
  assert.match(await colourAt(0.548), /^c.ffc.$/, 'a green as pale as the blue was');
});

test('a click outside a menu or the picker also does what it was aimed at', async (t) => {
  for (const device of [SMALL, PHONE]) {
    const lab = await openLab(t, 'paused=1', device);
    await lab.click('curve=more', 'scene=cube');
    assert.equal((await lab.get()).scene, 'cube');
    assert.ok(!(await lab.controls())['curve=off']);
    await lab.click('fog:swatch', 'section=plot');
    const controls = await lab.controls();
    assert.ok(controls.plot && !controls['fog:shade']);
    await lab.click('scene=more', 'scene=more');
    assert.ok(!(await lab.controls())['scene=field'], 'its own button closes it');
    await lab.click('scene=more');
    await lab.drag({ x: 30, y: 300 }, { x: 90, y: 300 });
    assert.ok((await lab.get()).yaw < -10);
  }
});

test('cards lie over the picture, side by side, with the sliders still in view', async (t) => {
  for (const [device, expected] of [
    [{}, ['plot', 'map', 'probe']],
    [PHONE, ['map', 'probe']],
  ]) {
    const lab = await openLab(t, 'paused=1', device);
    await lab.click('section=plot', 'section=map', 'section=probe');
    const controls = await lab.controls();
    const cards = ['plot', 'map', 'probe'].filter((name) => controls[name]);
    assert.deepEqual(cards, expected);
    for (const name of cards) {
      const { x, width } = controls[name];
      assert.ok(x >= 0 && x + width <= controls.picture.width, name);
      assert.deepEqual(
        cards.filter((other) => overlap(controls[name], controls[other])),
        [name],
      );
    }
    assert.ok(controls.near && controls.density);
    await lab.click('section=map');
    assert.ok(!(await lab.controls()).map);
  }
});

test("the plot's handles set start and opacity", async (t) => {
  const lab = await openLab(t, 'paused=1&curve=exp');
  await lab.click('section=plot');
  const [origin, corner] = [
    centreOf(await lab.control('start:handle')),
    centreOf(await lab.control('opacity:handle')),
  ];
  await lab.drag(origin, { x: origin.x + (corner.x - origin.x) / 5, y: origin.y });
  await lab.drag(corner, { x: corner.x, y: corner.y + (origin.y - corner.y) / 4 });
  const { start, opacity } = await lab.get();
  assertNear([start / 30, opacity], [0.2, 0.75], 0.011, 'start and opacity');
});

test("Compare's third and fourth panes come when asked for", async (t) => {
  const lab = await openLab(t, 'paused=1', { width: 760, height: 760 });
  await lab.click('compare');
  await lab.reveal('add-pane');
  assert.ok(!Object.keys(await lab.controls()).some((name) => name.startsWith('third')));
  await lab.click('add-pane', 'third-curve=smoothstep', 'add-pane');
  const four = await lab.get();
  assert.deepEqual([four['third-curve'], four['fourth-curve']], ['smoothstep', 'exp2']);
  await lab.click('remove-pane', 'remove-pane');
  assert.equal((await lab.get())['third-curve'], 'same');
});

test('numbers that miss the scene are pointed out, and one click fits the world to them', async (t) => {
  const lab = await openLab(t, 'paused=1&time=1', { width: 1160, height: 420 });
  assert.ok(!(await lab.controls())['fit-world']);
  await lab.type('far', '900');
  await lab.type('near', '200');
  await lab.click('fit-world');
  const { near, far, scale } = await lab.get();
  assert.ok(near === '200' && far === '900' && scale > 30);
  assert.ok(!(await lab.controls())['fit-world']);
  const amounts = await lab.picture('view=amount');
  const greys = new Set(Array.from({ length: 800 }, (_, x) => amounts.at(x, 210)[0] >> 5));
  assert.ok(greys.size >= 6, 'the fade is in view');
});

test('a larger world offers to take the fog along, which keeps the picture', async (t) => {
  const lab = await openLab(t, 'paused=1&time=1', SMALL);
  const amounts = async () => {
    const probes = await lab.page.evaluate(() => [90, 220, 300].map((x) => foglab.probe(x, 300)));
    return probes.map(({ amount }) => amount);
  };
  const before = await amounts();
  await lab.click('section=light');
  await lab.type('scale', '20');
  assert.equal((await lab.get()).far, '13');
  await lab.click('fit-fog');
  const { scale, far } = await lab.get();
  assert.deepEqual([scale, far], ['20', '260']);
  assertNear(await amounts(), before, 0.001, 'F');
});

test('typing straight after a click on a swatch sets the colour', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await lab.click('fog:swatch');
  await lab.page.keyboard.type('b8c4cc\n');
  const { fog, scene } = await lab.get();
  assert.deepEqual([fog, scene], ['b8c4cc', 'row']);
});

test('a portrait tablet stacks, and a large screen grows the panel and its text', async (t) => {
  const tablet = await openLab(t, 'paused=1', {
    width: 820,
    height: 1180,
    touch: true,
    scale: 0.5,
  });
  const stacked = await tablet.controls();
  assert.ok(stacked.picture.width === 820 && stacked.near.y > stacked.picture.height);
  await tablet.page.locator('#widgets [type=text]').first().waitFor({ state: 'attached' });
  const sizes = await tablet.page.$$eval('[type=text], select, textarea', (all) =>
    all.map((one) => Number.parseFloat(getComputedStyle(one).fontSize)),
  );
  assert.ok(sizes.length >= 5 && Math.min(...sizes) >= 16, 'iOS zooms in on less');

  const large = await openLab(t, 'paused=1&lesson=depth', {
    width: 2560,
    height: 1440,
    scale: 0.25,
  });
  const grown = await large.controls();
  assert.ok(grown.picture.width === 2560 - 540 && grown.far.height === 42);
  assert.equal(
    await large.page.$eval('#lesson-text', (text) => getComputedStyle(text).fontSize),
    '21px',
  );
  await large.slide('far', 0.2);
  assertNear(Number((await large.get()).far), 6, 0.2, 'far');
});

test('turning a phone frames the ring again, until the visitor sets the view', async (t) => {
  const lab = await openLab(t, 'paused=1', { width: 844, height: 390, touch: true });
  const turn = async (width, height) => {
    await lab.page.setViewportSize({ width, height });
    await lab.page.waitForFunction(
      (wide) => document.querySelector('canvas').width === wide,
      width,
    );
    return Object.keys(await lab.controls()).filter((name) => name.startsWith('cube=')).length;
  };
  await lab.click('scene=ring');
  const { fov } = await lab.get();
  assert.deepEqual([await turn(390, 844), await turn(844, 390)], [3, 3]);
  assert.equal((await lab.get()).fov, fov);
  await lab.page.keyboard.press('+');
  const own = (await lab.get()).fov;
  await turn(390, 844);
  assert.equal((await lab.get()).fov, own);
});

test('a flick goes on scrolling after the finger lifts, and a finger that rested does not', async (t) => {
  const lab = await openLab(t, 'paused=1&curve=volumetric&scene=cube&compare=1', {
    ...PHONE,
    scale: 0.25,
  });
  const devtools = await lab.page.context().newCDPSession(lab.page);
  // The events carry their own times, so the machine's speed plays no part.
  async function swipe(restSeconds) {
    const end = Date.now() / 1000;
    const send = (type, y, before) =>
      devtools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: y ? [{ x: 60, y }] : [],
        timestamp: end - before,
      });
    await lab.page.keyboard.press('PageUp');
    const from = (await lab.control('background')).y;
    await send('touchStart', 800, restSeconds + 0.06);
    for (const step of [1, 2, 3])
      await send('touchMove', 800 - 8 * step, restSeconds + 0.06 - 0.02 * step);
    await send('touchEnd', 0, 0);
    await lab.frames(30);
    return from - (await lab.control('background')).y;
  }
  assert.equal(await swipe(0.3), 24);
  assert.ok((await swipe(0)) > 48);
});

test('at 200% zoom on a laptop, the main path shows without scrolling', async (t) => {
  const lab = await openLab(t, 'paused=1', { width: 640, height: 360 });
  const names = 'scene=row scene=ring metric=distance near far density fog background'.split(' ');
  for (const name of names) {
    const { y, height } = await lab.control(name);
    assert.ok(y + height <= 360, name);
  }
});

test('under the light of the lanterns, the swatch is the fog that shows', async (t) => {
  const link = 'paused=1&scene=lanterns&hour=19&fog-lit=1&near=0&far=0.1';
  const lab = await openLab(t, link, { width: 640, height: 360 });
  const { x, y } = await lab.control('fog:swatch');
  const screen = await lab.screenshot();
  assertNear(screen.at(Math.round(x) + 5, Math.round(y) + 12), screen.at(150, 280), 1);
  assert.notDeepEqual(screen.at(150, 280), [0xcc, 0xe6, 0xff]);
});
