// The lab's `row` scene, from the article's description, for engines to draw.

/**
 * @typedef {object} View
 * @property {number} width @property {number} height
 * @property {number} time @property {number} fov vertical, in degrees
 * @property {number} clipNear @property {number} clipFar
 * @property {string} surface six hex digits
 * @property {number} [scale] @property {boolean} [lit] with a texture, in place of `surface`
 * @property {boolean} [post] @property {number} [exposure]
 * @property {string} [tonemap] by the page's name for it
 */

export const EYE = [0, 0, 2];

/**
 * Each cube's column-major matrix: T(-2 + 1.1 i, 0, -1.4 i) Rx(-0.4 t + 0.1 i) Ry(-0.7 t + 0.1 i).
 * @param {number} time
 */
export function cubeMatrices(time) {
  return Array.from({ length: 40 }, (_, i) => {
    const [x, y] = [-0.4 * time + 0.1 * i, -0.7 * time + 0.1 * i];
    const [sx, cx, sy, cy] = [Math.sin(x), Math.cos(x), Math.sin(y), Math.cos(y)];
    return [
      [cy, sx * sy, -cx * sy, 0],
      [0, cx, sx, 0],
      [sy, -sx * cy, cx * cy, 0],
      [-2 + 1.1 * i, 0, -1.4 * i, 1],
    ].flat();
  });
}

/**
 * The corners of a unit cube's twelve triangles, anticlockwise from outside. Faces are split along
 * the same diagonals as the lab's, which per-vertex fog shows.
 */
export function cubeCorners() {
  // Each face's directions: outwards, to the right and up.
  const faces = [1, -1].flatMap((side) => [
    { out: [0, 0, side], right: [side, 0, 0], up: [0, 1, 0] },
    { out: [side, 0, 0], right: [0, 0, -side], up: [0, 1, 0] },
    { out: [0, side, 0], right: [1, 0, 0], up: [0, 0, -side] },
  ]);
  return faces.flatMap(({ out, right, up }) =>
    [0, 1, 3, 0, 3, 2].map((bits) =>
      out.map(
        (_, i) => (out[i] + (bits & 1 ? 1 : -1) * right[i] + (bits & 2 ? 1 : -1) * up[i]) / 2,
      ),
    ),
  );
}

/** The whole row as world positions, three numbers to a corner. @param {number} time */
export function rowPositions(time) {
  const corners = cubeCorners();
  return cubeMatrices(time).flatMap((m) =>
    corners.flatMap(([x, y, z]) =>
      [0, 1, 2].map((i) => m[i] * x + m[4 + i] * y + m[8 + i] * z + m[12 + i]),
    ),
  );
}

/** The row at a world size, with what lighting and a texture need. */
export function rowSurface({ time, scale }) {
  const positions = rowPositions(time).map((x) => x * scale);
  const [normals, uvs] = [[], []];
  for (let at = 0; at < positions.length; at += 9) {
    const [a, b] = [3, 6].map((to) =>
      [0, 1, 2].map((i) => (positions[at + to + i] - positions[at + i]) / scale),
    );
    const normal = [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]);
    normals.push(...normal, ...normal, ...normal);
    uvs.push(0, 0, 1, 0, 1, 1);
  }
  return { positions, normals, uvs };
}
