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

  /** @param {number} y */
  const layerOf = (y) => Math.min(Math.max((y - bottom) * perY, 0), LAYERS - 1) | 0;

  /**
   * @param {number} x in cells @param {number} y in the level's units @param {number} z in cells
   * @param {number} kind @param {boolean} showsOnTop @param {number} moreLayers
   */
  function mark(x, y, z, kind, showsOnTop, moreLayers) {
    if (!(x >= 0 && x < CELLS && z >= 0 && z < CELLS && y <= highest)) return;
    const cell = (z | 0) * CELLS + (x | 0);
    if (showsOnTop && !(heights[cell] >= y)) heights[cell] = y;
    layers[kind * CELLS * CELLS + cell] |= (1 << layerOf(y)) | moreLayers;
  }

  // The triangle at hand: x y z of its corners, and of the first again.
  const t = new Float64Array(12);

  /** A wall may cover no cell's centre, so this goes along its edges, at its full height. */
  function markWall() {
    const [low, high] = [Math.min(t[1], t[4], t[7]), Math.max(t[1], t[4], t[7])];
    const spanned = (-1 << layerOf(low)) & ~(-2 << layerOf(high));
    for (let at = 0; at < 9; at += 3) {
      const dx = t[at + 3] - t[at];
      const dy = t[at + 4] - t[at + 1];
      const dz = t[at + 5] - t[at + 2];
      const step = 1 / Math.min(Math.abs(dx) + Math.abs(dz), 2 * CELLS);
      for (let s = 0; s < 1; s += step, samples++)
        mark(t[at] + s * dx, t[at + 1] + s * dy, t[at + 2] + s * dz, WALL, true, spanned);
    }
  }

  /** @param {number} slopeX @param {number} slopeZ @param {number} kind @param {boolean} shows */
  function markCentres(slopeX, slopeZ, kind, shows) {
    const lastZ = Math.min(Math.max(t[2], t[5], t[8]), CELLS);
    for (let z = Math.max(Math.round(Math.min(t[2], t[5], t[8])), 0) + 0.5; z <= lastZ; z++) {
      let first = CELLS;
      let last = 0;
      for (let at = 0; at < 9; at += 3, samples++) {
        const share = (z - t[at + 2]) / (t[at + 5] - t[at + 2]);
        if (!(share >= 0 && share <= 1)) continue;
        const x = t[at] + share * (t[at + 3] - t[at]);
        first = Math.min(first, Math.max(x, 0));
        last = Math.max(last, Math.min(x + 1e-6, CELLS));
      }
      for (let x = Math.round(first) + 0.5; x <= last; x++, samples++)
        mark(x, t[1] + slopeX * (x - t[0]) + slopeZ * (z - t[2]), z, kind, shows, 0);
    }
  }

  /** @param {import('./pieces.js').Piece} piece */
  function add({ vertices, indices, doubleSided }) {
    for (let i = 0; i < indices.length; i += 3) {
      for (let corner = 0; corner < 3; corner++) {
        const at = STRIDE * indices[i + corner];
        t[3 * corner] = (vertices[at] - left) * perX;
        t[3 * corner + 1] = vertices[at + 1];
        t[3 * corner + 2] = (vertices[at + 2] - back) * perZ;
      }
      const ux = t[3] - t[0];
      const uy = t[4] - t[1];
      const uz = t[5] - t[2];
      const vx = t[6] - t[0];
      const vy = t[7] - t[1];
      const vz = t[8] - t[2];
      const nx = uy * vz - uz * vy;
      const ny = uz * vx - ux * vz;
      const nz = ux * vy - uy * vx;
      const isSteep = 3 * ny * ny <= nx * perX * nx * perX + nz * perZ * nz * perZ;
      const kind = isSteep ? WALL : ny > 0 ? FLOOR : CEILING;
      // From above, one sees through a one-sided ceiling.
      const shows = doubleSided || kind !== CEILING;
      const isSmall = Math.abs(ux) + Math.abs(uz) + Math.abs(vx) + Math.abs(vz) < 2;
      const isTall = isSteep && (Math.abs(uy) + Math.abs(vy)) * perY > 2;
      mark(t[0], t[1], t[2], kind, shows, 0);
      if ((isSmall && !isTall) || samples > MAX_SAMPLES) continue;
      for (let axis = 0; axis < 3; axis++) t[9 + axis] = t[axis];
      if (isSteep) markWall();
      if (Math.abs(ny) > 1e-3) markCentres(-nx / ny, -nz / ny, kind, shows);
    }
  }

  const [floors, ceilings, walls] = [FLOOR, CEILING, WALL].map((kind) =>
    layers.subarray(kind * heights.length, (kind + 1) * heights.length),
  );
  return { body, perX, perY, perZ, heights, floors, ceilings, walls, add };
}
