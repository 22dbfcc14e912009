// Unlit levels that each show a few features of glTF before a wall, which fills the camera's view.
import {
  EXTMeshGPUInstancing,
  KHRMeshQuantization,
  KHRTextureTransform,
} from '@gltf-transform/extensions';
import { createLevel, glbOf, pngOf, turned } from '../../levels/level.js';
import { box, moved, quad } from '../../levels/shapes.js';

const [RED, GREEN, BLUE] = [
  [0.8, 0.1, 0.05],
  [0.1, 0.6, 0.2],
  [0.02, 0.2, 0.9],
];
const [NEAREST, CLAMP, MIRROR] = [9728, 33071, 33648];

/** Four colours, so that any flip or turn shows. */
function quarters(alphas = [255, 255, 255, 255]) {
  const colours = [
    [230, 60, 40],
    [240, 240, 220],
    [30, 40, 60],
    [60, 180, 90],
  ];
  return pngOf(32, 32, (x, y) => {
    const quarter = (x >> 4) + 2 * (y >> 4);
    return [...colours[quarter], alphas[quarter]];
  });
}

/** The middle of one of eight places, in two rows and at different depths. */
const slot = (i) => [-4.5 + 3 * (i % 4), i < 4 ? 1.5 : -1.5, ((i * 3) % 5) / 2 - 1];

function stage({ withCamera = true } = {}) {
  const level = createLevel();
  const unlit = (options) => level.material({ ...options, unlit: true });
  level.place(level.mesh(quad(60), unlit({ colour: [0.25, 0.22, 0.3] })), { at: [0, 0, -4] });
  if (withCamera) level.camera({ at: [0.6, 0.4, 9], turn: turned(4, -3), fov: 47 });
  const show = (i, shape, material, pose) =>
    level.place(level.mesh(shape, material), { at: slot(i), ...pose });
  return { ...level, unlit, show };
}

const stretchedUvs = { ...quad(2.6), uvs: quad().uvs.map((value) => 2 * value - 0.75) };
const corners = (alpha = []) => [RED, GREEN, BLUE, RED].flatMap((rgb) => [...rgb, ...alpha]);

function colours() {
  const level = stage();
  const { show, unlit } = level;
  const image = quarters();
  show(0, quad(2.6), unlit({ colour: [0.5, 0.02, 0.002] }));
  show(1, quad(2.6), unlit({ image }));
  show(2, { ...quad(2.6), colours: corners() }, unlit());
  show(3, { ...quad(2.6), colours: corners([1]) }, unlit({ image, colour: [0.9, 0.5, 0.7] }));
  const [repeated, wrapped, nearest] = [4, 5, 6].map(() => unlit({ image }));
  wrapped.getBaseColorTextureInfo().setWrapS(MIRROR).setWrapT(CLAMP);
  nearest.getBaseColorTexture().setImage(pngOf(2, 2, (x, y) => [200 * x, 200 * y, 90]));
  nearest.getBaseColorTextureInfo().setMagFilter(NEAREST);
  show(4, stretchedUvs, repeated);
  show(5, stretchedUvs, wrapped);
  show(6, quad(2.6), nearest);
  const bytes = Uint8Array.from(corners([1]), (value) => value * 255);
  const [primitive] = show(7, quad(2.6), unlit()).getMesh().listPrimitives();
  primitive.setAttribute('COLOR_0', level.accessor('VEC4', bytes).setNormalized(true));
  return level;
}

