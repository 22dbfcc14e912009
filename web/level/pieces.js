// Merges neighbouring parts that are drawn alike into pieces, in world space.
import { BLEND, OPAQUE } from './materials.js';
import { isMirrored, normalMatrix } from './matrix.js';
import { matrixOf, PIECE_TRIANGLES } from './parts.js';
import { spans, spatialOrder } from './spatial-order.js';

/**
 * @typedef {import('./parts.js').Parts} Parts
 * @typedef {import('./parts.js').Chunk} Chunk
 * @typedef {import('./matrix.js').Numbers} Numbers
 * @typedef {{texture: number, alpha: number, doubleSided: boolean, shading: number}} Look
 * @typedef {Look & {vertices: Float32Array, indices: Uint32Array}} Piece
 */

/** Position 3, normal 3, uv 2, colour 4. */
export const STRIDE = 12;
// Up to this many blended parts stay apart, so that they can be drawn from back to front.
const BLENDED_APART = 256;
// A level gets about this many pieces to cull, unless they would be tiny or too large.
const [PIECES, LEAST_TRIANGLES] = [64, 2048];
const [UNLIT, SMOOTH, FLAT] = [0, 1, 2];
const WHITE = { array: new Float32Array([1, 1, 1]), size: 0 };

// One short loop to an attribute: a worker starts cold, and these are the quickest to be compiled.
/**
 * @callback Write
 * @param {Numbers} from @param {Uint32Array} ids @param {Numbers} by
 * @param {Float32Array} out @param {number} at
 */

/** @type {Write} */
function writePositions(from, ids, m, out, at) {
  for (let i = 0; i < ids.length; i++, at += STRIDE) {
    const x = from[3 * ids[i]];
    const y = from[3 * ids[i] + 1];
    const z = from[3 * ids[i] + 2];
    out[at] = m[0] * x + m[4] * y + m[8] * z + m[12];
    out[at + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
    out[at + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
  }
}

/** @type {Write} */
function writeNormals(from, ids, n, out, at) {
  for (let i = 0; i < ids.length; i++, at += STRIDE) {
    const a = from[3 * ids[i]];
    const b = from[3 * ids[i] + 1];
    const c = from[3 * ids[i] + 2];
    const x = n[0] * a + n[3] * b + n[6] * c;
    const y = n[1] * a + n[4] * b + n[7] * c;
    const z = n[2] * a + n[5] * b + n[8] * c;
    const scale = 1 / Math.sqrt(x * x + y * y + z * z);
    if (!(scale > 0 && scale < Infinity)) {
      out[at + 1] = 1;
      continue;
    }
    out[at] = x * scale;
    out[at + 1] = y * scale;
    out[at + 2] = z * scale;
  }
}

/** @type {Write} */
function writeUvs(from, ids, t, out, at) {
  for (let i = 0; i < ids.length; i++, at += STRIDE) {
    const u = from[2 * ids[i]];
    const v = from[2 * ids[i] + 1];
    out[at] = t[0] * u + t[2] * v + t[4];
    out[at + 1] = t[1] * u + t[3] * v + t[5];
  }
}

/** @param {Chunk} chunk @param {Float32Array} out @param {number} at */
function writeColours({ shape: { colours, material }, ids }, out, at) {
  const { array: from, size } = colours ?? WHITE;
  const [red, green, blue, alpha] = material.colour;
  const hasOpacity = size === 4 && material.alpha !== OPAQUE;
  for (let i = 0; i < ids.length; i++, at += STRIDE) {
    const first = size * ids[i];
    out[at] = red * from[first];
    out[at + 1] = green * from[first + 1];
    out[at + 2] = blue * from[first + 2];
    out[at + 3] = hasOpacity ? alpha * from[first + 3] : alpha;
  }
}

/** @param {Chunk} chunk @param {Float32Array} matrix @param {Float32Array} out @param {number} at */
function writeVertices(chunk, matrix, out, at) {
  const { ids, shape } = chunk;
  writePositions(shape.positions.array, ids, matrix, out, at);
  if (shape.normals) writeNormals(shape.normals.array, ids, normalMatrix(matrix), out, at + 3);
  if (shape.uvs) writeUvs(shape.uvs.array, ids, shape.material.uvMatrix, out, at + 6);
  writeColours(chunk, out, at + 8);
}

/**
 * @param {Uint32Array} corners @param {number} base @param {number} swap 1 to turn each over
 * @param {Uint32Array} out @param {number} start
 */
function writeIndices(corners, base, swap, out, start) {
  for (let i = 0; i < corners.length; i += 3) {
    out[start + i] = base + corners[i];
    out[start + i + 1] = base + corners[i + 1 + swap];
    out[start + i + 2] = base + corners[i + 2 - swap];
  }
}

/** @param {Parts} parts @param {Uint32Array} members */
function merge(parts, members) {
  const { chunks } = parts;
  const vertices = new Float32Array(STRIDE * members.reduce((n, i) => n + chunks[i].ids.length, 0));
  const indices = new Uint32Array(members.reduce((n, i) => n + chunks[i].corners.length, 0));
  let [vertex, index] = [0, 0];
  for (const part of members) {
    const chunk = chunks[part];
    const matrix = matrixOf(parts, part);
    writeVertices(chunk, matrix, vertices, STRIDE * vertex);
    writeIndices(chunk.corners, vertex, Number(isMirrored(matrix)), indices, index);
    vertex += chunk.ids.length;
    index += chunk.corners.length;
  }
  return { vertices, indices };
}

/** @param {Parts} parts @param {Map<unknown, number>} textureIndices */
function groupByLook({ chunks }, textureIndices) {
  /** @type {Map<string, {look: Look, members: number[]}>} */
  const groups = new Map();
  /** @type {number[]} */
  let members = [];
  chunks.forEach(({ shape }, part) => {
    if (shape !== chunks[part - 1]?.shape) {
      const { texture, alpha, doubleSided, unlit } = shape.material;
      const shading = unlit ? UNLIT : shape.normals ? SMOOTH : FLAT;
      const look = { texture: textureIndices.get(texture) ?? -1, alpha, doubleSided, shading };
      const key = Object.values(look).join();
      members = groups.get(key)?.members ?? [];
      groups.set(key, { look, members });
    }
    members.push(part);
  });
  return groups.values();
}

/**
 * @param {Parts} parts @param {Map<unknown, number>} textureIndices
 * @returns {Generator<Piece>}
 */
export function* makePieces(parts, textureIndices) {
  const { chunks, boxes, triangles } = parts;
  const limit = Math.min(Math.max(triangles / PIECES, LEAST_TRIANGLES), PIECE_TRIANGLES);
  const blended = chunks.filter(({ shape }) => shape.material.alpha === BLEND).length;
  for (const { look, members } of groupByLook(parts, textureIndices)) {
    const centres = new Float32Array(3 * members.length);
    for (let i = 0; i < centres.length; i++) {
      const at = 6 * members[Math.floor(i / 3)] + (i % 3);
      centres[i] = (boxes[at] + boxes[at + 3]) / 2;
    }
    const { order, seams } = spatialOrder(centres);
    const sorted = order.map((i) => members[i]);
    const share = look.alpha === BLEND ? Math.ceil(blended / BLENDED_APART) : limit;
    /** @param {number} i */
    const weightOf = (i) => Math.max(chunks[sorted[i]].corners.length / 3, limit / share);
    for (const [start, end] of spans(seams, limit, weightOf))
      yield { ...merge(parts, sorted.subarray(start, end)), ...look };
  }
}
