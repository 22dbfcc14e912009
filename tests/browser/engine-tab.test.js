// The way through "Your engine": name the project, read the verdict, copy. engines.test.js runs the code.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { assertNear, centreOf, openLab, PHONE } from './lab.js';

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
      const isFolded = !(await lab.controls())[`export=${target}`];
      if (isFolded) await lab.click('section=project');
      await lab.click(`export=${target}`);
      if (isFolded) await lab.click('section=project');
      const { code, 'copy-code': copy, 'export-why': why } = await lab.controls();
      assert.ok(why && code.height >= 50 && copy.y + copy.height <= device.height, target);
      assert.equal(await shownCode(lab), (await lab.export(target)).code);
    }
  });
}

const SMALL = { width: 760, height: 650 };

test('picking an engine fits its fog, says so, and one click keeps the old picture', async (t) => {
  const lab = await openLab(t, 'paused=1&curve=linear', SMALL);
  const first = await lab.get();
  const cubes = async () => (await lab.screenshot({ x: 0, y: 250, width: 400, height: 150 })).data;
  await lab.click('section=export');
  const before = await cubes();
  await lab.click('engine=godot');
  assert.match(await lab.status(), /^Godot fogs by distance, so the edges are foggier/);
  assert.notDeepEqual(await cubes(), before);
  assert.ok((await lab.export('godot')).error <= 2);

  await lab.click('keep-picture');
  assertNear([...(await cubes())], [...before], 1);
  assert.equal(await shownCode(lab), (await lab.export('godot-drop-in')).code);
  await lab.click('undo', 'export=babylon', 'export=three', 'export=glsl');
  assert.deepEqual(await lab.get(), first);
});

test('height fog gets the drop-in, which downloads, and Volume offers its even layer', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await lab.click('section=export', 'export=three', 'section=fog', 'curve=more', 'curve=height');
  assert.match(await lab.status(), /no height fog built in, so the code is now the drop-in/);
  await lab.click('curve=more', 'curve=volumetric', 'section=export', 'even-layer');
  await lab.click('variant=three-tsl-drop-in');
  const { curve, post } = await lab.get();
  assert.deepEqual([curve, post], ['height', '1']);
  const [file] = await Promise.all([lab.page.waitForEvent('download'), lab.click('save-code')]);
  assert.equal(file.suggestedFilename(), 'fog.js');
  const { code, error } = await lab.export('three-tsl-drop-in');
  assert.equal(await readFile(await file.path(), 'utf8'), code);
  assert.ok(error <= 2);
});

test('under a tone mapper the colour stays as given, and a swatch shows what comes out', async (t) => {
  const lab = await openLab(t, 'paused=1&fog=808080', SMALL);
  await lab.click('section=export', 'export=three', 'post', 'tonemap=more', 'tonemap=reinhard');
  await lab.type('exposure', '2');
  assert.match(await shownCode(lab), /Reinhard tone mapping, exposure 2.*0x808080/s);
  await lab.click('section=fog');
  const { x, y } = centreOf(await lab.control('fog:outcome'));
  const screen = await lab.screenshot();
  // 808080 is 0.216 in light. Twice that is 0.302 after x / (1 + x), which is stored as 149.
  assertNear(screen.at(Math.round(x), Math.round(y)), [149, 149, 149], 1, 'the swatch');
  assertNear(screen.at(380, 120), [149, 149, 149], 1, 'the background');
});

test('under an engine the colour field shows the colour that is drawn', async (t) => {
  const link = 'paused=1&scene=valley&engine=three&fog-lit=1&hour=18&near=0&far=1&sky=full';
  const lab = await openLab(t, link, { width: 720, height: 480 });
  const drawn = async () => Buffer.from((await lab.picture()).at(180, 300)).toString('hex');
  await lab.click('fog:swatch', 'fog:value');
  assert.equal(await lab.page.inputValue(':focus'), await drawn());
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
