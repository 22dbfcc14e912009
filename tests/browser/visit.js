// Fails unless the site in a folder draws fog and takes an image: node visit.js SITE_FOLDER
import assert from 'node:assert/strict';
import test from 'node:test';
import { serve } from '../../scripts/lib/serve.js';
import { largestDifference, openLab, ROOT } from './lab.js';

const folder = process.argv[2];

test(`the site in ${folder} runs`, async (t) => {
  const { url, close } = await serve(folder, 0);
  t.after(close);
  const lab = await openLab(t, 'scene=cube&paused=1', { width: 400, height: 600, url });
  await lab.click('metric=distance');
  assert.equal((await lab.get()).metric, 'distance');
  const before = await lab.picture('ui=0&fog=ff0000');
  assert.deepEqual(before.at(1, 1), [255, 0, 0]);
  await lab.page.setInputFiles('#file', `${ROOT}tests/images/colour/rgb.png`);
  await lab.page.getByText('is on the cubes').waitFor();
  assert.ok(largestDifference((await lab.picture()).data, before.data) > 50);
});
