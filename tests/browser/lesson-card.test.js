// The lessons' card, and what each lesson opens beside it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { centreOf, openLab, PHONE, ROOT } from './lab.js';

const INSTRUMENTS = ['plot', 'map', 'probe'];

// The controls in view, the instrument, the first function quoted, and its file if not fog.glsl.
const LESSONS = {
  mix: [['amount'], 'probe', 'mixFog'],
  depth: [['near', 'far'], 'plot', 'smoothFog'],
  background: [['background'], null, 'mixFog'],
  ring: [['metric=distance'], 'map', 'depthOf'],
  distance: [['metric=depth'], 'map', 'distanceOf'],
  exp2: [['density', 'curve=exp2'], 'plot', 'exp2Fog'],
  fragcoord: [['clip-near'], 'plot', 'windowDepthOf'],
  curves: [['density'], 'plot', 'expFog'],
  vertex: [['stage=fragment'], null, 'fogAtVertex', 'shaders/surface.vert.glsl'],
  quads: [['near', 'far'], 'map', 'distanceOf'],
  sky: [['sky=horizon', 'fog-from=sky'], null, 'horizonFog'],
  night: [['hour', 'fog-lit'], null, 'litFogColour', 'src/world/daylight.cpp'],
  particles: [['sprite-fog=blend'], null, 'fogAdditive'],
  colour: [['dither', 'view=coarse'], null, 'mixFogLinear'],
  engines: [['far', 'section=export'], null, 'mixFogGamma'],
  tonemap: [['background'], null, 'onScreen', 'shaders/pane.glsl'],
  height: [['base'], 'map', 'densityAt'],
  sun: [['hour'], null, 'sunGlow'],
  shafts: [['shadows'], null, 'fogInShadow', 'shaders/march.frag.glsl'],
  culling: [['far'], 'map', 'isVisible', 'src/scenes/field.cpp'],
};

const SCREENS = { desktop: { width: 1280, height: 720 }, phone: PHONE };

for (const [name, screen] of Object.entries(SCREENS)) {
  test(`on a ${name}, one spot walks the lessons, and each shows what it speaks of`, async (t) => {
    const lab = await openLab(t, 'paused=1', screen);
    const { page } = lab;
    await lab.click('lesson-start');
    const first = await lab.controls();
    for (const [lesson, expected] of Object.entries(LESSONS)) {
      const [wanted, instrument, quoted, file = 'shaders/fog.glsl'] = expected;
      assert.equal((await lab.get()).lesson, lesson);
      const controls = await lab.controls();
      for (const control of wanted) assert.ok(controls[control], `${lesson} hides ${control}`);
      for (const fixed of ['lesson-next', 'lesson-back', 'undo']) {
        assert.deepEqual(controls[fixed], first[fixed], `${fixed} moved in ${lesson}`);
      }

      const text = await page.locator('#lesson-text').textContent();
      const open = INSTRUMENTS.filter((one) => controls[one]);
      const named = (text.match(/Plot|Map|Probe/g) ?? []).map((word) => word.toLowerCase());
      assert.deepEqual(open, instrument ? [instrument] : [], lesson);
      assert.deepEqual(named, open, `${lesson} names another instrument than it opens`);

      const body = await page.locator('#lesson-body').boundingBox();
      const { y, height } = controls['lesson-text'];
      assert.ok(y + height <= body.y + body.height, `${lesson}'s text needs scrolling`);
      const isCut = (title) => title.scrollWidth > title.clientWidth;
      assert.ok(!(await page.locator('#lesson-title').evaluate(isCut)), `${lesson}'s title is cut`);

      const [code] = (await page.locator('#lesson-code').textContent()).split('\n\n');
      assert.match(code, new RegExp(`^\\S+ ${quoted}\\(.*\\n}$`, 's'));
      assert.ok(readFileSync(ROOT + file, 'utf8').includes(code), `${lesson} misquotes ${file}`);

      const focused = await page.evaluate(() => document.activeElement.id);
      assert.ok(lesson === 'mix' || focused === 'lesson-next', `${lesson} took the focus`);
      await lab.click(centreOf(first['lesson-next']));
    }
    assert.equal((await lab.get()).lesson, 'none');
  });

  test(`on a ${name}, Next and Back keep the keyboard's focus`, async (t) => {
    const lab = await openLab(t, 'lesson=mix&paused=1', screen);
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
