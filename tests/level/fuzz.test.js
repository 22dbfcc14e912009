// Damaged levels must end in a cause or in pieces that the core can draw, which read.js checks.
// FUZZ_SEED picks another run, and FUZZ_SECONDS lets it go on for that long.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EXTMeshGPUInstancing } from '@gltf-transform/extensions';
import { seeded } from '../browser/reference.js';
import { glbOf, gltfOf, pngOf, yard } from '../levels/level.js';
import { box } from '../levels/shapes.js';
import { read } from './read.js';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const UNTIL = Date.now() + 1000 * Number(process.env.FUZZ_SECONDS ?? 0);
const ROUNDS = 500;
const ODD = [undefined, null, true, -1, 0, 1, 2, 3, 5, 6, 0.5, 1e-40, 1e9, 1e30, 1e300, 5121, 5126];
ODD.push('', '1', 'length', '__proto__', 'VEC4', 'MASK', 'data:,%', [], [0], [0, 0], {}, [{}]);

function sample() {
  const level = yard();
  const floats = (type, list) => level.accessor(type, new Float32Array(list));
  const material = level.material({ image: pngOf(2, 2, () => [1, 2, 3]), alpha: 'BLEND' });
  const instances = level.document.createExtension(EXTMeshGPUInstancing).createInstancedMesh();
  instances.setAttribute('SCALE', floats('VEC3', [0, 0, 0, 1, 2, 3]).setSparse(true));
  const parent = level.place(level.mesh(box(), material), { scale: [-1, 2, 1] });
  parent.setExtension(instances.extensionName, instances);
  const skinned = level.mesh(box());
  skinned
    .listPrimitives()[0]
    .setAttribute('JOINTS_0', level.accessor('VEC4', new Uint8Array(96)))
    .setAttribute('WEIGHTS_0', floats('VEC4', Array(96).fill(0.25)));
  level.place(skinned, { parent }).setSkin(level.document.createSkin().addJoint(parent));
  return level;
}

const slotsOf = (value) =>
  Object.entries(value).flatMap(([key, inner]) => [
    [value, key],
    ...(inner && typeof inner === 'object' ? slotsOf(inner) : []),
  ]);

test(`damaged levels from seed ${SEED}`, async () => {
  const between = seeded(SEED);
  const below = (count) => Math.floor(between(0, count)) % count;
  const pick = (list) => list[below(list.length)];
  const filmed = sample();
  filmed.camera({ at: [0, 2, 9] });
  const glb = await glbOf(filmed);
  const drops = [await gltfOf(filmed, 'a')];
  for (const packing of [undefined, 'draco', 'meshopt'])
    drops.push(await gltfOf(sample(), 'a', packing));

  function scratched(original) {
    const bytes = Buffer.from(original);
    for (let left = 1 + below(4); left > 0; left--) bytes[below(bytes.length)] = below(256);
    return bytes;
  }
  function mutated(text) {
    const json = JSON.parse(text);
    for (let left = 1 + below(2); left > 0; left--) {
      const [owner, key] = pick(slotsOf(json));
      const isNudge = typeof owner[key] === 'number' && below(2);
      owner[key] = isNudge ? owner[key] + pick([-4, -1, 1, 4]) : structuredClone(pick(ODD));
    }
    return JSON.stringify(json);
  }

  let opened = 0;
  let round = 0;
  for (; round < ROUNDS || Date.now() < UNTIL; round++) {
    const drop = pick(drops);
    const files = pick([
      () => ({ ...drop, 'a.gltf': mutated(drop['a.gltf']) }),
      () => ({ ...drop, 'a.gltf': mutated(drop['a.gltf']) }),
      () => ({ ...drop, 'a.bin': scratched(drop['a.bin']) }),
      () => ({ 'a.glb': scratched(glb) }),
    ])();
    const { cause } = await read(files).catch((error) => {
      throw new Error(`round ${round}: ${files['a.gltf']}`, { cause: error });
    });
    assert.doesNotMatch(cause ?? '', /memory/, `round ${round}: ${files['a.gltf']}`);
    if (!cause) opened++;
  }
  assert.ok(opened > round / 10 && opened < round * 0.9, `${opened} of ${round} opened`);
});
