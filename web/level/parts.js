// Cuts shapes into compact chunks. A part is a chunk in one of its shape's places.
import { Refusal } from './checks.js';
import { BLEND } from './materials.js';
import { boxOfPoints, emptyBox, growBox, movedBox, sidesOf } from './matrix.js';
import { countTo, spans, spatialOrder } from './spatial-order.js';

/**
 * @typedef {import('./shapes.js').Shape} Shape
 * @typedef {{shape: Shape, ids: Uint32Array, corners: Uint32Array, box: number[]}} Chunk
 *   `corners` count into `ids`, which are the shape's vertices that the chunk uses.
 * @typedef {{chunks: Chunk[], places: Uint32Array, boxes: Float32Array, triangles: number}} Parts
 *   The lists have an entry for each part.
 */

// Small enough to cull well, and for 16 bits to count its vertices.
export const PIECE_TRIANGLES = 16384;
const WHOLE_TRIANGLES = 65536;
const RUN_CORNERS = 3 * 96;
// Of a group of runs, how many a ray through the group may meet on average.
const [GROUP_CORNERS, MAX_OVERLAP] = [32 * RUN_CORNERS, 8];
// The square of a distance must still fit a float.
const FARTHEST = 1e18;

const notFinite = () => new Refusal('it has positions that are not finite, or absurdly far away.');

/** Three times each triangle's centre, which orders the same. @param {Shape} shape */
function triangleCentres({ corners, positions: { array } }) {
  const centres = new Float32Array(corners.length);
  for (let i = 0; i < corners.length; i += 3) {
    const a = 3 * corners[i];
    const b = 3 * corners[i + 1];
    const c = 3 * corners[i + 2];
    const x = array[a] + array[b] + array[c];
    const y = array[a + 1] + array[b + 1] + array[c + 1];
    const z = array[a + 2] + array[b + 2] + array[c + 2];
    if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < FARTHEST)) throw notFinite();
    centres[i] = x;
    centres[i + 1] = y;
    centres[i + 2] = z;
  }
  return centres;
}

/**
 * @param {Shape} shape @param {Uint32Array} triangles
 * @param {Uint16Array} slots all zero, before and after @param {Uint32Array} used scratch
 * @returns {Chunk}
 */
function makeChunk(shape, triangles, slots, used) {
  const source = shape.corners;
  const corners = new Uint32Array(3 * triangles.length);
  let count = 0;
  for (let i = 0; i < triangles.length; i++) {
    for (let corner = 0; corner < 3; corner++) {
      const id = source[3 * triangles[i] + corner];
      if (slots[id] === 0) {
        used[count++] = id;
        slots[id] = count;
      }
      corners[3 * i + corner] = slots[id] - 1;
    }
  }
  const ids = used.slice(0, count);
  for (let i = 0; i < count; i++) slots[ids[i]] = 0;
  return { shape, ids, corners, box: boxOfPoints(shape.positions.array, ids, 0, count) };
}

/** @param {number[]} box */
function areaOf(box) {
  const [x, y, z] = sidesOf(box);
  return x * y + y * z + z * x;
}

/**
 * Most shapes can stay as they are: in a good order, and with no unused vertices to speak of.
 * @param {Shape} shape @returns {Chunk | undefined}
 */
function asOneChunk(shape) {
  const { corners, positions } = shape;
  if (corners.length > 3 * WHOLE_TRIANGLES || positions.count > corners.length) return undefined;
  const box = emptyBox();
  for (let first = 0; first < corners.length; first += GROUP_CORNERS) {
    const end = Math.min(first + GROUP_CORNERS, corners.length);
    const group = emptyBox();
    let area = 0;
    for (let start = first; start < end; start += RUN_CORNERS) {
      const run = boxOfPoints(positions.array, corners, start, Math.min(start + RUN_CORNERS, end));
      growBox(group, run);
      area += areaOf(run);
    }
    if (area > MAX_OVERLAP * areaOf(group)) return undefined;
    growBox(box, group);
  }
  const ids = countTo(positions.count);
  const isTight = boxOfPoints(positions.array, ids, 0, ids.length).every((v, i) => v === box[i]);
  return isTight ? { shape, ids, corners, box } : undefined;
}

/** @param {Shape} shape @param {Uint16Array} slots @param {Uint32Array} used @returns {Chunk[]} */
function cutShape(shape, slots, used) {
  const count = shape.corners.length / 3;
  if (count === 0) return [];
  const whole = asOneChunk(shape);
  if (whole) return [whole];
  // Blended triangles are drawn in their order, which their author may have chosen.
  if (shape.material.alpha === BLEND && count <= PIECE_TRIANGLES)
    return [makeChunk(shape, countTo(count), slots, used)];
  const { order, seams } = spatialOrder(triangleCentres(shape));
  return Array.from(
    spans(seams, PIECE_TRIANGLES, () => 1),
    ([start, end]) => makeChunk(shape, order.subarray(start, end), slots, used),
  );
}

/** @param {Parts} parts @param {number} part */
export const matrixOf = ({ chunks, places }, part) =>
  chunks[part].shape.matrices.subarray(16 * places[part], 16 * places[part] + 16);

/** @param {Shape[]} shapes @returns {Parts} */
export function cutIntoParts(shapes) {
  const slots = new Uint16Array(shapes.reduce((n, shape) => Math.max(n, shape.positions.count), 0));
  const used = new Uint32Array(3 * PIECE_TRIANGLES);
  const distinct = shapes.flatMap((shape) => cutShape(shape, slots, used));
  const count = distinct.reduce((sum, { shape }) => sum + shape.matrices.length / 16, 0);
  if (count === 0) throw new Refusal('its scene has no triangles.');
  /** @type {Parts} */
  const parts = {
    chunks: [],
    places: new Uint32Array(count),
    boxes: new Float32Array(6 * count),
    triangles: 0,
  };
  for (const chunk of distinct) {
    for (let place = 0; place < chunk.shape.matrices.length / 16; place++) {
      const part = parts.chunks.push(chunk) - 1;
      parts.places[part] = place;
      parts.triangles += chunk.corners.length / 3;
      const box = movedBox(matrixOf(parts, part), chunk.box);
      if (!box.every((value) => Math.abs(value) < FARTHEST)) throw notFinite();
      parts.boxes.set(box, 6 * part);
    }
  }
  return parts;
}
