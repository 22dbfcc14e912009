// Finding a level's files, and refusing bad ones.
import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { glbOf, yard } from '../levels/level.js';
import { edited, read, trianglesOf } from './read.js';

const glb = await glbOf(yard());
const { 'level.bin': bin } = await edited(yard(), () => {});
const wrong = Buffer.alloc(bin.length, 255);
const LFS = 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n';

async function gltfNaming(uri) {
  return (await edited(yard(), ({ buffers }) => Object.assign(buffers[0], { uri })))['level.gltf'];
}

for (const [what, uri, others] of [
  ['in a folder', 'data/a.bin', { 'top/in/data/a.bin': bin, 'top/in/a.bin': wrong }],
  ['beside it', './a.bin', { 'top/old/top/in/a.bin': wrong, 'top/in/a.bin': bin }],
  ['above it', '../a.bin', { 'top/in/a.bin': wrong, 'top/a.bin': bin }],
  ['with escapes', 'caf%C3%A9%20a.bin', { 'top/in/cafe\u0301 a.bin': bin }],
  ['with a bare percent sign', '100%.bin', { 'top/in/100%.bin': bin }],
  ['dropped without its folder', 'data/a.bin', { 'a.bin': bin }],
  ['named as on Windows', 'C:\\Data\\A.BIN', { 'top/in/data/a.bin': bin }],
  ['in the right case first', 'a.bin', { 'top/in/A.bin': wrong, 'top/in/a.bin': bin }],
  ['in a data URI', `data:application/octet-stream;base64,${bin.toString('base64')}`, {}],
]) {
  test(`a .gltf finds its buffer ${what}`, async () => {
    const result = await read({
      ...others,
      'top/in/My Level.GLTF': `\ufeff${await gltfNaming(uri)}`,
    });
    assert.deepEqual([result.cause, result.name], [undefined, 'My Level.GLTF']);
    assert.equal(trianglesOf(result).length, 14);
  });
}

test('of several levels the largest is opened, with a note', async () => {
  const { name, notes } = await read({ 'a.glb': 'glTF', 'b.glb': glb, '._b.glb': '', 'b.fbx': '' });
  assert.equal(name, 'b.glb');
  assert.deepEqual(notes, ['"b.glb" was opened, as the largest of 2 glTF files.']);
});

test('a URI is never requested', async (t) => {
  let requests = 0;
  const server = createServer((_, response) => response.end(bin, () => requests++));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.after(() => server.close());
  const uri = `http://127.0.0.1:${server.address().port}/a.bin`;
  assert.match((await read({ 'a.gltf': await gltfNaming(uri) })).cause, /a\.bin" is missing/);
  assert.equal(requests, 0);
});

async function assertRefused(files, cause) {
  const result = await read(files);
  assert.match(result.cause ?? 'no cause', cause);
  assert.deepEqual([result.name, result.pieces], [Object.keys(files)[0], []]);
}

const gltf = await gltfNaming('a.bin');
const unread = { size: 301 * 2 ** 20, arrayBuffer: assert.fail };
for (const [files, cause] of [
  [{ 'a.glb': '' }, /is empty/],
  [{ 'a.glb': glb.subarray(0, 10) }, /cut off/],
  [{ 'a.glb': glb.subarray(0, -1) }, /cut off after \d+ of its \d+ bytes/],
  [{ 'a.gltf': gltf.slice(0, -9) }, /JSON is cut off or malformed/],
  [{ 'a.gltf': '{"name": 1}' }, /JSON, but not glTF/],
  [{ 'a.gltf': '{"asset": {"version": "1.0"}}' }, /it is glTF "1.0"/],
  [{ 'a.glb': Buffer.from(glb).fill(1, 4, 5) }, /it is glTF 1/],
  [{ 'a.glb': LFS }, /it is only a Git LFS pointer/],
  [{ 'a.glb': 'Kaydara FBX Binary' }, /not a glTF file. Export/],
  [{ 'a.glb': unread }, /limit of 300 MB/],
  [{ 'a.gltf': gltf }, /"a.bin" is missing/],
  [{ 'a.gltf': gltf, 'x/a.bin': bin, 'y/a.bin': wrong }, /"a.bin" is missing/],
  [{ 'a.gltf': gltf, 'a.bin': bin.subarray(1) }, /"a.bin" is cut off/],
  [{ 'a.gltf': gltf, 'a.bin': LFS }, /"a.bin" is only a Git LFS pointer/],
  [{ 'a.bin': bin }, /needs its .gltf/],
  [{ 'a.fbx': '', 'a.png': '' }, /does not read FBX files. Export the level as glTF/],
  [{ 'a.OBJ': '' }, /does not read OBJ files/],
  [{ 'a.blend': '' }, /does not read BLEND files/],
]) {
  test(`${Object.keys(files)} is refused: ${cause.source}`, () => assertRefused(files, cause));
}

const primitive = (json) => json.meshes[1].primitives[0];
const positions = (json) => json.accessors[primitive(json).attributes.POSITION];
const set = (select, values) => (json) => Object.assign(select(json), values);
const node = (json) => json.nodes[1];
const whole = (json) => json;

const overwrite = (select, bytes) => (json, files) => {
  const { bufferView, byteOffset = 0 } = select(json);
  files['level.bin'].set(bytes, json.bufferViews[bufferView].byteOffset + byteOffset);
};

function doubling(json) {
  json.nodes = Array.from({ length: 60 }, (_, i) => ({ children: [i + 1, i + 1] }));
  json.nodes.push({ mesh: 1 });
}

const instances = (count) => (json) => {
  const TRANSLATION = json.accessors.push({ type: 'VEC3', componentType: 5126, count }) - 1;
  node(json).extensions = { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION } } };
};

