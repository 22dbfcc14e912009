// Affine 4×4 matrices, by columns as in glTF, and boxes as min x y z, max x y z.
import { MathUtils } from '@gltf-transform/core';

/** @typedef {ArrayLike<number>} Numbers */

export const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** @type {(translation: Numbers, rotation: Numbers, scale: Numbers) => number[]} */
export const compose = (/** @type {any} */ t, /** @type {any} */ r, /** @type {any} */ s) =>
  MathUtils.compose(t, r, s, /** @type {any} */ ([...IDENTITY]));

/** @param {Numbers} a @param {Numbers} b */
export function multiply(a, b) {
  const product = [...IDENTITY];
  for (let column = 0; column < 16; column += 4) {
    for (let row = 0; row < 3; row++) {
      const turned = a[row] * b[column] + a[row + 4] * b[column + 1] + a[row + 8] * b[column + 2];
      product[column + row] = column === 12 ? turned + a[row + 12] : turned;
    }
  }
  return product;
}

/** @param {Numbers} m */
export const isMirrored = (m) =>
  m[0] * (m[5] * m[10] - m[6] * m[9]) +
    m[1] * (m[6] * m[8] - m[4] * m[10]) +
    m[2] * (m[4] * m[9] - m[5] * m[8]) <
  0;

/** The inverse transpose, to a positive factor, as 3×3. @param {Numbers} m */
export function normalMatrix(m) {
  const sign = isMirrored(m) ? -1 : 1;
  const result = [];
  for (let column = 0; column < 3; column++) {
    const u = 4 * ((column + 1) % 3);
    const v = 4 * ((column + 2) % 3);
    result.push(
      sign * (m[u + 1] * m[v + 2] - m[u + 2] * m[v + 1]),
      sign * (m[u + 2] * m[v] - m[u] * m[v + 2]),
      sign * (m[u] * m[v + 1] - m[u + 1] * m[v]),
    );
  }
  return result;
}

export const emptyBox = () => [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];

/** @param {number[]} box @param {Numbers} other @param {number} at where it starts in `other` */
export function growBox(box, other, at = 0) {
  for (let axis = 0; axis < 3; axis++) {
    box[axis] = Math.min(box[axis], other[at + axis]);
    box[axis + 3] = Math.max(box[axis + 3], other[at + axis + 3]);
  }
  return box;
}

/** @param {Numbers} box */
export const sidesOf = (box) => [box[3] - box[0], box[4] - box[1], box[5] - box[2]];

/** @param {Numbers} box */
export const centreOf = (box) => [0, 1, 2].map((axis) => (box[axis] + box[axis + 3]) / 2);

/**
 * It has a NaN if a point is not finite.
 * @param {Numbers} points @param {Uint32Array} ids @param {number} start @param {number} end
 */
export function boxOfPoints(points, ids, start, end) {
  let [x0, y0, z0, x1, y1, z1] = emptyBox();
  let sum = 0;
  for (let i = start; i < end; i++) {
    const at = 3 * ids[i];
    const x = points[at];
    const y = points[at + 1];
    const z = points[at + 2];
    sum += x + y + z;
    if (x < x0) x0 = x;
    if (x > x1) x1 = x;
    if (y < y0) y0 = y;
    if (y > y1) y1 = y;
    if (z < z0) z0 = z;
    if (z > z1) z1 = z;
  }
  return [x0 + 0 * sum, y0, z0, x1, y1, z1];
}

/** @param {Numbers} m @param {Numbers} box */
export function movedBox(m, box) {
  const moved = [m[12], m[13], m[14], m[12], m[13], m[14]];
  for (let row = 0; row < 3; row++) {
    for (let axis = 0; axis < 3; axis++) {
      const low = m[4 * axis + row] * box[axis];
      const high = m[4 * axis + row] * box[axis + 3];
      moved[row] += Math.min(low, high);
      moved[row + 3] += Math.max(low, high);
    }
  }
  return moved;
}
