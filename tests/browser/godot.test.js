// Holds the page to pixels that Godot drew. `RECORD=1 scripts/compat godot` writes them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { digestOf } from '../compat/godot/digest.js';
import { assertNear, openLab } from './lab.js';

// The first row has the picture's size and each pixel's place. Each other row has a link, the
// export that Godot ran (if any) with its digest, and the colours.
const [[size, , ...pairs], ...rows] = readFileSync(
  new URL('godot-pixels.csv', import.meta.url),
  'utf8',
)
  .trim()
  .split('\n')
  .map((line) => line.split(','));
const [[width, height], ...places] = [size, ...pairs].map((pair) => pair.split(' ').map(Number));

test("the page is within 2 levels of Godot's pixels, and still exports the code that drew them", async (t) => {
  assert.ok(rows.length >= 50 && places.length >= 30);
  const lab = await openLab(t, '', { width, height });
  for (const [link, ran, ...colours] of rows) {
    const picture = await lab.scene(link);
    for (const [i, place] of places.entries()) {
      const recorded = [...Buffer.from(colours[i], 'hex')];
      assertNear(picture.at(...place), recorded, 2, `${link} at ${place}`);
    }
    if (!ran) continue;
    const [target, digest] = ran.split(' ');
    assert.equal(
      digestOf((await lab.export(target)).code),
      digest,
      `The ${target} code for ${link} has changed. Run RECORD=1 scripts/compat godot.`,
    );
  }
});

test("an imported end of 0 is the camera's far plane, and an exported wall is not", async (t) => {
  const lab = await openLab(t, 'ui=0&paused=1', { width: 64, height: 36 });
  const text = 'env.fog_enabled = true\nenv.fog_mode = 1\nenv.fog_depth_end = 0';
  const messages = await lab.page.evaluate((code) => foglab.import(code), text);
  assert.match(messages.join(' '), /the camera's far plane, 4000 by default/);
  const { near, far } = await lab.get();
  assert.deepEqual([near, far], ['0', '4000']);

  await lab.set('near=0&far=0');
  const end = Number((await lab.export('godot')).code.match(/fog_depth_end = (.+)/)[1]);
  assert.ok(end > 0 && end < 0.001, `it ends at ${end}`);
});

test('the drop-in for height fog has at most 130 lines of 100 columns', async (t) => {
  const lab = await openLab(t, '', { width: 64, height: 36 });
  for (const link of ['scene=row', 'scene=row&background=802040', 'scene=valley']) {
    await lab.scene(`engine=godot&fog-code=drop-in&curve=height&${link}`);
    const lines = (await lab.export('godot-drop-in')).code.trimEnd().split('\n');
    assert.ok(lines.length <= 130, `${link}: ${lines.length} lines`);
    assert.deepEqual(
      lines.filter((line) => line.replaceAll('\t', '    ').length > 100),
      [],
    );
  }
});
