// Holds the Godot preview to pixels that Godot drew. `RECORD=1 scripts/compat godot` writes them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertNear, openLab } from './lab.js';

// The first row has the picture's size and each pixel's place; the others a link and its colours.
const [header, ...rows] = readFileSync(new URL('godot-pixels.csv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(','));
const [[width, height], ...places] = header.map((pair) => pair.split(' ').map(Number));

test("the Godot preview is within 2 levels of Godot's pixels", async (t) => {
  assert.ok(rows.length >= 10 && places.length >= 30);
  const lab = await openLab(t, '', { width, height });
  for (const [link, ...colours] of rows) {
    const picture = await lab.scene(link);
    for (const [i, place] of places.entries()) {
      assertNear(
        picture.at(...place),
        [...Buffer.from(colours[i], 'hex')],
        2,
        `${link} at ${place}`,
      );
    }
  }
});
