// The page as someone meets it who uses a keyboard or a screen reader.
import assert from 'node:assert/strict';
import test from 'node:test';
import axe from 'axe-core';
import { assertNear, largestDifference, openLab, PHONE } from './lab.js';

const SMALL = { width: 720, height: 400 };

async function assertNoViolation({ page }, state) {
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => axe.run());
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
  assert.deepEqual(found, [], state);
  assert.ok(passes.length > 5, state);
}

const focused = ({ page }) =>
  page.evaluate(() => {
    const { dataset, id, tagName, textContent } = document.activeElement;
    return tagName === 'BODY' ? 'nothing' : dataset.name || id || textContent;
  });

async function tabTo(lab, name, key = 'Tab') {
  for (let presses = 0; presses < 60; presses++) {
    await lab.page.keyboard.press(key);
    if ((await focused(lab)) === name) return;
  }
  assert.fail(`${key} never reaches ${name}`);
}

async function typeInto(lab, name, text) {
  await tabTo(lab, `${name}:value`);
  await lab.page.keyboard.type(text);
  await lab.page.keyboard.press('Enter');
}

async function press(lab, name, ...keys) {
  await tabTo(lab, name);
  for (const key of keys) await lab.page.keyboard.press(key);
}

test('axe-core finds no violation', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await press(lab, 'fog:swatch', 'Enter');
  await assertNoViolation(lab, 'the colour picker');
  await lab.page.keyboard.press('Escape');
  await lab.set('lesson=ring&compare=1&near=abc');
  await assertNoViolation(lab, 'a lesson and a message');
  await lab.click('section=export');
  await assertNoViolation(lab, 'the code and the paste box');
  await lab.page.getByRole('button', { name: 'Read all' }).press('Enter');
  assert.ok(await lab.page.getByRole('dialog').isVisible());
  await assertNoViolation(lab, 'the dialog');
  await lab.page.keyboard.press('Escape');
  await lab.set('ui=0');
  await assertNoViolation(lab, 'ui=0');
});

test('axe-core finds no violation in the alert of a failed start', async (t) => {
  const lab = await openLab(t, '', { ...SMALL, init: 'delete window.WebAssembly', ready: false });
  await lab.page.getByRole('alert').waitFor();
  await assertNoViolation(lab, 'the alert');
});

