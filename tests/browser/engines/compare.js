// Compares two pictures of the row, away from the edges that each renderer rasterises its own way.
import { cubeMatrices, EYE } from './row.js';

/**
 * The cube and the face that a ray from the eye meets first, as one number; -1 for none.
 * @param {number[][]} matrices @param {number[]} ray with a z of -1
 * @param {import('./row.js').View} view
 */
function faceAlong(matrices, ray, view) {
  let nearest = view.clipFar;
  let face = -1;
  for (const [cube, m] of matrices.entries()) {
    let [enter, leave, side] = [-Infinity, Infinity, 0];
    for (let axis = 0; axis < 3 && enter < leave; axis++) {
      const [x, y, z] = [m[4 * axis], m[4 * axis + 1], m[4 * axis + 2]];
      const origin = x * (EYE[0] - m[12]) + y * (EYE[1] - m[13]) + z * (EYE[2] - m[14]);
      const speed = x * ray[0] + y * ray[1] + z * ray[2];
      const [middle, half] = [-origin / speed, 0.5 / Math.abs(speed)];
      if (middle - half > enter) [enter, side] = [middle - half, axis];
      leave = Math.min(leave, middle + half);
    }
    if (enter < leave && enter < nearest) [nearest, face] = [enter, cube * 3 + side];
  }
  return face;
}

/**
 * The pixels that lie wholly on one face or wholly on the background, by their index.
 * @param {import('./row.js').View} view
 * @param {(cube: number) => boolean} wanted gets -1 for the background
 */
export function innerPixels(view, wanted = () => true) {
  const { width, height } = view;
  const matrices = cubeMatrices(view.time);
  const pitch = (2 * Math.tan((view.fov * Math.PI) / 360)) / height;
  const faces = Array.from({ length: width * height }, (_, i) => {
    const [x, y] = [(i % width) + 0.5 - width / 2, height / 2 - Math.floor(i / width) - 0.5];
    return faceAlong(matrices, [x * pitch, y * pitch, -1], view);
  });
  const around = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  const inner = [...faces.keys()].filter((i) => around.every((to) => faces[i + to] === faces[i]));
  if (inner.filter((i) => faces[i] >= 0).length < 500) throw new Error('too few cubes in view');
  return inner.filter((i) => wanted(Math.floor(faces[i] / 3)));
}

/**
 * In 8-bit levels, over red, green and blue.
 * @param {{data: Uint8Array}} a @param {{data: Uint8Array}} b @param {number[]} pixels
 */
export function largestDifference(a, b, pixels) {
  if (a.data.length !== b.data.length) throw new Error('the pictures differ in size');
  let largest = 0;
  for (const pixel of pixels) {
    for (let at = pixel * 4; at < pixel * 4 + 3; at++) {
      largest = Math.max(largest, Math.abs(a.data[at] - b.data[at]));
    }
  }
  return largest;
}
