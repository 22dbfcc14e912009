import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLevel, pngOf, yard } from '../levels/level.js';
import { quad } from '../levels/shapes.js';
import { assertNear, edited, open, read, trianglesOf } from './read.js';

const image = pngOf(2, 2, (x, y) => [255 * x, 255 * y, 7]);

function wall(options, shape = quad()) {
  const level = createLevel();
  level.place(level.mesh(shape, level.material(options)));
  return level;
}

/** A PNG's header, which is all that is read before decoding. */
function claiming(side) {
  const bytes = Buffer.from(image);
  for (const at of [16, 20]) bytes.writeUInt32BE(side, at);
  return bytes;
}

test('colour is factor times vertex colour, and every mask cuts at a half', async () => {
  const shape = { ...quad(), colours: Array(4).fill([0.5, 1, 0.25, 0.5]).flat() };
  for (const [alphaMode, alphaCutoff, alpha, opacity] of [
    ['OPAQUE', undefined, 0, 1],
    ['BLEND', undefined, 2, 0.4],
    ['MASK', undefined, 1, 0.4],
    ['MASK', 0.25, 1, 0.8],
    ['MASK', 0, 0, 1],
  ]) {
    const edit = ({ materials }) => Object.assign(materials[0], { alphaMode, alphaCutoff });
    const result = await read(await edited(wall({ colour: [0.2, 0.4, 0.8, 0.8] }, shape), edit));
    assert.equal(result.pieces[0].alpha, alpha);
    assertNear(trianglesOf(result)[0][0].slice(8), [0.1, 0.4, 0.2, opacity]);
  }
});

test('what is drawn alike is merged, but blended things stay apart', async () => {
  const level = createLevel();
  for (const options of [{}, { doubleSided: true }, { unlit: true }, { alpha: 'BLEND' }]) {
    for (const z of [0, 1])
      level.place(level.mesh(quad(), level.material({ ...options, colour: [z, 1, 1] })));
  }
  level.place(level.mesh({ ...quad(), normals: undefined }));
  const { pieces } = await open(level);
  assert.deepEqual(
    pieces.map(({ indices, doubleSided, shading, alpha }) =>
      [indices.length, doubleSided, shading, alpha].join(),
    ),
    ['12,false,1,0', '12,true,1,0', '12,false,0,0', '6,false,1,2', '6,false,1,2', '6,false,2,0'],
  );
});

test('a texture brings its sampler, its set of coordinates and its transform', async () => {
  const files = await edited(wall({ image }), (json) => {
    const { attributes } = json.meshes[0].primitives[0];
    Object.assign(attributes, { TEXCOORD_1: attributes.TEXCOORD_0, TEXCOORD_0: undefined });
    json.samplers[0] = { wrapS: 33071, wrapT: 33648, magFilter: 9728 };
    const transform = { texCoord: 1, offset: [10, 20], scale: [2, 3], rotation: Math.PI / 2 };
    const { baseColorTexture } = json.materials[0].pbrMetallicRoughness;
    baseColorTexture.extensions = { KHR_texture_transform: transform };
  });
  const result = await read(files);
  const { pixels, ...texture } = result.textures[0];
  assert.deepEqual(texture, { index: 0, width: 2, height: 2, wrapS: 1, wrapT: 2, nearest: true });
  assert.equal(result.pieces[0].texture, 0);
  // A quarter turn, anticlockwise where v points down, takes (u, v) to (v, -u).
  assertNear(
    trianglesOf(result)[0].flatMap((vertex) => vertex.slice(6, 8)),
    [13, 20, 13, 18, 10, 18],
  );
});

test('a specular-glossiness material shows its diffuse colour', async () => {
  const files = await edited(wall({ image }), (json) => {
    const glossy = { diffuseFactor: [0.1, 0.2, 0.3, 1], diffuseTexture: { index: 0 } };
    json.materials[0] = { extensions: { KHR_materials_pbrSpecularGlossiness: glossy } };
    json.extensionsRequired = ['KHR_materials_pbrSpecularGlossiness'];
  });
  const result = await read(files);
  assert.equal(result.pieces[0].texture, 0);
  assertNear(trianglesOf(result)[0][0].slice(8), [0.1, 0.2, 0.3, 1]);
});

test('a texture that fails leaves the plain colour, and is named', async () => {
  const ktx = Buffer.from('\xabKTX 20\xbb\r\n\x1a\n', 'latin1');
  for (const [bytes, fault] of [
    [undefined, 'did not come with the level'],
    [image.subarray(0, 40), 'cannot be decoded'],
    ['text', 'cannot be decoded'],
    [claiming(60000), 'cannot exceed 8192 × 8192'],
    [ktx, 'cannot be decoded (KTX2)'],
  ]) {
    const files = await edited(wall({ image, colour: [1, 0.5, 0] }), (json, others) => {
      json.images[0].uri = 'a%20wall';
      if (bytes) others['a wall'] = bytes;
      if (bytes !== ktx) return;
      json.textures[0] = { extensions: { KHR_texture_basisu: { source: 0 } } };
      json.extensionsRequired = ['KHR_texture_basisu'];
    });
    const result = await read(files);
    assert.deepEqual(result.notes, [`The texture "a wall" ${fault}, so plain colour is shown.`]);
    assert.equal(result.pieces[0].texture, -1);
    assertNear(trianglesOf(result)[0][0].slice(8), [1, 0.5, 0, 1]);
  }
});

test('textures are scaled to 2048 a side, and further to fit 256 MB together', async () => {
  for (const [count, side] of [
    [16, 2048],
    [17, 1024],
  ]) {
    const level = createLevel();
    for (let i = 0; i < count; i++)
      level.place(level.mesh(quad(), level.material({ image: claiming(4096) })));
    const decode = async (_, halvings) => ({ width: 4096 >> halvings });
    const { textures, notes } = await read(await edited(level, () => {}), decode);
    assert.deepEqual(
      textures.map(({ width }) => width),
      Array(count).fill(side),
    );
    assert.deepEqual(notes, [
      `${count} textures were scaled down to at most ${side} pixels a side.`,
    ]);
  }
});

test('one line names what was left out', async () => {
  assert.deepEqual((await open(yard())).notes, []);
  const files = await edited(yard(), (json) => {
    Object.assign(json.materials[0], { normalTexture: { index: 0 }, emissiveFactor: [1, 0, 0] });
    json.meshes[1].weights = [0.5];
    json.meshes[1].primitives[0].mode = 1;
    json.animations = [{}];
    json.nodes[0].extensions = { KHR_lights_punctual: { light: 0 } };
  });
  assert.deepEqual((await read(files)).notes, [
    'Left out: PBR maps, emission, morph targets, points and lines, animation, lights.',
  ]);
});