test('the main path works by keyboard alone', async (t) => {
  const context = { permissions: ['clipboard-read', 'clipboard-write'] };
  const lab = await openLab(t, 'paused=1', { ...SMALL, context });
  const { keyboard } = lab.page;
  await press(lab, 'scene=row', 'ArrowRight');
  await press(lab, 'metric=depth', 'ArrowRight');
  await typeInto(lab, 'near', '2,5');
  await typeInto(lab, 'far', '6');
  await keyboard.press('ArrowUp');
  await press(lab, 'fog:swatch', 'Space');
  await keyboard.type('#f00\n');
  await keyboard.press('Escape');
  assert.equal(await focused(lab), 'fog:swatch');
  const { scene, metric, near, far, fog } = await lab.get();
  assert.deepEqual([scene, metric, near, fog], ['ring', 'distance', '2.5', 'ff0000']);
  assert.ok(far > 6 && far < 7, far);
  await lab.frames();
  assert.deepEqual((await lab.screenshot()).at(5, 5), [255, 0, 0]);

  await tabTo(lab, 'section=export', 'Shift+Tab');
  await keyboard.press('Enter');
  await press(lab, 'export-why', 'Enter');
  assert.match(
    await lab.page.getByRole('dialog', { name: 'Why' }).ariaSnapshot(),
    /A pixel differs/,
  );
  await keyboard.press('Escape');
  assert.equal(await focused(lab), 'export-why');
  const { code } = await lab.export('glsl');
  const copied = async (what) => {
    await lab.page.getByText(`${what} copied`).waitFor();
    return lab.page.evaluate(() => navigator.clipboard.readText());
  };
  await press(lab, 'copy-code', 'Enter');
  assert.equal(await copied('Code'), code);
  await press(lab, 'show-code', 'Enter');
  assert.equal(await lab.page.getByRole('dialog').getByRole('textbox').inputValue(), code);
  await keyboard.press('Escape');
  assert.equal(await focused(lab), 'show-code');
  await tabTo(lab, 'section=share', 'Shift+Tab');
  for (const key of ['Enter', 'ArrowUp', 'ArrowDown', 'Enter']) await keyboard.press(key);
  assert.match(await copied('Link'), /#v=1&scene=ring&.*fog=ff0000/);
  assert.equal(await focused(lab), 'section=share');

  await tabTo(lab, 'paste');
  await keyboard.type('new THREE.FogExp2(0xaabbcc, 0.015)');
  await keyboard.press('Tab');
  await lab.page.waitForFunction(() => foglab.get().includes('&density=0.015&'));
  await lab.page.locator('[aria-live]', { hasText: 'Looks the same' }).waitFor();
});

test('keys move the sliders, the colours, the split and the probe', async (t) => {
  const lab = await openLab(t, 'paused=1&scene=cube&compare=1&split=0.5&fog=000000', SMALL);
  const { keyboard } = lab.page;
  await press(lab, 'split:handle', 'End', 'Home', 'Control+z');
  assert.equal((await lab.get()).split, '1');
  await press(lab, 'section=probe', 'Enter');
  await tabTo(lab, 'probe:point', 'Shift+Tab');
  const reading = () => lab.page.locator('[aria-live][data-name=probe]').textContent();
  const { width, height } = await lab.control('picture');
  await keyboard.press('ArrowLeft');
  await keyboard.press('ArrowDown');
  const { depth } = await lab.page.evaluate(
    ([x, y]) => foglab.probe(x, y),
    [0.49 * width, 0.51 * height],
  );
  assertNear(Number((await reading()).match(/^Depth (\S+) Distance/)[1]), depth, 0.001, 'depth');
  await keyboard.press('Home');
  assert.doesNotMatch(await reading(), /Depth/);

  await press(lab, 'near', 'Home');
  assert.equal((await lab.get()).near, '0');
  await press(lab, 'fog', 'PageUp', 'PageUp', 'PageUp');
  assert.equal((await lab.get()).fog, 'ffffff');
  await keyboard.press('ArrowRight');
  assert.match((await lab.get()).fog, /^ff(?!ff)(..)\1$/, 'the first hue is red');
  await press(lab, 'fog:swatch', 'Enter', 'End');
  assert.equal((await lab.get()).fog, 'ff0000');
});

test('lessons are in the DOM, and are taken by keyboard', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await press(lab, 'lessons', 'Enter');
  await press(lab, 'lesson=background', 'Enter');
  await lab.page.locator('#lesson-next:focus').waitFor();
  const lesson = lab.page.locator('#lesson');
  await tabTo(lab, 'lesson-show-code', 'Shift+Tab');
  await lab.page.keyboard.press('Enter');
  await tabTo(lab, 'lesson-next');
  assert.match(
    await lesson.ariaSnapshot(),
    /The background must match.*Fog only recolours.*mixFog/s,
  );
  await lab.page.keyboard.press('Enter');
  assert.match(await lesson.ariaSnapshot(), /Depth has a flaw.*checkbox "Fog by distance"/s);
  await tabTo(lab, 'lesson-back', 'Shift+Tab');
  await lab.page.keyboard.press('Shift+Tab');
  await lab.page.keyboard.press('Space');
  const settings = await lab.get();
  assert.deepEqual([settings.lesson, settings.metric], ['ring', 'distance']);
});

test('the controls follow the panel, the address and foglab.set, and have their labels', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const control = (role, name) => lab.page.getByRole(role, { name, exact: true });
  await lab.click('metric=distance');
  assert.ok(await control('radiogroup', 'Fog by').getByLabel('Distance').isChecked());
  await lab.page.evaluate(() => location.assign('#paused=1&far=9'));
  await control('slider', 'Far').and(lab.page.locator('[aria-valuetext="9"]')).waitFor();
  await lab.set('curve=exp&density=0.5');
  assert.equal(await control('textbox', 'Density').inputValue(), '0.5');
  assert.equal(await control('textbox', 'Amount').count(), 0);

  const reached = new Set();
  await lab.set('compare=1&third-curve=exp&fourth-curve=exp2');
  await lab.click('section=details');
  for (const link of [
    'curve=constant&scene=field&count=9',
    'curve=power&scene=stone&texture=plain',
    'curve=smoothstep&scene=quads&third-curve=same&fourth-curve=same',
    'curve=volumetric&scene=valley&glow=1',
    'scene=own',
    'curve=exp2&scene=cube&engine=three',
    'curve=exp&scene=lanterns&engine=godot&tonemap=filmic',
  ]) {
    await lab.set(link);
    for (const tab of ['Fog', 'World', 'Your engine']) {
      await control('button', tab).press('Enter');
      const folded = lab.page.locator('[data-name="section=project"][aria-expanded=false]');
      if (await folded.count()) await folded.press('Enter');
      const names = await lab.page.$$eval('[data-name]', (all) => all.map((it) => it.dataset.name));
      for (const name of names) reached.add(name.split(/[=:]/)[0]);
    }
  }
  const missing = Object.keys(await lab.get()).filter((key) => !reached.has(key));
  // The engines' buttons are named `export`, and the lessons are in their list.
  assert.deepEqual(missing, ['v', 'engine', 'background-as', 'lesson', 'ui']);
});

