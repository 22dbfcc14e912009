// The first view, the body's box and the map's heights.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Euler, MathUtils, Quaternion, SphereGeometry, Vector3 } from 'three';
import { createLevel, turned, yard } from '../levels/level.js';
import { box, ground, moved } from '../levels/shapes.js';
import { assertNear, edited, open, read } from './read.js';

const rotationOf = ([, , , yaw, pitch, roll]) =>
  new Quaternion().setFromEuler(new Euler(...[pitch, yaw, roll].map(MathUtils.degToRad), 'YXZ'));

const insideOut = (shape) => ({ ...shape, indices: [...shape.indices].reverse() });

test("the file's first camera is the view, however it is turned", async () => {
  for (const angles of [
    [30, -20, 10],
    [-170, 80, -120],
    [40, -90, 15],
    [40, 90, 0],
  ]) {
    const level = yard();
    const parent = level.place(null, { at: [1, 2, 3], scale: [2, 2, 2] });
    level.camera({ at: [1, 0, 0], turn: turned(...angles), fov: 35, near: 0.25, parent });
    level.camera();
    const { numbers } = await open(level);
    assertNear([...numbers.slice(0, 3), ...numbers.slice(6, 9)], [3, 2, 3, 35, 0, 0.25]);
    assert.ok(rotationOf(numbers).angleTo(new Quaternion(...turned(...angles))) < 1e-3);
  }
});

test('a camera without a usable field of view is left out', async () => {
  const level = yard();
  level.camera();
  const blind = ({ cameras }) => Object.assign(cameras[0].perspective, { yfov: null });
  const { numbers, notes } = await read(await edited(level, blind));
  assert.deepEqual([numbers, notes], [(await open(yard())).numbers, ['Left out: its camera.']]);
});

test('without a camera, the view is from low outside onto the middle, at any scale', async () => {
  for (const size of [0.02, 20, 20000]) {
    const { numbers } = await open(yard(size));
    const eye = new Vector3().fromArray(numbers).divideScalar(size);
    const ahead = new Vector3(0, 0, -numbers[7] / size).applyQuaternion(rotationOf(numbers));
    assertNear([...ahead.add(eye)], [0, 0, 0], 0.01);
    assert.ok(Math.hypot(eye.x, eye.z) > Math.SQRT1_2 && eye.length() < 1.5);
    assert.ok(numbers[4] < -5 && numbers[4] > -30);
  }
});

test('the body is without a sky box, an endless ground and a stray', async () => {
  const level = createLevel();
  const house = level.mesh(box(10));
  for (let i = 0; i < 16; i++) level.place(house, { at: [20 * (i % 4), 5, 20 * (i >> 2)] });
  level.place(level.mesh(insideOut(box(2000))));
  level.place(level.mesh(ground(9000)));
  level.place(house, { at: [0, -800, 0] });
  const { numbers, heights } = await open(level);
  assertNear(numbers.slice(9), [-5, 0, -5, 65, 10, 65]);
  assert.ok(Math.hypot(...numbers.slice(0, 3)) < 200 && numbers[1] > 0);
  assert.deepEqual(new Set(heights.map(Math.round)), new Set([0, 10]));
});

test('the eye stays under a sky dome that fits closely', async () => {
  const level = createLevel();
  const { attributes, index } = new SphereGeometry(9);
  level.place(
    level.mesh(insideOut({ positions: attributes.position.array, indices: index.array })),
  );
  level.place(level.mesh(box(6, 8, 6)));
  const { numbers } = await open(level);
  assertNear(numbers.slice(9), [-3, -4, -3, 3, 4, 3]);
  const distance = Math.hypot(...numbers.slice(0, 3));
  assert.ok(distance > 6 && distance < 9, `${distance}`);
});

test('an interior is seen from inside, along its length and clear of its pillars', async () => {
  const level = createLevel();
  level.place(level.mesh(insideOut(box(40, 4, 10))), { at: [0, 2, 0] });
  const pillars = [-15, -5, 5, 15];
  for (const x of pillars) level.place(level.mesh(box(4, 4, 4)), { at: [x, 2, 0] });
  const { numbers } = await open(level);
  const [x, y, z] = numbers;
  assert.ok(Math.abs(x) < 20 && y > 0.5 && y < 3 && Math.abs(z) < 5, `${[x, y, z]}`);
  assert.ok(Math.abs(z) > 2 || pillars.every((at) => Math.abs(x - at) > 2));
  const ahead = new Vector3(0, 0, -1).applyQuaternion(rotationOf(numbers));
  assert.ok(ahead.x * x < -10);
});

test('a hollow tower is seen from outside', async () => {
  const level = createLevel();
  level.place(level.mesh(insideOut(box(4, 9, 4))));
  const [x, , z] = (await open(level)).numbers;
  assert.ok(Math.hypot(x, z) > 4, `${[x, z]}`);
});

test('heights are the top surface, in rows towards +Z, and NaN over nothing', async () => {
  const level = createLevel();
  const ramp = moved(ground(128, 256), ([x, , z]) => [x + 64, (z + 128) / 4, z + 128]);
  level.place(level.mesh(ramp));
  level.place(level.mesh(box(64, 100, 64)), { at: [224, 50, 32] });
  const { heights } = await open(level);
  const at = (x, z) => heights[256 * z + x];
  assertNear([at(10, 10), at(100, 200), at(220, 30)], [10.5 / 4, 200.5 / 4, 100], 0.01);
  assert.ok(Number.isNaN(at(220, 200)) && Number.isNaN(at(160, 30)));
});
