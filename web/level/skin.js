// Puts a skinned shape where its joints stand at rest.
import { malformed } from './checks.js';
import { IDENTITY, multiply, normalMatrix } from './matrix.js';

/** @typedef {import('./accessors.js').Values} Values */

/**
 * @param {import('./shapes.js').Shape} shape @param {{worlds: number[][], binds?: Values}} skin
 * @param {Values} joints @param {Values} weights @param {boolean} isMirrored
 * @returns {import('./shapes.js').Shape} in world space, since a skin ignores its node's place
 */
export function pose(shape, { worlds, binds }, joints, weights, isMirrored) {
  const bound = /** @type {Float32Array | undefined} */ (binds?.array);
  /** @type {{m: number[], n: number[]}[]} */
  const moves = [];
  /** @param {number} joint */
  function moveOf(joint) {
    if (!worlds[joint] || (binds && joint >= binds.count))
      throw malformed(`the joint ${joint} is out of range in its skin`);
    const m = multiply(worlds[joint], bound?.subarray(16 * joint) ?? IDENTITY);
    moves[joint] = { m, n: normalMatrix(m) };
    return moves[joint];
  }

  const { count, array: from } = shape.positions;
  const facing = shape.normals?.array;
  const [positions, normals] = [new Float32Array(3 * count), new Float32Array(3 * count)];
  for (let vertex = 0; vertex < count; vertex++) {
    const [at, first] = [3 * vertex, 4 * vertex];
    let total = 0;
    for (let i = first; i < first + 4; i++) total += weights.array[i];
    for (let i = first; i < first + 4; i++) {
      const weight = total ? weights.array[i] / total : Number(i === first);
      if (weight === 0) continue;
      const { m, n } = moves[joints.array[i]] ?? moveOf(joints.array[i]);
      for (let row = 0; row < 3; row++) {
        positions[at + row] += weight * m[12 + row];
        for (let axis = 0; axis < 3; axis++) {
          positions[at + row] += weight * m[4 * axis + row] * from[at + axis];
          if (facing) normals[at + row] += weight * n[3 * axis + row] * facing[at + axis];
        }
      }
    }
  }
  return {
    ...shape,
    corners: isMirrored ? shape.corners.reverse() : shape.corners,
    positions: { count, size: 3, array: positions },
    normals: facing && { count, size: 3, array: normals },
    matrices: new Float32Array(IDENTITY),
  };
}
