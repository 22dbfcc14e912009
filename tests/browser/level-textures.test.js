// A level's texels reach the picture as they are in the file.
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { createLevel, glbOf, pngOf } from '../levels/level.js';
import { quad } from '../levels/shapes.js';
import { assertNear, openLab } from './lab.js';
import { loadLevel } from './level/load.js';

const [TOP, BOTTOM] = [
  [200, 120, 30],
  [20, 90, 160],
];

test('transparent, scaled and colour-managed textures keep their colours', async (t) => {
  const lab = await openLab(t, 'paused=1&ui=0', { width: 160, height: 160 });
  const halves = (side, alpha) =>
    pngOf(side, side, (_, y) => [...(y < side / 2 ? TOP : BOTTOM), alpha]);
  const images = {
    transparent: halves(8, 0),
    faint: halves(8, 3),
    'transparent and scaled': halves(2050, 0),
    scaled: halves(2050, 255),
    'with a gamma': PNG.sync.write({ ...PNG.sync.read(halves(8, 255)), gamma: 1 }),
  };
  const level = createLevel();
  for (const [i, image] of Object.values(images).entries())
    level.place(level.mesh(quad(1, 5), level.material({ image, unlit: true })), {
      at: [i - 2, 0, 0],
    });
  level.camera({ at: [0, 0, 2.5], fov: 90 });
  await loadLevel(lab, await glbOf(level));
  const picture = await lab.picture('curve=off');
  for (const [i, what] of Object.keys(images).entries())
    assertNear(
      [40, 120].flatMap((y) => picture.at(16 + 32 * i, y)),
      [...TOP, ...BOTTOM],
      0,
      what,
    );
});
