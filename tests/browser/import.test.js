// Bringing in one's own fog, through the real page. tests/unit/import_test.cpp has the many forms.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { Color } from 'three';
import { largestDifference, openLab, ROOT } from './lab.js';

const THREE_FOG = 'scene.fog = new THREE.Fog(0xb8c4cc, 12, 70)';
const SMALL = { width: 160, height: 90 };

const pick = (settings, ...keys) => keys.map((key) => `${key}=${settings[key]}`).join('&');
const importText = (lab, text) => lab.page.evaluate((value) => foglab.import(value), text);
const said = (lab, words) => lab.page.getByRole('status').getByText(words).waitFor();

test('a paste brings fog in as one step, but not in a value’s field', async (t) => {
  const lab = await openLab(t, 'paused=1', {
    context: { permissions: ['clipboard-read', 'clipboard-write'] },
  });
  const paste = async (text) => {
    await lab.page.evaluate((value) => navigator.clipboard.writeText(value), text);
    await lab.page.keyboard.press('ControlOrMeta+V');
  };
  const before = await lab.get();
  await paste(THREE_FOG);
  await said(lab, 'Read three.js fog');
  assert.equal(
    pick(await lab.get(), 'engine', 'near', 'far', 'fog'),
    'engine=three&near=12&far=70&fog=b8c4cc',
  );
  await lab.page.waitForFunction(() => location.hash.includes('far=70'));
  await lab.page.keyboard.press('ControlOrMeta+Z');
  assert.deepEqual(await lab.get(), before);

  await lab.click('far:value');
  await paste('25');
  await lab.page.keyboard.press('Enter');
  assert.deepEqual(await lab.get(), { ...before, far: '25' });
  assert.equal(await lab.status(), '');
});

test('a fault has its cure and its lesson one click away', async (t) => {
  const lab = await openLab(t, 'paused=1', { width: 900, height: 600 });
  const messages = await importText(lab, `scene.background = new THREE.Color(0x22); ${THREE_FOG}`);
  assert.match(messages.at(-1), /^The background \(000022\) differs from the fog/);
  const press = async (name) => {
    await lab.page.getByRole('status').getByRole('button', { name }).click();
    await lab.frames(2);
  };
  const corner = async () => (await lab.screenshot()).at(530, 400);
  assert.deepEqual(await corner(), [0, 0, 0x22]);
  await press('Lesson');
  assert.equal((await lab.get()).lesson, 'background');
  await lab.click('lesson-close');
  await press('Match it');
  assert.deepEqual(await corner(), [0xb8, 0xc4, 0xcc]);
  assert.doesNotMatch(await lab.status(), /differs/);
});

test('the import is fetched on first use, and a failure to do so loses nothing', async (t) => {
  const lab = await openLab(t, 'paused=1', { ...SMALL, expectErrors: /ERR_FAILED/ });
  await lab.page.route('**/importer-*', (route) => route.abort(), { times: 1 });
  assert.match((await importText(lab, THREE_FOG))[0], /did not load, so nothing has changed/);
  await lab.page.evaluate((text) => {
    foglab.import(text);
    return foglab.set('near=5');
  }, THREE_FOG);
  assert.equal(pick(await lab.get(), 'near', 'far'), 'near=5&far=70');
});

test('the fade is in view at any size', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1&texture=plain', SMALL);
  for (const code of [
    'new Fog(0xffffff, 0.01, 0.2)',
    'new FogExp2(0xffffff)',
    'scene.fogMode = 3; scene.fogColor = Color3.White(); scene.fogStart = 4e3; scene.fogEnd = 3e4',
    'RenderSettings.fogDensity = 2f; RenderSettings.fogColor = Color.white;',
    'env.fog_light_color = Color.WHITE',
  ]) {
    await importText(lab, code);
    const { data } = await lab.picture('view=amount');
    const levels = [...new Set(data.filter((_, i) => i % 4 === 0))];
    const quarters = new Set(levels.map((level) => level >> 6));
    assert.equal(quarters.size, 4, `${code} shows ${levels}`);
  }
});