test('Tab from a typed value goes on, a bad one is put back, and Escape drops it', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const { keyboard } = lab.page;
  await lab.click('near:value');
  await keyboard.type('2');
  await keyboard.press('Tab');
  assert.deepEqual([(await lab.get()).near, await focused(lab)], ['2', 'far']);
  await typeInto(lab, 'far', 'abc');
  assert.match(await lab.status(), /far/);
  assert.equal(await lab.page.inputValue(':focus'), '13');
  await keyboard.type('5');
  await keyboard.press('Escape');
  assert.deepEqual([(await lab.get()).far, await focused(lab)], ['13', 'far:value']);
  assert.equal(await lab.status(), '');
  await keyboard.press('Escape');
  assert.equal(await focused(lab), 'canvas');
});

for (const size of [SMALL, PHONE]) {
  test(`at ${size.width} px Tab shows each stop in order, and leaves the page at the end`, async (t) => {
    const lab = await openLab(t, 'lesson=ring&paused=1', size);
    const before = await lab.screenshot();
    await tabTo(lab, 'canvas');
    assert.ok(
      largestDifference((await lab.screenshot()).at(1, 1), before.at(1, 1)) > 50,
      'no ring',
    );

    await tabTo(lab, 'undo');
    const stops = [];
    for (let name = 'undo'; name !== 'licence'; name = await focused(lab)) {
      assert.ok(stops.push(name) < 60, 'Tab is trapped');
      const box = await lab.page.locator(':focus').boundingBox();
      const drawn = await lab.control(name);
      assertNear([box.y, box.height], [drawn.y, drawn.height], 0.1, name);
      assert.ok(box.x <= drawn.x + 0.1 && box.x + box.width >= drawn.x + drawn.width - 0.1, name);
      assert.ok(box.y + box.height <= size.height, `${name} is out of sight`);
      if (name === 'far') {
        const clip = { x: box.x + 40, y: box.y - 3, width: 1, height: 1 };
        assert.deepEqual((await lab.screenshot(clip)).at(0, 0), [255, 180, 84], 'no ring');
      }
      await lab.page.keyboard.press('Tab');
    }
    assert.match(
      stops.join(' '),
      /scene=ring .*section=export reset .*metric=depth .*near near:value far far:value .*section=details/,
    );
    await lab.page.keyboard.press('Tab');
    assert.equal(await focused(lab), 'nothing');
  });
}

test("the browser's own shortcuts pass", async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const isTaken = (type, properties) =>
    lab.page.$eval(
      'canvas',
      (canvas, [name, init]) => {
        const Type = name === 'wheel' ? WheelEvent : KeyboardEvent;
        return !canvas.dispatchEvent(new Type(name, { ...init, bubbles: true, cancelable: true }));
      },
      [type, properties],
    );
  for (const key of ['F5', 'F6', 'F11', 'F12', 'Tab', '/', 'Escape']) {
    assert.equal(await isTaken('keydown', { key }), false, key);
  }
  for (const key of ['r', 'd', 'n', '1', '+', '-', 'ArrowLeft', 'PageDown']) {
    for (const modifier of ['ctrlKey', 'metaKey', 'altKey']) {
      assert.equal(
        await isTaken('keydown', { key, [modifier]: true }),
        false,
        `${modifier} ${key}`,
      );
    }
    assert.equal(await isTaken('keydown', { key }), true, key);
  }
  assert.equal(await isTaken('wheel', { deltaY: 120, ctrlKey: true }), false);
  assert.equal(await isTaken('wheel', { deltaY: 3, ctrlKey: true }), true);
});

test('with reduced motion a visit starts paused, unless it has a link', async (t) => {
  for (const [reducedMotion, link, paused] of [
    ['reduce', '', '1'],
    ['reduce', 'scene=ring', '0'],
    ['no-preference', '', '0'],
  ]) {
    await t.test(`${reducedMotion}, "${link}"`, async (visit) => {
      const lab = await openLab(visit, link, {
        width: 320,
        height: 240,
        context: { reducedMotion },
      });
      assert.equal((await lab.get()).paused, paused);
    });
  }
});
