// Records on a grid over the level's body how high its top is, and where its floors and walls are.
import { sidesOf } from './matrix.js';
import { STRIDE } from './pieces.js';

export const CELLS = 256;
export const LAYERS = 32;
// Past this many samples a triangle counts as a point, so that a pile of huge ones ends in time.
const MAX_SAMPLES = 4e7;
const [FLOOR, CEILING, WALL] = [0, 1, 2];

/** @typedef {ReturnType<typeof startSurvey>} Survey */

/** @param {number[]} body */
export function startSurvey(body) {
  const heights = new Float32Array(CELLS * CELLS).fill(NaN);
  // For each kind of surface and each cell, a bit for each layer that has such a surface.
  const layers = new Int32Array(3 * heights.length);
  const [left, bottom, back, , top] = body;
  const sides = sidesOf(body);
  const least = Math.max(...sides, 1e-12) * 1e-6;
  const [perX, perY, perZ] = [CELLS, LAYERS, CELLS].map(
    (steps, axis) => (steps * 0.999999) / Math.max(sides[axis], least),
  );
  const highest = top + 100 * least;
  let samples = 0;

  /**
   * @param {number} x in cells @param {number} y in the level's units @param {number} z in cells
   * @param {number} kind @param {boolean} showsOnTop
   */
  function mark(x, y, z, kind, showsOnTop) {
    if (!(x >= 0 && x < CELLS && z >= 0 && z < CELLS && y <= highest)) return;
    const cell = (z | 0) * CELLS + (x | 0);
    if (showsOnTop && !(heights[cell] >= y)) heights[cell] = y;
    const layer = Math.min(Math.max((y - bottom) * perY, 0), LAYERS - 1);
    layers[kind * heights.length + cell] |= 1 << layer;
  }

  /** @param {import('./pieces.js').Piece} piece */
  function add({ vertices, indices, doubleSided }) {
    for (let i = 0; i < indices.length; i += 3) {
      const a = STRIDE * indices[i];
      const b = STRIDE * indices[i + 1];
      const c = STRIDE * indices[i + 2];
      const x = (vertices[a] - left) * perX;
      const y = vertices[a + 1];
      const z = (vertices[a + 2] - back) * perZ;
      const ux = (vertices[b] - vertices[a]) * perX;
      const uy = vertices[b + 1] - y;
      const uz = (vertices[b + 2] - vertices[a + 2]) * perZ;
      const vx = (vertices[c] - vertices[a]) * perX;
      const vy = vertices[c + 1] - y;
      const vz = (vertices[c + 2] - vertices[a + 2]) * perZ;
      const area = uz * vx - ux * vz;
      const nx = (uy * vz - uz * vy) * perX;
      const nz = (ux * vy - uy * vx) * perZ;
      const kind = 3 * area * area <= nx * nx + nz * nz ? WALL : area > 0 ? FLOOR : CEILING;
      // From above, one sees through a one-sided ceiling.
      const shows = doubleSided || kind !== CEILING;
      mark(x, y, z, kind, shows);
      const extent = Math.abs(ux) + Math.abs(uz) + Math.abs(vx) + Math.abs(vz);
      if ((extent < 2 && kind !== WALL) || samples > MAX_SAMPLES) continue;

      if (kind === WALL) {
        const across = Math.max(Math.abs(ux), Math.abs(uz), Math.abs(uy) * perY);
        const along = Math.max(Math.abs(vx), Math.abs(vz), Math.abs(vy) * perY);
        const stepU = 1 / Math.min(1.5 * across, 1.5 * CELLS);
        const stepV = 1 / Math.min(1.5 * along, 1.5 * CELLS);
        for (let u = 0; u <= 1; u += stepU) {
          for (let v = 0; u + v <= 1; v += stepV, samples++)
            mark(x + u * ux + v * vx, y + u * uy + v * vy, z + u * uz + v * vz, kind, shows);
        }
        continue;
      }
      const firstX = Math.max(Math.round(x + Math.min(0, ux, vx)), 0) + 0.5;
      const firstZ = Math.max(Math.round(z + Math.min(0, uz, vz)), 0) + 0.5;
      const lastX = Math.min(x + Math.max(0, ux, vx), CELLS);
      const lastZ = Math.min(z + Math.max(0, uz, vz), CELLS);
      for (let pz = firstZ; pz <= lastZ; pz++) {
        for (let px = firstX; px <= lastX; px++, samples++) {
          const u = ((pz - z) * vx - (px - x) * vz) / area;
          const v = ((px - x) * uz - (pz - z) * ux) / area;
          if (u > -1e-6 && v > -1e-6 && u + v < 1 + 1e-6)
            mark(px, y + u * uy + v * vy, pz, kind, shows);
        }
      }
    }
  }

  const [floors, ceilings, walls] = [FLOOR, CEILING, WALL].map((kind) =>
    layers.subarray(kind * heights.length, (kind + 1) * heights.length),
  );
  return { body, perX, perY, perZ, heights, floors, ceilings, walls, add };
}
