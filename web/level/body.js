// Finds the box of a level's body: all but a sky dome, an endless ground or a stray far away.
import { centreOf, emptyBox, growBox, sidesOf } from './matrix.js';
import { matrixOf } from './parts.js';

/** @typedef {import('./parts.js').Parts} Parts */

const MAX_OUTLIERS = 16;
// An outlier makes the level at least this many times as large. A round one is surely a sky.
const [GROWTH, ROUND_GROWTH] = [4, 1.5];

/** @param {ArrayLike<number>} box */
const sizeOf = (box) => Math.max(...sidesOf(box));

/** The parts that reach farthest from the middle, the farthest first. @param {Parts} parts */
function outermost({ chunks, boxes }) {
  const count = chunks.length;
  const samples = new Float32Array(Math.min(count, 255));
  const middle = [0, 1, 2].map((axis) => {
    const centres = samples.map((_, i) => {
      const at = 6 * Math.floor((i * count) / samples.length) + axis;
      return (boxes[at] + boxes[at + 3]) / 2;
    });
    return centres.sort()[samples.length >> 1];
  });
  const reaches = new Float32Array(count);
  for (let i = 0; i < boxes.length; i++) {
    const part = Math.floor(i / 6);
    reaches[part] = Math.max(reaches[part], Math.abs(boxes[i] - middle[i % 3]));
  }
  const length = Math.min(Math.max(2, Math.floor(count / 5)), MAX_OUTLIERS, count - 1);
  return Array.from({ length }, () => {
    let farthest = 0;
    for (let part = 1; part < count; part++) if (reaches[part] > reaches[farthest]) farthest = part;
    reaches[farthest] = -1;
    return farthest;
  });
}

/**
 * How near the part's vertices come to a point, and how far they go.
 * @param {Parts} parts @param {number} part @param {number[]} point
 */
function distancesFrom(parts, part, [x, y, z]) {
  const { shape, ids } = parts.chunks[part];
  const [m, p] = [matrixOf(parts, part), shape.positions.array];
  let [least, most] = [Infinity, 0];
  for (const id of ids) {
    /** @param {number} i */
    const row = (i) => m[i] * p[3 * id] + m[i + 4] * p[3 * id + 1] + m[i + 8] * p[3 * id + 2];
    const squared =
      (row(0) + m[12] - x) ** 2 + (row(1) + m[13] - y) ** 2 + (row(2) + m[14] - z) ** 2;
    least = Math.min(least, squared);
    most = Math.max(most, squared);
  }
  return { least: Math.sqrt(least), most: Math.sqrt(most) };
}

/**
 * @param {Parts} parts @param {number} part @param {number[]} body
 * @returns {number} the room that an outlier leaves about the body's centre; 0 for any other part
 */
function roomLeftBy(parts, part, body) {
  const box = parts.boxes.subarray(6 * part, 6 * part + 6);
  const size = sizeOf(body);
  const growth = sizeOf(growBox([...body], box)) / size;
  if (size === 0 || growth < ROUND_GROWTH) return 0;
  const centre = centreOf(body);
  const surrounds = [0, 2].every(
    (axis) => box[axis] < centre[axis] && centre[axis] < box[axis + 3],
  );
  if (!surrounds) return growth > GROWTH && sizeOf(box) < size ? Infinity : 0;
  if (box[4] - box[1] < 0.01 * size) return growth > GROWTH ? Infinity : 0;
  const [[x, , z], radius] = [centreOf(box), sizeOf(box) / 2];
  const { least, most } = distancesFrom(parts, part, [x, box[4] - radius, z]);
  const isRound = least > 0.9 * radius && most < 1.1 * radius;
  // A terrain around a house has vertices near the house, and a sky box has none.
  const room = distancesFrom(parts, part, centre).least;
  const isHollow = growth > GROWTH && room > Math.max(size, radius / 4);
  return isRound || isHollow ? Math.min(room, radius) : 0;
}

/** @param {Parts} parts @returns {{body: number[], room: number}} `room` is up to the sky */
export function findBody(parts) {
  const outer = outermost(parts);
  const body = emptyBox();
  for (let part = 0; part < parts.chunks.length; part++)
    if (!outer.includes(part)) growBox(body, parts.boxes, 6 * part);
  // A part that joins the body may bring others within its reach.
  for (let i = outer.length - 1; i >= 0; i--) {
    if (roomLeftBy(parts, outer[i], body) > 0) continue;
    growBox(body, parts.boxes, 6 * outer.splice(i, 1)[0]);
    i = outer.length;
  }
  return { body, room: Math.min(...outer.map((part) => roomLeftBy(parts, part, body))) };
}
