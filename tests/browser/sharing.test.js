// Copying and saving. engines.test.js runs the exported code.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { largestDifference, openLab, server } from './lab.js';

const SMALL = { width: 760, height: 600 };

test('code, link and embed snippet reach the clipboard, with a confirmation', async (t) => {
  const context = { permissions: ['clipboard-read', 'clipboard-write'] };
  const lab = await openLab(t, 'paused=1&far=9', { ...SMALL, context });
  const copy = async (name, confirmation) => {
    await lab.click(name);
    await lab.page.getByRole('status').getByText(confirmation).waitFor();
    return lab.page.evaluate(() => navigator.clipboard.readText());
  };
  await lab.click('section=export');
  await lab.click('export=three');
  assert.equal(await copy('copy-code', 'Code copied'), (await lab.export('three')).code);
  await lab.click('section=share');
  const link = `${server.url}#v=1&far=9&paused=1&engine=three`;
  assert.equal(await copy('copy-link', 'Link copied'), link);

  await lab.click('section=share');
  const snippet = await copy('copy-embed', 'snippet copied');
  await lab.page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), snippet);
  const frame = await (await lab.page.waitForSelector('iframe')).contentFrame();
  await frame.waitForFunction(() => window.foglab);
  assert.match(await frame.evaluate(() => foglab.ready.then(foglab.get)), /&far=9&.*&ui=0/);
});

test('a refused clipboard leaves the text selected', async (t) => {
  const init = () => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException('no', 'NotAllowedError'));
  };
  const lab = await openLab(t, 'paused=1', { ...SMALL, init });
  await lab.click('section=share');
  await lab.click('copy-link');
  await lab.page.getByRole('dialog').waitFor();
  assert.equal(await lab.page.evaluate(() => String(getSelection())), `${server.url}#v=1&paused=1`);
});

test('Save PNG gives the scene without the panel', async (t) => {
  const lab = await openLab(t, 'paused=1&time=1', SMALL);
  await lab.click('section=share');
  const [download] = await Promise.all([lab.page.waitForEvent('download'), lab.click('save-png')]);
  const saved = PNG.sync.read(readFileSync(await download.path()));
  assert.match(await lab.status(), /Saved/);
  assert.deepEqual([saved.width, saved.height], [400, 600]);
  await lab.page.setViewportSize({ width: 400, height: 600 });
  await lab.page.waitForFunction(() => document.querySelector('canvas').width === 400);
  assert.equal(largestDifference(saved.data, (await lab.picture('ui=0&fov=60')).data), 0);
});

test('a link shows the fit beside the original, within its stated error', async (t) => {
  const lab = await openLab(t, 'paused=1&time=1&curve=exp&metric=distance&density=0.2', SMALL);
  await lab.set('compare=1&right-fit=three');
  const { error } = await lab.export('three');
  const fitted = await lab.picture('ui=0&split=0');
  const { error: errorHere } = await lab.export('three');
  const difference = largestDifference(fitted.data, (await lab.picture('split=1')).data);
  assert.ok(
    error > 2 && difference > 2 && difference <= errorHere,
    `${difference} against ${errorHere}`,
  );
});

test('a fit runs only when its inputs change and someone is looking', async (t) => {
  const lab = await openLab(t, '', SMALL);
  const fits = async () => (await lab.stats()).fits;
  await lab.click('scene=ring');
  await lab.slide('far', 0.7);
  assert.equal(await fits(), 0);
  await lab.click('section=export');
  await lab.frames(10);
  assert.equal(await fits(), 1);
  await lab.set('far=7');
  assert.equal(await fits(), 2);
  await lab.click('section=fog');
  await lab.slide('near', 0.2);
  assert.equal(await fits(), 2, 'another tab is open');
});

test('an unknown target is an error that lists the known ones', async (t) => {
  const lab = await openLab(t, 'paused=1', SMALL);
  await assert.rejects(
    lab.export('unreal'),
    /unreal.*glsl, hlsl, wgsl, three, three-drop-in, .*, godot-drop-in, unity, .*unity-urp/,
  );
});