function textureTransforms() {
  const level = stage();
  const extension = level.document.createExtension(KHRTextureTransform);
  const setters = [
    (transform) => transform.setOffset([0.25, 0.4]),
    (transform) => transform.setScale([1.5, -0.8]),
    (transform) => transform.setRotation(0.5),
    (transform) => transform.setOffset([0.1, 0.3]).setRotation(-0.9).setScale([1.3, 1.3]),
    (transform) => transform.setTexCoord(1),
    (_, info) => info.setTexCoord(1),
  ];
  for (const [i, set] of setters.entries()) {
    const material = level.unlit({ image: quarters() });
    const [transform, info] = [extension.createTransform(), material.getBaseColorTextureInfo()];
    set(transform, info.setExtension(extension.extensionName, transform));
    const [primitive] = level.show(i, quad(2.6), material).getMesh().listPrimitives();
    const second = Float32Array.of(0, 0, 0, 1, 1, 1, 1, 0);
    primitive.setAttribute('TEXCOORD_1', level.accessor('VEC2', second));
  }
  return level;
}

function alphas() {
  const level = stage();
  const { show, unlit } = level;
  const image = quarters([255, 170, 90, 0]);
  show(0, quad(2.6), unlit({ image, colour: [1, 1, 1, 0.3] }));
  show(1, quad(2.6), unlit({ image, alpha: 'MASK' }));
  show(2, quad(2.6), unlit({ image, alpha: 'MASK' }).setAlphaCutoff(0.2));
  show(3, quad(2.6), unlit({ image, alpha: 'MASK', colour: [1, 1, 1, 0.8] }).setAlphaCutoff(0.6));
  show(4, quad(2.6), unlit({ image, alpha: 'BLEND' }));
  show(5, { ...quad(2.6), colours: corners([0.4]) }, unlit({ alpha: 'BLEND' }));
  // The nearest comes first in the file, so they must be sorted.
  for (const [i, colour] of [RED, GREEN, BLUE].entries()) {
    const glass = unlit({ colour: [...colour, 0.6], alpha: 'BLEND' });
    show(6, quad(2.2), glass, { at: [1.6 + 0.7 * i, -1.4, 2 - 2 * i] });
  }
  // Otherwise the opposite side bleeds in, as slivers that are thinner than a pixel.
  for (const material of level.document.getRoot().listMaterials()) {
    material.getBaseColorTextureInfo()?.setWrapS(CLAMP).setWrapT(CLAMP);
  }
  return level;
}

function nodes() {
  const level = stage();
  const { mesh, place, show, unlit } = level;
  const image = quarters();
  const shared = mesh(box(1.6), unlit({ image }));
  const turn = turned(25, 20, 10);
  place(shared, { at: slot(0), turn });
  place(shared, { at: slot(1), turn, scale: [-1, 1.3, 1] });
  const mirror = place(null, { at: slot(2), turn, scale: [1, -1.2, 0.7] });
  place(shared, { parent: mirror, turn: turned(0, 0, 30) });
  place(shared, { parent: mirror, at: [3, 1, 0], scale: [-1, 1, 1] });
  show(4, quad(2.6), unlit({ image }), { turn: turned(170) });
  show(5, quad(2.6), unlit({ image, doubleSided: true }), { turn: turned(170) });

  const instancing = level.document.createExtension(EXTMeshGPUInstancing);
  const floats = (type, ...lists) => level.accessor(type, Float32Array.from(lists.flat()));
  const instances = instancing
    .createInstancedMesh()
    .setAttribute('TRANSLATION', floats('VEC3', [0, 0, 0], [1.8, 0.3, 1], [3.6, -0.4, -1]))
    .setAttribute('ROTATION', floats('VEC4', turned(30), turned(0, 40), turned(0, 0, 50)))
    .setAttribute('SCALE', floats('VEC3', [1, 1, 1], [0.6, 1, 0.6], [1, 0.7, 1]));
  const batch = place(shared, { at: slot(6), turn: turned(10), scale: [0.9, 0.9, 0.9] });
  batch.setExtension(instancing.extensionName, instances);
  return level;
}

