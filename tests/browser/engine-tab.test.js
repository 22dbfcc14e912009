// The way through "Your engine": pick, tick, read the verdict, copy. engines.test.js runs the code.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openLab, PHONE } from './lab.js';

const shownCode = (lab) => lab.page.locator('#code').textContent();

for (const [where, device] of [
  ['a laptop', { width: 1366, height: 650 }],
  ['a phone', PHONE],
]) {
  test(`on ${where} every engine's code and Copy show without scrolling`, async (t) => {
    const lab = await openLab(t, 'paused=1&curve=power&exponent=3&metric=distance', device);
    await lab.click('section=export');
    for (const target of [
      'babylon',
      'babylon-pbr',
      'playcanvas',
      'godot',
      'unity',
      'glsl',
      'three',
    ]) {
      await lab.click(`export=${target}`);
      const { code, 'copy-code': copy, 'export-why': why } = await lab.controls();
      assert.ok(why && code.height >= 50 && copy.y + copy.height <= device.height, target);
      assert.equal(await shownCode(lab), (await lab.export(target)).code);
    }
  });
}

test('the ticks describe the project, and a poor fit offers two ways out', async (t) => {
  const lab = await openLab(t, 'paused=1', { width: 760, height: 600 });
  await lab.click('section=export');
  assert.ok(!(await lab.controls())['export-tune'], 'three.js draws the first screen as it is');
  await lab.click('post', 'tonemap');
  const { post, tonemap } = await lab.get();
  assert.deepEqual([post, tonemap], ['1', 'aces']);
  assert.ok((await lab.export('three')).error > 2);

  for (const exact of ['three-exact', 'three-tsl']) {
    await lab.click(`export=${exact}`);
    assert.equal(await shownCode(lab), (await lab.export(exact)).code);
  }
  await lab.click('export-built-in', 'export-tune');
  assert.equal((await lab.get()).engine, 'three');
  const tuned = await lab.export('three');
  assert.ok(tuned.error <= 2);
  assert.equal(await shownCode(lab), tuned.code);
  await lab.click('undo');
  assert.equal((await lab.get()).engine, 'none');
});

test("a preview's colour field shows the colour that is drawn", async (t) => {
  const link = 'paused=1&scene=valley&engine=three&fog-lit=1&hour=18&near=0&far=1&sky=full';
  const lab = await openLab(t, link, { width: 720, height: 480 });
  const drawn = async () => Buffer.from((await lab.picture()).at(180, 300)).toString('hex');
  await lab.click('fog:swatch', 'fog:value');
  assert.equal(await lab.page.inputValue('#typing'), await drawn());
  assert.notEqual(await drawn(), 'cce6ff');
  await lab.page.keyboard.type('806040\n');
  assert.equal(await drawn(), '806040');
});

test('moving fog from three.js to Godot is paste, pick, copy', async (t) => {
  const context = { permissions: ['clipboard-read', 'clipboard-write'] };
  const lab = await openLab(t, 'paused=1', { width: 760, height: 650, context });
  await lab.page.evaluate(() =>
    navigator.clipboard.writeText('scene.fog = new THREE.Fog(0xb8c4cc, 12, 70)'),
  );
  await lab.click('section=export', 'paste');
  await lab.page.keyboard.press('Control+v');
  await lab.page.waitForFunction(() => foglab.get().includes('&far=70&'));
  await lab.click('export=godot', 'copy-code');
  await lab.page.getByText('Code copied').waitFor();
  assert.match(await lab.page.evaluate(() => navigator.clipboard.readText()), /^# Godot.*b8c4cc/s);

  await lab.click('paste');
  await lab.page.keyboard.type('new FogExp2(0x102030, 0.02)\n');
  assert.equal((await lab.get()).fog, '102030');
});