test('an export that is imported draws the same picture', async (t) => {
  const lab = await openLab(t, '', SMALL);
  for (const engine of ['three', 'babylon', 'babylon-pbr', 'playcanvas', 'godot', 'unity']) {
    const link = `engine=${engine}&curve=exp2&density=0.13&fog=d08040&background=204060&post=1`;
    const previewed = await lab.scene(link);
    const { code } = await lab.export(engine);
    await lab.scene('');
    const [, ...remarks] = await importText(lab, code);
    assert.match(remarks.join('|'), /^The background \(\w+\) differs from the fog[^|]*$/);
    const imported = await lab.picture('scale=1&clip-near=0.1&clip-far=2000');
    assert.ok(largestDifference(imported.data, previewed.data) <= 1, code);
  }
});

test('a file can be dropped however it was saved, and so can text', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SMALL);
  const folder = mkdtempSync(join(tmpdir(), 'foglab-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const dropFile = async (name, bytes, words) => {
    await lab.set('far=13');
    writeFileSync(join(folder, name), bytes);
    await lab.drop({ files: [join(folder, name)] });
    await said(lab, words);
    return (await lab.get()).far;
  };
  const scene = readFileSync(join(ROOT, 'tests/fuzz/corpus/import/unity.unity'), 'utf8');
  const text = `${scene}  m_Tag: brouillard léger\n`.replaceAll('\n', '\r\n');
  const wide = (start) => Buffer.from(start + text, 'utf16le');
  const encoded = [Buffer.from(`\ufeff${text}`), Buffer.from(text, 'latin1')];
  encoded.push(wide('\ufeff'), wide(''), wide('\ufeff').swap16(), wide('').swap16());
  for (const bytes of encoded) {
    assert.equal(await dropFile('level.unity', bytes, 'Read Unity fog'), '250');
  }

  const binary = Buffer.from(`RSRC\0\0\0\0${THREE_FOG}`);
  assert.equal(await dropFile('level.scn', binary, 'only from text files'), '13');
  assert.equal(await dropFile('notes.txt', 'Buy milk.', 'Found no fog'), '13');
  const long = THREE_FOG.padEnd(32 * 2 ** 20 + 1);
  assert.equal(await dropFile('long.js', long, 'The limit is 32 MB'), '13');

  await lab.drop({ items: [{ mimeType: 'text/plain', data: THREE_FOG }] });
  await said(lab, 'Read three.js fog');
});

test('text is never run or taken as markup', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SMALL);
  const messages = await importText(lab, "new Fog(0, window.ran = 1, '<img src=x>')");
  assert.match(messages.join(), /“window.ran = 1”.*“'<img src=x>'”/);
  assert.equal(await lab.page.evaluate(() => window.ran), undefined);
  assert.equal(await lab.page.locator('img').count(), 0);
});

test('32 MB are read to their end, and memory does not grow', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SMALL);
  const session = await lab.page.context().newCDPSession(lab.page);
  const importLong = async (far, extra = 0) => {
    const messages = await lab.page.evaluate(
      ([value, size]) => {
        const [start, end] = [`const far = ${value};\n`, '\nnew Fog(0, 1, far)'];
        return foglab.import(start.padEnd(size - end.length, '// a cube in the row\n') + end);
      },
      [far, 32 * 2 ** 20 + extra],
    );
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    const { heapUsed, heapSize } = await lab.stats();
    return { messages, heapUsed, heapSize, script: usedSize + backingStorageSize };
  };
  const first = await importLong(70);
  const second = await importLong(80);
  assert.equal((await lab.get()).far, '80');
  assert.equal(second.heapUsed, first.heapUsed);
  assert.ok(second.heapSize <= 32 * 2 ** 20);
  assert.ok(second.script - first.script < 2 ** 20, `${first.script} became ${second.script}`);

  assert.match((await importLong(90, 1)).messages[0], /The limit is 32 MB/);
  assert.equal((await lab.get()).far, '80');
});

test('every CSS colour name and function reads as the browser has it', async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', SMALL);
  const colours = [...Object.keys(Color.NAMES), 'hsl(210 40% 70%)', 'hsl(1rad, 100%, 31%)'];
  const wrong = await lab.page.evaluate((all) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    return all.filter((colour) => {
      context.fillStyle = colour;
      foglab.set(`fog=${colour}`);
      return !foglab.get().includes(`&fog=${context.fillStyle.slice(1)}&`);
    });
  }, colours);
  assert.deepEqual(wrong, []);
});