/** Its joints rest away from where they were bound, and glTF ignores the skinned node's own pose. */
function skin() {
  const level = stage();
  const { accessor, place } = level;
  const shape = moved(box(2, 4, 1), ([x, y, z]) => [x, y + 2, z]);
  const node = level.show(0, shape, level.unlit({ image: quarters() }));
  const hip = place(null, { at: [0.5, -2, 0], turn: turned(20), scale: [1.2, 1.2, 1.2] });
  const knee = place(null, { parent: hip, at: [0, 2, 0], turn: turned(0, 0, 25) });
  const lowered = (by) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -by, 0, 1];
  const binds = accessor('MAT4', Float32Array.from([0, 2].flatMap(lowered)));
  node.setSkin(
    level.document.createSkin().addJoint(hip).addJoint(knee).setInverseBindMatrices(binds),
  );
  const heights = shape.positions.filter((_, i) => i % 3 === 1);
  const weights = heights.flatMap((y) => (y > 2 ? [0.25, 0.75, 0, 0] : [1, 0, 0, 0]));
  const [primitive] = node.getMesh().listPrimitives();
  primitive
    .setAttribute(
      'JOINTS_0',
      accessor('VEC4', Uint8Array.from(heights.flatMap(() => [0, 1, 0, 0]))),
    )
    .setAttribute('WEIGHTS_0', accessor('VEC4', Float32Array.from(weights)));
  return level;
}

function quantized() {
  const level = stage();
  level.document.createExtension(KHRMeshQuantization).setRequired(true);
  const shape = box(2);
  for (const [i, [Type, most, isNormalized]] of [
    [Int8Array, 127, true],
    [Int16Array, 32767, true],
    [Int16Array, 500, false],
  ].entries()) {
    const size = isNormalized ? 1 : 1 / most;
    const pose = { turn: turned(25, 20), scale: [size, size, size] };
    const node = level.show(2 * i + 1, shape, level.unlit({ image: quarters() }), pose);
    const positions = Type.from(shape.positions, (value) => value * most);
    const uvs = Uint16Array.from(shape.uvs, (value) => value * 65535);
    const [primitive] = node.getMesh().listPrimitives();
    primitive
      .setAttribute('POSITION', level.accessor('VEC3', positions).setNormalized(isNormalized))
      .setAttribute('TEXCOORD_0', level.accessor('VEC2', uvs).setNormalized(true));
  }
  return level;
}

/** The camera hangs from a node that is turned and scaled. */
function rolledCamera() {
  const level = stage({ withCamera: false });
  for (let i = 0; i < 8; i++) level.show(i, box(1.8), level.unlit({ image: quarters() }));
  const parent = level.place(null, { at: [1, 0, 2], turn: turned(15, 0, 12) });
  level.camera({ parent, at: [0, 2, 8], turn: turned(-3, -14, 21), fov: 38 });
  return level;
}

async function webp(toWebp) {
  const level = stage();
  const image = await toWebp(quarters());
  level.show(5, quad(5), level.unlit({ image, mimeType: 'image/webp' }));
  return glbOf(level);
}

/** Each gives a .glb. `toWebp` turns a PNG into a WebP. */
export const EXHIBITS = {
  'colour by factor, texture and vertex': () => glbOf(colours()),
  'texture transforms': () => glbOf(textureTransforms()),
  'alpha mask and blend': () => glbOf(alphas()),
  'mirrored, shared, instanced and two-sided meshes': () => glbOf(nodes()),
  'a skin at rest': () => glbOf(skin()),
  'a rolled camera': () => glbOf(rolledCamera()),
  quantization: () => glbOf(quantized()),
  Draco: () => glbOf(colours(), 'draco'),
  meshopt: () => glbOf(nodes(), 'meshopt'),
  WebP: webp,
};

/** A red square that faces the camera 10 units ahead, and a green one 20 ahead and to the left. */
export function landmarks() {
  const level = createLevel();
  const show = (size, colour, at) =>
    level.place(level.mesh(quad(size), level.material({ colour, unlit: true })), { at });
  show(1, [1, 0, 0], [0, 0, 0]);
  show(2, [0, 1, 0], [-6, 2, -10]);
  show(40, [0, 0, 1], [0, 0, -20]);
  level.camera({ at: [0, 0, 10] });
  return level;
}
