// Orders points so that neighbours in the order are near in space, by counting sorts on grids.
import { boxOfPoints, sidesOf } from './matrix.js';

const MAX_BITS = 15;
const CELL_POINTS = 16;
const CROWDED = 128;
const MAX_DEPTH = 60;

/** 0, 1, 2... @param {number} length */
export function countTo(length) {
  const list = new Uint32Array(length);
  for (let i = 0; i < length; i++) list[i] = i;
  return list;
}

/**
 * Halves the longest side again and again. A cell's key is the sum of its axes' entries.
 * @param {number[]} sides @param {number} bits
 */
function keyTables(sides, bits) {
  const left = [...sides];
  const tables = [[0], [0], [0]];
  for (let bit = bits - 1; bit >= 0; bit--) {
    const axis = left.indexOf(Math.max(...left));
    left[axis] /= 2;
    const finer = [];
    for (const key of tables[axis]) finer.push(key, key + (1 << bit));
    tables[axis] = finer;
  }
  return tables;
}

/**
 * @param {Float32Array} points finite x y z
 * @returns {{order: Uint32Array, seams: Uint8Array}} `seams[i]` is how many halvings of space it
 *   takes to part point `order[i]` from the one before, or 255.
 */
export function spatialOrder(points) {
  const count = points.length / 3;
  const order = countTo(count);
  const seams = new Uint8Array(count).fill(255);
  const keys = new Uint16Array(count);

  /** @param {number} start @param {number} end @param {number} depth @param {number} perCell */
  function sort(start, end, depth, perCell) {
    const box = boxOfPoints(points, order, start, end);
    const sides = sidesOf(box);
    const bits = Math.min(Math.ceil(Math.log2((end - start) / perCell)), MAX_BITS);
    if (bits < 1 || Math.max(...sides) === 0) return;
    const tables = keyTables(sides, bits);
    const [xs, ys, zs] = tables;
    const [sx, sy, sz] = sides.map((side, axis) => side && (tables[axis].length * 0.999999) / side);
    const [x0, y0, z0] = box;
    const ends = new Uint32Array((1 << bits) + 1);
    const unsorted = order.slice(start, end);
    for (let i = 0; i < unsorted.length; i++) {
      const at = 3 * unsorted[i];
      keys[i] =
        xs[((points[at] - x0) * sx) | 0] +
        ys[((points[at + 1] - y0) * sy) | 0] +
        zs[((points[at + 2] - z0) * sz) | 0];
      ends[keys[i] + 1]++;
    }
    ends[0] = start;
    for (let key = 1; key < ends.length; key++) ends[key] += ends[key - 1];
    for (let i = 0; i < unsorted.length; i++) order[ends[keys[i]]++] = unsorted[i];

    for (let key = 0, last = 0, from = start; from < end; key++) {
      if (ends[key] === from) continue;
      if (from > start) seams[from] = depth + bits + Math.clz32(key ^ last) - 32;
      if (ends[key] - from > CROWDED && depth < MAX_DEPTH)
        sort(from, ends[key], depth + bits, perCell);
      from = ends[key];
      last = key;
    }
  }
  sort(0, count, 0, count < CROWDED ? 1 : CELL_POINTS);
  return { order, seams };
}

/**
 * Cuts an order into spans, at the widest seam that leaves a span at least a quarter full.
 * @param {Uint8Array} seams @param {number} limit @param {(i: number) => number} weightOf
 * @returns {Generator<[number, number]>}
 */
export function* spans(seams, limit, weightOf) {
  for (let start = 0; start < seams.length; ) {
    let weight = weightOf(start);
    let cut = start + 1;
    let next = cut;
    for (let isFull = false; next < seams.length; next++) {
      if (!isFull || seams[next] <= seams[cut]) cut = next;
      isFull = 4 * weight >= limit;
      weight += weightOf(next);
      if (weight > limit) break;
    }
    if (next === seams.length) cut = next;
    yield [start, cut];
    start = cut;
  }
}
