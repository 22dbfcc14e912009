// The reader's triangles, against those that three.js's GLTFLoader finds in the same file.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EXTMeshGPUInstancing, KHRMeshQuantization } from '@gltf-transform/extensions';
import { Box3, Matrix3, Matrix4, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { seeded } from '../browser/reference.js';
import { createLevel, turned, yard } from '../levels/level.js';
import { box, ground, joined, moved, quad } from '../levels/shapes.js';
import { edited, isNear, open, read, trianglesOf, validGlb } from './read.js';

function trianglesInThree(mesh, world) {
  const { index, attributes } = mesh.geometry;
  const turn = new Matrix3().getNormalMatrix(world);
  function vertex(corner) {
    const at = index ? index.getX(corner) : corner;
    const position = mesh.getVertexPosition(at, new Vector3()).applyMatrix4(world);
    if (!attributes.normal || mesh.isSkinnedMesh) return [...position];
    const normal = new Vector3().fromBufferAttribute(attributes.normal, at);
    return [...position, ...normal.applyNormalMatrix(turn)];
  }
  const corners = world.determinant() < 0 ? [0, 2, 1] : [0, 1, 2];
  const length = (index ?? attributes.position).count / 3;
  return Array.from({ length }, (_, i) => corners.map((corner) => vertex(3 * i + corner)));
}

async function assertAsInThree(level, result, tolerance) {
  const { scene } = await new GLTFLoader().parseAsync(new Uint8Array(await validGlb(level)).buffer);
  const left = trianglesOf(result ?? (await open(level)));
  scene.updateMatrixWorld();
  scene.traverse((mesh) => {
    for (let i = 0; mesh.isMesh && i < mesh.count; i++) {
      const world = new Matrix4();
      if (mesh.isInstancedMesh) mesh.getMatrixAt(i, world);
      for (const expected of trianglesInThree(mesh, world.premultiply(mesh.matrixWorld))) {
        const fits = (actual, first) =>
          expected.every((vertex, k) => isNear(actual[(first + k) % 3], vertex, tolerance));
        const found = left.findIndex((actual) => [0, 1, 2].some((first) => fits(actual, first)));
        assert.ok(found >= 0, `${expected.join(' | ')} is missing`);
        left.splice(found, 1);
      }
    }
  });
  assert.equal(left.length, 0);
}

function randomPose(between) {
  const three = (make) => [make(), make(), make()];
  return {
    at: three(() => between(-5, 5)),
    turn: turned(...three(() => between(-180, 180))),
    scale: three(() => between(0.5, 1.5) * (between(0, 1) < 0.3 ? -1 : 1)),
  };
}

function tree() {
  const [level, between] = [createLevel(), seeded(1)];
  const meshes = [level.mesh(box(1, 2, 3)), level.mesh({ ...quad(), normals: undefined })];
  const nodes = [undefined];
  for (let i = 0; i < 30; i++) {
    const parent = nodes[Math.floor(between(0, nodes.length - 0.01))];
    nodes.push(level.place(meshes[i % 3] ?? null, { ...randomPose(between), parent }));
  }
  return level;
}

test('a tree of turned, stretched and mirrored nodes', () => assertAsInThree(tree()));

test('instances, some of them mirrored, under a mirrored node', async () => {
  const [level, between] = [createLevel(), seeded(2)];
  const poses = Array.from({ length: 20 }, () => randomPose(between));
  const list = (type, key) => level.accessor(type, new Float32Array(poses.flatMap((p) => p[key])));
  const instances = level.document
    .createExtension(EXTMeshGPUInstancing)
    .createInstancedMesh()
    .setAttribute('TRANSLATION', list('VEC3', 'at'))
    .setAttribute('ROTATION', list('VEC4', 'turn'))
    .setAttribute('SCALE', list('VEC3', 'scale'));
  level
    .place(level.mesh(box()), { at: [1, 2, 3], scale: [-2, 1, 1] })
    .setExtension(instances.extensionName, instances);
  await assertAsInThree(level);
});

test('strips and fans, with and without indices', async () => {
  const [level, between] = [createLevel(), seeded(3)];
  for (const mode of [4, 5, 6]) {
    for (const indices of [undefined, [5, 3, 0, 1, 4, 2]]) {
      const positions = Array.from({ length: 18 }, () => between(-1, 1));
      const mesh = level.mesh({ positions, indices });
      level.place(mesh).getMesh().listPrimitives()[0].setMode(mode);
    }
  }
  await assertAsInThree(level);
});

test('sparse and quantized accessors', async () => {
  const level = createLevel();
  level.document.createExtension(KHRMeshQuantization).setRequired(true);
  const sparse = level.mesh({ positions: [0, 0, 0, 1, 0, 0, 0, 2, 0] });
  sparse.listPrimitives()[0].getAttribute('POSITION').setSparse(true);
  level.place(sparse);
  const [shape, small] = [box(), level.mesh(box())];
  for (const [name, array] of [
    ['POSITION', Int16Array.from(shape.positions, (value) => 30000 * value)],
    ['NORMAL', Int8Array.from(shape.normals, (value) => 127 * value)],
  ]) {
    small.listPrimitives()[0].getAttribute(name).setArray(array).setNormalized(true);
  }
  level.place(small, { scale: [3, 3, 3] });
  await assertAsInThree(level);
});

test('a skin stands where its joints do', async () => {
  const [level, between] = [createLevel(), seeded(4)];
  const hip = level.place(null, { ...randomPose(between), scale: [0.5, 0.5, 0.5] });
  const knee = level.place(null, { at: [0, 3, 0], turn: turned(0, 40), parent: hip });
  const binds = [1, 2].flatMap((y) => new Matrix4().makeTranslation(0, -y, 0).elements);
  const skin = level.document.createSkin().addJoint(hip).addJoint(knee);
  skin.setInverseBindMatrices(level.accessor('MAT4', new Float32Array(binds)));
  const mesh = level.mesh(box());
  const each = (list) => Array(24).fill(list).flat();
  mesh
    .listPrimitives()[0]
    .setAttribute('JOINTS_0', level.accessor('VEC4', new Uint8Array(each([0, 1, 0, 0]))))
    .setAttribute('WEIGHTS_0', level.accessor('VEC4', new Float32Array(each([0.25, 0.75, 0, 0]))));
  level.place(mesh, { at: [9, 9, 9] }).setSkin(skin);
  await assertAsInThree(level);
});

test('Draco, also as a strip and with no accessor for its indices', async () => {
  await assertAsInThree(tree(), await open(tree(), 'draco'), 0.01);
  function bare({ meshes }) {
    meshes[0].primitives[0].mode = 5;
    meshes[1].primitives[0].indices = undefined;
  }
  await assertAsInThree(tree(), await read(await edited(tree(), bare, 'draco')), 0.01);
});

test('meshopt, under both of its names', async () => {
  const files = await edited(tree(), () => {}, 'meshopt');
  await assertAsInThree(tree(), await read(files));
  files['level.gltf'] = files['level.gltf'].replaceAll('EXT_meshopt', 'KHR_meshopt');
  await assertAsInThree(tree(), await read(files));
});

test('only the default scene is read, and without scenes every root', async () => {
  const count = async (edit) => trianglesOf(await read(await edited(yard(), edit))).length;
  const scenes = [{ nodes: [0] }, { nodes: [1] }];
  assert.equal(await count((json) => Object.assign(json, { scenes, scene: 1 })), 12);
  assert.equal(await count((json) => Object.assign(json, { scenes, scene: undefined })), 2);
  assert.equal(await count((json) => Object.assign(json, { scenes: undefined })), 14);
});

test('shuffled triangles and nodes come in few pieces, compact down to runs of 96', async () => {
  const between = seeded(5);
  const spots = Array.from({ length: 140 * 140 }, (_, i) => [i % 140, 0, Math.floor(i / 140)])
    .map((spot) => [between(0, 100), spot])
    .sort((a, b) => a[0] - b[0])
    .map(([, spot]) => spot);
  const [whole, tiled] = [createLevel(), createLevel()];
  const tile = ground();
  const shifted = ([x, , z]) => moved(tile, ([a, b, c]) => [a + x, b, c + z]);
  // A speck far away must not crowd the rest into one cell.
  whole.place(whole.mesh(joined([...spots, [1e5, 0, 0]].map(shifted))));
  const mesh = tiled.mesh(tile);
  for (const at of spots) tiled.place(mesh, { at });

  for (const level of [whole, tiled]) {
    const { pieces } = await read(await edited(level, () => {}));
    assert.ok(pieces.length <= 100, `${pieces.length} pieces`);
    for (const [run, overlap] of [
      [3 * 96, 4],
      [Infinity, 2],
    ]) {
      let area = 0;
      for (const { vertices, indices } of pieces) {
        for (let start = 0; start < indices.length; start += run) {
          const points = [...indices.subarray(start, start + run)]
            .map((at) => new Vector3().fromArray(vertices, 12 * at))
            .filter(({ x }) => x < 200);
          const { x, z } = new Box3().setFromPoints(points).getSize(new Vector3());
          area += x * z;
        }
      }
      assert.ok(area < overlap * spots.length, `boxes cover it ${area / spots.length} times`);
    }
  }
});
