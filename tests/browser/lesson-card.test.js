// The lessons' card, and what each lesson opens beside it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertNear, centreOf, openLab, PHONE, ROOT } from './lab.js';

const INSTRUMENTS = ['plot', 'map', 'probe', 'outside'];

// The card's sliders, the instrument, the first function quoted, and its file if not fog.glsl.
const LESSONS = {
  mix: [['Amount'], 'probe', 'mixFog'],
  depth: [['Near', 'Far'], 'plot', 'smoothFog'],
  background: [[], null, 'mixFog'],
  ring: [[], 'outside', 'depthOf'],
  distance: [[], 'outside', 'distanceOf'],
  exp2: [['Density'], 'plot', 'exp2Fog'],
  fragcoord: [['Clip near'], 'plot', 'windowDepthOf'],
  curves: [['Density'], 'plot', 'expFog'],
  vertex: [[], null, 'fogAtVertex', 'shaders/surface.vert.glsl'],
  quads: [['Far'], 'map', 'distanceOf'],
  sky: [[], null, 'horizonFog'],
  night: [['Hour'], null, 'litFogColour', 'src/world/daylight.cpp'],
  particles: [[], null, 'fogAdditive'],
  colour: [[], null, 'mixFogLinear'],
  engines: [['Far'], null, 'mixFogGamma'],
  tonemap: [[], null, 'onScreen', 'shaders/pane.glsl'],
  height: [['Base'], 'map', 'densityAt'],
  sun: [['Hour'], null, 'sunGlow'],
  shafts: [[], null, 'fogInShadow', 'shaders/march.frag.glsl'],
  culling: [['Far'], 'map', 'isVisible', 'src/scenes/field.cpp'],
};
const LAST_OF_A_SERIES = { fragcoord: 'Next series', colour: 'Next series', culling: 'Done' };

// Half the pixels each way: these tests measure the page, not the picture.
const SCREENS = {
  desktop: { width: 1280, height: 720, scale: 0.5 },
  phone: { ...PHONE, scale: 0.5 },
};

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

// Runs in the page.
function readCard() {
  const part = (name) => document.getElementById(`lesson-${name}`);
  const labels = (selector, textOf) =>
    Array.from(part('controls').querySelectorAll(selector), (input) => textOf(input).textContent);
  const isCut = (one) => one.scrollWidth > one.clientWidth || one.scrollHeight > one.clientHeight;
  return {
    text: part('text').textContent,
    code: part('code').textContent,
    language: getComputedStyle(part('code'), '::after').content,
    next: part('next').textContent,
    sliders: labels('[type=range]', (input) => input.previousSibling),
    ticks: labels('[type=checkbox]', (input) => input.nextSibling),
    cut: ['title', 'text', 'code', 'controls'].filter((name) => isCut(part(name))),
    focused: document.activeElement.id,
  };
}

