// Finds the box of a level's body: all but a sky dome, an endless ground or a stray far away.
import { centreOf, emptyBox, growBox, movedBox, sidesOf } from './matrix.js';
import { matrixOf } from './parts.js';

/** @typedef {import('./parts.js').Parts} Parts */

const MAX_OUTLIERS = 16;
// An outlier makes the level at least this many times as large.
const GROWTH = 4;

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

/** @param {Parts} parts @param {number} part @param {number[]} body */
function isOutlier(parts, part, body) {
  const box = parts.boxes.subarray(6 * part, 6 * part + 6);
  const size = sizeOf(body);
  if (!(size > 0 && sizeOf(growBox([...body], box)) > GROWTH * size)) return false;
  const centre = centreOf(body);
  const surrounds = [0, 2].every(
    (axis) => box[axis] < centre[axis] && centre[axis] < box[axis + 3],
  );
  if (!surrounds) return sizeOf(box) < size;
  if (box[4] - box[1] < 0.01 * size) return true;
  // A terrain around a house has vertices near the house, and a dome has none.
  const near = Math.max(size, sizeOf(box) / 8);
  const { shape, ids } = parts.chunks[part];
  const [m, p] = [matrixOf(parts, part), shape.positions.array];
  return !ids.some((id) => {
    const point = [p[3 * id], p[3 * id + 1], p[3 * id + 2]];
    const moved = movedBox(m, [...point, ...point]);
    return centre.every((value, axis) => Math.abs(moved[axis] - value) < near);
  });
}

/** @param {Parts} parts @returns {number[]} */
export function findBody(parts) {
  const outer = outermost(parts);
  const body = emptyBox();
  for (let part = 0; part < parts.chunks.length; part++)
    if (!outer.includes(part)) growBox(body, parts.boxes, 6 * part);
  // A part that joins the body may bring others within its reach.
  for (let i = outer.length - 1; i >= 0; i--) {
    if (isOutlier(parts, outer[i], body)) continue;
    growBox(body, parts.boxes, 6 * outer.splice(i, 1)[0]);
    i = outer.length;
  }
  return body;
}
