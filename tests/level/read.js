// Runs the level reader in Node, and holds all that it yields to what the core relies on.
import assert from 'node:assert/strict';
import validator from 'gltf-validator';
import { PNG } from 'pngjs';
import { readLevel } from '../../web/level/read-level.js';
import { glbOf, gltfOf } from '../levels/level.js';

async function decodePng(bytes, halvings) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  return { width: width >> halvings, height: height >> halvings, pixels: data };
}

function checkPiece({ vertices, indices, texture }, textures) {
  assert.ok(indices.length > 0 && indices.length <= 3 * 65536 && indices.length % 3 === 0);
  assert.ok(indices.every((index) => 12 * index < vertices.length));
  assert.ok(vertices.every((value, i) => i % 12 > 5 || Number.isFinite(value)));
  assert.ok(texture >= -1 && texture < textures.length);
}

/** `files` is {path: bytes, text or Blob}. Gives {textures, pieces} with the level or the cause. */
export async function read(files, decode = decodePng) {
  const dropped = Object.entries(files).map(([path, content]) => ({
    path,
    file: content.arrayBuffer ? content : new Blob([content]),
  }));
  const [textures, pieces] = [[], []];
  let [end, done] = [undefined, 0];
  for await (const { progress, texture, piece, level, ...refusal } of readLevel(dropped, decode)) {
    assert.equal(end, undefined);
    if (progress !== undefined) {
      assert.ok(progress >= done && progress <= 1);
      done = progress;
    } else if (texture) {
      assert.deepEqual([texture.index, pieces.length], [textures.length, 0]);
      textures.push(texture);
    } else if (piece) {
      checkPiece(piece, textures);
      pieces.push(piece);
    } else end = level ?? refusal;
  }
  if (end.cause) assert.match(end.cause, /^[^A-Z].*\.$|^Fog Lab/s);
  else assert.ok(pieces.length > 0 && end.numbers.every(Number.isFinite), `${end.numbers}`);
  return { textures, pieces, ...end };
}

/** A .glb that Khronos's validator accepts. */
export async function validGlb(level, packing) {
  const glb = await glbOf(level, packing);
  const { issues } = await validator.validateBytes(new Uint8Array(glb));
  assert.equal(issues.numErrors, 0, JSON.stringify(issues.messages));
  return glb;
}

export async function open(level, packing) {
  const result = await read({ 'level.glb': await validGlb(level, packing) });
  assert.equal(result.cause, undefined);
  return result;
}

/** The files of level.gltf, after `edit(json, files)`. */
export async function edited(level, edit, packing) {
  const files = await gltfOf(level, 'level', packing);
  const json = JSON.parse(files['level.gltf']);
  edit(json, files);
  return { ...files, 'level.gltf': JSON.stringify(json) };
}

/** Each triangle as its three vertices of twelve numbers. */
export const trianglesOf = ({ pieces }) =>
  pieces.flatMap(({ vertices, indices }) =>
    Array.from({ length: indices.length / 3 }, (_, i) =>
      [...indices.subarray(3 * i, 3 * i + 3)].map((at) => [
        ...vertices.subarray(12 * at, 12 * at + 12),
      ]),
    ),
  );

export const isNear = (actual, expected, tolerance = 1e-4) =>
  expected.every((value, i) => Math.abs(actual[i] - value) <= tolerance);

export const assertNear = (actual, expected, tolerance) =>
  assert.ok(isNear(actual, expected, tolerance), `${[...actual]} is not ${expected}`);
