// The lab's `row` scene, from the article's description, for engines to draw.

/**
 * @typedef {object} View
 * @property {number} width @property {number} height
 * @property {number} time @property {number} fov vertical, in degrees
 * @property {number} clipNear @property {number} clipFar
 * @property {string} surface six hex digits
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

/** The corners of a unit cube's twelve triangles, anticlockwise from outside. */
export function cubeCorners() {
  return [0, 1, 2].flatMap((axis) =>
    [-0.5, 0.5].flatMap((side) =>
      [0, 1, 3, 0, 3, 2].map((bits) => {
        const corner = [0, 0, 0];
        corner[axis] = side;
        corner[(axis + 1) % 3] = (bits & 1 ? 1 : -1) * side;
        corner[(axis + 2) % 3] = bits & 2 ? 0.5 : -0.5;
        return corner;
      }),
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