const indices = (json) => json.accessors[primitive(json).indices];
const draco = (json) => primitive(json).extensions.KHR_draco_mesh_compression;
for (const [what, edit, cause, packing] of [
  ['a missing mesh', set(node, { mesh: 9 }), /index "9" into its meshes is out of range/],
  ['a missing child', set(node, { children: [-1] }), /into its nodes is out of range/],
  ['a missing material', set(primitive, { material: 2 }), /into its materials is out of range/],
  ['a long accessor', set(positions, { count: 25 }), /accessor \d+ is out of the range/],
  [
    'a short attribute',
    (json) => json.accessors[primitive(json).attributes.NORMAL].count--,
    /differ/,
  ],
  [
    'a long view',
    set((json) => json.bufferViews[0], { byteOffset: 1e6 }),
    /view is out of the range/,
  ],
  ['a missing vertex', overwrite(indices, [24, 0]), /index 24 is out of range in a mesh of 24/],
  ['NaN', overwrite(positions, [0, 0, 192, 127]), /not finite/],
  ['a vast scale', set(node, { scale: [1e300, 1, 1] }), /not finite/],
  ['text for a number', set(node, { scale: ['1', 1, 1] }), /scale is not made of 3 finite/],
  [
    'a cycle',
    (json) => json.nodes.forEach((it, i) => void Object.assign(it, { children: [1 - i] })),
    /cycle/,
  ],
  ['an extension', set(whole, { extensionsRequired: ['X_y'] }), /requires the extension "X_y"/],
  ['an empty scene', set(whole, { scenes: [{}] }), /no triangles/],
  ['a mesh without a list', set((json) => json.meshes[0], { primitives: 1 }), /malformed/],
  ['nodes that double 60 times', doubling, /repeats its nodes more than the limit/],
  ['2 million instances', instances(2e6), /limit of 2 million objects/],
  ['12 × 500,000 + 2 triangles', instances(500_000), /limit of 6 million triangles/],
  ['a billion zeros', set(positions, { count: 1e9, bufferView: undefined }), /limit of 300 MB/],
  ['broken Draco', overwrite(draco, Array(20).fill(9)), /Draco data cannot be decoded/, 'draco'],
  ['broken meshopt', (_, files) => files['level.bin'].fill(9), /meshopt data cannot be/, 'meshopt'],
]) {
  test(`${what} is refused`, async () => assertRefused(await edited(yard(), edit, packing), cause));
}
