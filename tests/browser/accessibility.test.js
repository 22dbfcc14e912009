// The page as someone meets it who uses a keyboard or a screen reader.
import assert from 'node:assert/strict';
import test from 'node:test';
import axe from 'axe-core';
import { largestDifference, openLab, PHONE } from './lab.js';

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
    const { name, id, tagName, textContent } = document.activeElement;
    return tagName === 'BODY' ? 'nothing' : name || id || textContent;
  });

async function tabTo(lab, name, key = 'Tab') {
  for (let presses = 0; presses < 60; presses++) {
    await lab.page.keyboard.press(key);
    if ((await focused(lab)) === name) return;
  }
  assert.fail(`${key} never reaches ${name}`);
}

async function typeInto(lab, name, text) {
  await tabTo(lab, name);
  await lab.page.keyboard.type(text);
  await lab.page.keyboard.press('Enter');
}

/** Whether the form is what a visitor sees where the panel is. */
const formShows = ({ page }) =>
  page.evaluate(() =>
    Boolean(document.elementFromPoint(innerWidth - 30, innerHeight - 100).closest('#form')),
  );

test('axe-core finds no violation', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await assertNoViolation(lab, 'the form unfocused');
  await tabTo(lab, 'scene');
  await assertNoViolation(lab, 'the form focused');
  await lab.set('lesson=ring&compare=1&near=abc');
  await assertNoViolation(lab, 'a lesson and a message');
  await lab.page.getByRole('button', { name: 'Show code' }).press('Enter');
  assert.ok(await lab.page.getByRole('dialog').isVisible());
  await assertNoViolation(lab, 'the dialog');
  await lab.page.keyboard.press('Escape');
  await lab.page.locator('canvas').focus();
  await lab.click('section=export');
  await assertNoViolation(lab, 'the code and the paste box');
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
  await tabTo(lab, 'scene');
  await keyboard.press('ArrowDown');
  await tabTo(lab, 'metric');
  await keyboard.press('ArrowDown');
  await typeInto(lab, 'near', '2,5');
  await typeInto(lab, 'far', '6');
  await keyboard.press('ArrowUp');
  await typeInto(lab, 'fog', '#f00');
  const { scene, metric, near, far, fog } = await lab.get();
  assert.deepEqual([scene, metric, near, fog], ['ring', 'distance', '2.5', 'ff0000']);
  assert.ok(far > 6 && far < 7, far);
  await lab.frames();
  assert.deepEqual((await lab.screenshot()).at(5, 5), [255, 0, 0]);

  await tabTo(lab, 'show-code');
  await keyboard.press('Enter');
  const { code } = await lab.export(await lab.page.inputValue('#target'));
  assert.equal(await lab.page.getByRole('dialog').getByRole('textbox').inputValue(), code);
  await keyboard.press('Escape');
  assert.equal(await focused(lab), 'show-code');
  for (const [button, done, isRight] of [
    ['copy-code', 'Code copied', (text) => text === code],
    ['copy-link', 'Link copied', (text) => /#v=1&scene=ring&.*fog=ff0000/.test(text)],
  ]) {
    await tabTo(lab, button);
    await keyboard.press('Enter');
    await lab.page.getByText(done).waitFor();
    assert.ok(isRight(await lab.page.evaluate(() => navigator.clipboard.readText())), button);
  }
});

test('lessons are in the DOM, and are taken by keyboard', async (t) => {
  const lab = await openLab(t, 'lesson=background&paused=1', SMALL);
  const lesson = lab.page.locator('#lesson');
  assert.match(
    await lesson.ariaSnapshot(),
    /The background must match.*Fog only recolours.*mixFog/s,
  );
  await tabTo(lab, 'lesson-next');
  await lab.page.keyboard.press('Enter');
  assert.match(await lesson.ariaSnapshot(), /Depth has a flaw.*checkbox "Fog by distance"/s);
  await tabTo(lab, 'lesson-back', 'Shift+Tab');
  await lab.page.keyboard.press('Shift+Tab');
  await lab.page.keyboard.press('Space');
  const settings = await lab.get();
  assert.deepEqual([settings.lesson, settings.metric], ['ring', 'distance']);
});

test('the form follows the panel, the address and foglab.set', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  const shows = (name, value) =>
    lab.page.waitForFunction(
      ([key, text]) => document.forms.form[key].value === text,
      [name, value],
    );
  await lab.click('metric=distance');
  await shows('metric', 'distance');
  await lab.page.evaluate(() => location.assign('#paused=1&far=9'));
  await shows('far', '9');
  await lab.set('curve=exp&density=0.5');
  await shows('density', '0.5');
  assert.equal(await lab.page.getByRole('textbox', { name: 'Amount', exact: true }).count(), 0);

  const fields = await lab.page.$$eval('#form [name]', (all) => all.map(({ name }) => name));
  const missing = Object.keys(await lab.get()).filter((key) => !fields.includes(key));
  assert.deepEqual(missing, ['v', 'ui']);
});

test('a bad value is named and put back, and Escape drops what is half typed', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await typeInto(lab, 'near', 'abc');
  assert.match(await lab.status(), /near/);
  assert.equal(await lab.page.inputValue('[name=near]'), '1.1');
  await tabTo(lab, 'far');
  await lab.page.keyboard.type('5');
  await lab.page.keyboard.press('Escape');
  assert.equal((await lab.get()).far, '13');
  assert.equal(await focused(lab), 'canvas');
  assert.equal(await lab.status(), '');
});

for (const size of [SMALL, PHONE]) {
  test(`at ${size.width} px Tab shows each stop, and leaves the page at the end`, async (t) => {
    const lab = await openLab(t, 'lesson=ring&paused=1', size);
    const before = await lab.screenshot();
    await tabTo(lab, 'canvas');
    assert.ok(
      largestDifference((await lab.screenshot()).at(1, 1), before.at(1, 1)) > 50,
      'no ring',
    );
    assert.equal(await formShows(lab), false);

    await tabTo(lab, 'scene');
    for (let stops = 0; (await focused(lab)) !== 'nothing'; stops++) {
      assert.ok(stops < 60, 'Tab is trapped');
      const seen = await lab.page.evaluate(() => {
        const { x, y, width, height } = document.activeElement.getBoundingClientRect();
        return document.elementFromPoint(x + width / 2, y + height / 2) === document.activeElement;
      });
      assert.ok(seen, `${await focused(lab)} is out of sight`);
      await lab.page.keyboard.press('Tab');
    }
    assert.equal(await formShows(lab), false);
  });
}

test('a click beside a control keeps the form open', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await tabTo(lab, 'scene');
  await lab.page.getByRole('heading', { name: 'Settings' }).click();
  assert.ok(await formShows(lab));
});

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
