// Merges neighbouring parts that are drawn alike into pieces, in world space.
import { BLEND, OPAQUE } from './materials.js';
import { isMirrored, normalMatrix } from './matrix.js';
import { matrixOf, PIECE_TRIANGLES } from './parts.js';
import { spans, spatialOrder } from './spatial-order.js';

/**
 * @typedef {import('./parts.js').Parts} Parts
 * @typedef {import('./parts.js').Chunk} Chunk
 * @typedef {{texture: number, alpha: number, doubleSided: boolean, unlit: boolean}} Look
 * @typedef {Look & {vertices: Float32Array, indices: Uint32Array}} Piece
 */

/** Position 3, normal 3, uv 2, colour 4. */
export const STRIDE = 12;
// Up to this many blended parts stay apart, so that they can be drawn from back to front.
const BLENDED_APART = 256;

/** @param {Chunk} chunk @param {Float32Array} m @param {Float32Array} out @param {number} start */
function writeVertices({ shape, ids }, m, out, start) {
  const positions = shape.positions.array;
  const normals = shape.normals?.array;
  const uvs = shape.uvs?.array;
  const colours = shape.colours?.array;
  const channels = shape.colours?.size ?? 0;
  const { colour, uvMatrix: t, alpha } = shape.material;
  const n = normalMatrix(m);
  for (let i = 0, at = start; i < ids.length; i++, at += STRIDE) {
    const id = ids[i];
    const x = positions[3 * id];
    const y = positions[3 * id + 1];
    const z = positions[3 * id + 2];
    out[at] = m[0] * x + m[4] * y + m[8] * z + m[12];
    out[at + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
    out[at + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
    if (normals) {
      const a = normals[3 * id];
      const b = normals[3 * id + 1];
      const c = normals[3 * id + 2];
      const nx = n[0] * a + n[3] * b + n[6] * c;
      const ny = n[1] * a + n[4] * b + n[7] * c;
      const nz = n[2] * a + n[5] * b + n[8] * c;
      const scale = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
      if (scale > 0 && scale < Infinity) {
        out[at + 3] = nx * scale;
        out[at + 4] = ny * scale;
        out[at + 5] = nz * scale;
      }
    }
    const u = uvs ? uvs[2 * id] : 0;
    const v = uvs ? uvs[2 * id + 1] : 0;
    out[at + 6] = t[0] * u + t[2] * v + t[4];
    out[at + 7] = t[1] * u + t[3] * v + t[5];
    out[at + 8] = colours ? colour[0] * colours[channels * id] : colour[0];
    out[at + 9] = colours ? colour[1] * colours[channels * id + 1] : colour[1];
    out[at + 10] = colours ? colour[2] * colours[channels * id + 2] : colour[2];
    const opacity = colours && channels === 4 ? colours[4 * id + 3] : 1;
    out[at + 11] = alpha === OPAQUE ? 1 : colour[3] * opacity;
  }
}

/**
 * @param {Uint16Array} corners @param {number} base @param {number} swap 1 to turn each over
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
      const look = { texture: textureIndices.get(texture) ?? -1, alpha, doubleSided, unlit };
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
  const { chunks, boxes } = parts;
  const blended = chunks.filter(({ shape }) => shape.material.alpha === BLEND).length;
  for (const { look, members } of groupByLook(parts, textureIndices)) {
    const centres = new Float32Array(3 * members.length);
    for (let i = 0; i < centres.length; i++) {
      const at = 6 * members[Math.floor(i / 3)] + (i % 3);
      centres[i] = (boxes[at] + boxes[at + 3]) / 2;
    }
    const { order, seams } = spatialOrder(centres);
    const sorted = order.map((i) => members[i]);
    const share = look.alpha === BLEND ? Math.ceil(blended / BLENDED_APART) : PIECE_TRIANGLES;
    /** @param {number} i */
    const weightOf = (i) => Math.max(chunks[sorted[i]].corners.length / 3, PIECE_TRIANGLES / share);
    for (const [start, end] of spans(seams, PIECE_TRIANGLES, weightOf))
      yield { ...merge(parts, sorted.subarray(start, end)), ...look };
  }
}