for (const [name, screen] of Object.entries(SCREENS)) {
  test(`on a ${name}, one spot walks the lessons, and each shows what it speaks of`, async (t) => {
    const lab = await openLab(t, 'paused=1', screen);
    await lab.click('lesson-start');
    const first = await lab.controls();
    for (const [lesson, expected] of Object.entries(LESSONS)) {
      const [sliders, instrument, quoted, file = 'shaders/fog.glsl'] = expected;
      assert.equal((await lab.get()).lesson, lesson);
      const controls = await lab.controls();
      const card = await lab.page.evaluate(readCard);
      for (const fixed of ['lesson-next', 'lesson-back', 'undo']) {
        assert.deepEqual(controls[fixed], first[fixed], `${fixed} moved in ${lesson}`);
      }
      assert.deepEqual(card.cut, [], `${lesson} is cut off`);
      assert.equal('lesson-code' in controls, name === 'desktop');

      assert.deepEqual(card.sliders, sliders, lesson);
      for (const label of sliders) assert.ok(card.text.includes(label), `${lesson}: ${label}`);
      const named = [...sliders, ...card.ticks].filter((label) => card.text.includes(label));
      assert.ok(named.length > 0, `${lesson} names none of its controls`);
      assert.doesNotMatch(card.text, /\btab\b/);
      const parts = Object.keys(controls).filter((key) => /^(lesson-|picture$)/.test(key));
      for (const [i, one] of parts.entries()) {
        const covered = parts.slice(i + 1).filter((key) => overlap(controls[one], controls[key]));
        assert.deepEqual(covered, [], `${one} in ${lesson}`);
      }

      const open = INSTRUMENTS.filter((one) => controls[one]);
      const spoken = (card.text.match(/Plot|Map|Probe|outside/g) ?? []).map((word) =>
        word.toLowerCase(),
      );
      assert.deepEqual(open, instrument ? [instrument] : [], lesson);
      assert.deepEqual(spoken, open, `${lesson} names another instrument than it opens`);
      if (lesson === 'mix' || lesson === 'curves') {
        assert.ok(!overlap(controls[instrument], controls.picture), `${lesson} is covered`);
      }

      const listings = card.code.split('\n\n');
      for (const listing of listings) assert.match(listing, /^\S+ \w+\([^;]*\) {\n.*\n}$/s);
      assert.match(listings[0], new RegExp(`^\\S+ ${quoted}\\(`));
      assert.ok(readFileSync(ROOT + file, 'utf8').includes(listings[0]), `${lesson} misquotes`);
      assert.equal(card.language, file.endsWith('.cpp') ? '"C++"' : '"GLSL"', lesson);

      assert.equal(card.next, LAST_OF_A_SERIES[lesson] ?? 'Next');
      assert.equal('lesson-engine' in controls, lesson in LAST_OF_A_SERIES);
      assert.ok(lesson === 'mix' || card.focused === 'lesson-next', `${lesson} took the focus`);
      // The longest listing. That the next lesson puts it away is seen above.
      if (name === 'phone' && lesson === 'colour') {
        await lab.click('lesson-show-code');
        const code = await lab.control('lesson-code');
        assert.ok(code.y >= 0 && !overlap(code, controls['lesson-text']));
        assert.deepEqual((await lab.page.evaluate(readCard)).cut, []);
      }
      await lab.click(centreOf(first['lesson-next']));
    }
    assert.equal((await lab.get()).lesson, 'none');

    await lab.set('lesson=fragcoord');
    await lab.click('lesson-engine');
    assert.equal((await lab.get()).lesson, 'none');
    await lab.control('export=three');
    await lab.set('lesson=fragcoord');
    await lab.click('lesson-looks');
    assert.equal((await lab.get()).lesson, 'none');
    await lab.control('look=morning');
  });

  test(`on a ${name}, the slider is live both ways, and Next and Back keep the focus`, async (t) => {
    const lab = await openLab(t, 'lesson=mix&paused=1', screen);
    const slider = lab.page.getByRole('slider', { name: 'Amount' }).first();
    const assertAt = async (amount) => {
      await lab.frames(2);
      assertNear(Number((await lab.get()).amount), amount, 0.001);
      assertNear(Number(await slider.inputValue()), 100 * amount, 0.1);
      assert.equal(await slider.getAttribute('aria-valuetext'), String(amount));
    };
    await lab.slide('lesson-control', 1);
    await assertAt(1);
    await lab.slide('lesson-control', 0);
    await assertAt(0);
    await slider.press('ArrowRight');
    await assertAt(0.01);
    for (const amount of [0, 1, 0.5]) {
      await lab.page.keyboard.press('Control+z');
      await assertAt(amount);
    }
    await lab.type('amount', '0.25');
    await assertAt(0.25);

    const expectAt = async (lesson, button) => {
      await lab.frames();
      assert.equal((await lab.get()).lesson, lesson);
      assert.equal(await lab.page.evaluate(() => document.activeElement.id), button, lesson);
    };
    await lab.click('lesson-next', 'lesson-back');
    await expectAt('mix', 'lesson-back');
    await lab.page.keyboard.press('Tab');
    for (const [i, lesson] of Object.keys(LESSONS).slice(1, 5).entries()) {
      await lab.page.keyboard.press(i % 2 === 0 ? 'Enter' : 'Space');
      await expectAt(lesson, 'lesson-next');
    }
  });
}

test("a lesson's text and code exist once, and can be selected", async (t) => {
  const lab = await openLab(t, 'lesson=ring&paused=1');
  const { page } = lab;
  for (const id of ['#lesson-text', '#lesson-code']) {
    const text = await page.locator(id).textContent();
    assert.equal((await page.locator('body').textContent()).split(text).length, 2, id);
    const { x, y, width, height } = await page.locator(id).boundingBox();
    await lab.drag({ x: x + 1, y: y + 10 }, { x: x + width - 2, y: y + height - 10 });
    assert.equal(await page.evaluate(() => `${getSelection()}`.trim()), text);
  }
});
