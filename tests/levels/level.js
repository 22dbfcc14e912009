// Builds test levels with glTF Transform, and writes them as the files that a visitor would bring.
import { Document, NodeIO } from '@gltf-transform/core';
import {
  ALL_EXTENSIONS,
  EXTMeshoptCompression,
  EXTTextureWebP,
  KHRDracoMeshCompression,
  KHRMaterialsUnlit,
} from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { MeshoptEncoder } from 'meshoptimizer';
import { PNG } from 'pngjs';
import { Euler, Quaternion } from 'three';
import { box, ground, quad } from './shapes.js';

const radians = (degrees) => (degrees * Math.PI) / 180;

/** The quaternion of Ry(yaw)·Rx(pitch)·Rz(roll), from degrees. */
export const turned = (yaw, pitch = 0, roll = 0) =>
  new Quaternion().setFromEuler(new Euler(...[pitch, yaw, roll].map(radians), 'YXZ')).toArray();

/** A PNG whose pixels are `colourAt(x, y)`: [r, g, b] or [r, g, b, a], from 0 to 255. */
export function pngOf(width, height, colourAt) {
  const png = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) {
    const [r, g, b, a = 255] = colourAt(i % width, Math.floor(i / width));
    png.data.set([r, g, b, a], 4 * i);
  }
  return PNG.sync.write(png);
}

/** An empty level. Each function returns glTF Transform's own object, to set anything else on. */
export function createLevel() {
  const document = new Document();
  const [buffer, scene] = [document.createBuffer(), document.createScene()];
  document.getRoot().setDefaultScene(scene);

  const accessor = (type, array) =>
    document.createAccessor().setBuffer(buffer).setType(type).setArray(array);

  /** `colour` is linear RGB or RGBA, and `alpha` is OPAQUE, MASK or BLEND. */
  function material({ colour = [1, 1, 1], image, mimeType = 'image/png', ...options } = {}) {
    const made = document
      .createMaterial()
      .setBaseColorFactor([...colour, 1].slice(0, 4))
      .setMetallicFactor(0)
      .setAlphaMode(options.alpha ?? 'OPAQUE')
      .setDoubleSided(options.doubleSided ?? false);
    if (image) {
      made.setBaseColorTexture(document.createTexture().setImage(image).setMimeType(mimeType));
      if (mimeType === 'image/webp') document.createExtension(EXTTextureWebP).setRequired(true);
    }
    if (options.unlit) {
      const unlit = document.createExtension(KHRMaterialsUnlit).createUnlit();
      made.setExtension(unlit.extensionName, unlit);
    }
    return made;
  }

  /** A mesh of one primitive, from a shape of shapes.js. */
  function mesh({ positions, indices, normals, uvs, colours }, itsMaterial = null) {
    const primitive = document.createPrimitive().setMaterial(itsMaterial);
    const count = positions.length / 3;
    const attributes = { POSITION: positions, NORMAL: normals, TEXCOORD_0: uvs, COLOR_0: colours };
    for (const [name, values] of Object.entries(attributes)) {
      if (!values) continue;
      const type = `VEC${values.length / count}`;
      primitive.setAttribute(name, accessor(type, Float32Array.from(values)));
    }
    const Indices = count < 65535 ? Uint16Array : Uint32Array;
    if (indices) primitive.setIndices(accessor('SCALAR', Indices.from(indices)));
    return document.createMesh().addPrimitive(primitive);
  }

  /** A node that shows a mesh, or nothing. */
  function place(itsMesh, { at = [0, 0, 0], turn = turned(0), scale = [1, 1, 1], parent } = {}) {
    const node = document.createNode().setTranslation(at).setRotation(turn).setScale(scale);
    (parent ?? scene).addChild(node);
    return node.setMesh(itsMesh);
  }

  /** A node with a camera. `fov` is vertical, in degrees. */
  function camera({ fov = 60, near = 0.1, ...pose } = {}) {
    const lens = document
      .createCamera()
      .setYFov(radians(fov))
      .setZNear(near)
      .setZFar(near * 20000);
    return place(null, pose).setCamera(lens);
  }

  return { document, accessor, material, mesh, place, camera };
}

/** `packing` is 'draco', 'meshopt' or nothing. */
async function writerOf({ document }, packing) {
  const writer = new NodeIO().registerExtensions(ALL_EXTENSIONS);
  if (packing === 'draco') {
    document.createExtension(KHRDracoMeshCompression).setRequired(true);
    writer.registerDependencies({ 'draco3d.encoder': await draco.createEncoderModule() });
  }
  if (packing === 'meshopt') {
    await MeshoptEncoder.ready;
    document.createExtension(EXTMeshoptCompression).setRequired(true);
    writer.registerDependencies({ 'meshopt.encoder': MeshoptEncoder });
  }
  return writer;
}

/** The bytes of a .glb. */
export async function glbOf(level, packing) {
  const writer = await writerOf(level, packing);
  return Buffer.from(await writer.writeBinary(level.document));
}

/** {file name: bytes} for NAME.gltf, which comes first, and the files that it names. */
export async function gltfOf(level, name, packing) {
  const writer = await writerOf(level, packing);
  const { json, resources } = await writer.writeJSON(level.document, { basename: name });
  const files = Object.entries({ [`${name}.gltf`]: JSON.stringify(json), ...resources });
  return Object.fromEntries(files.map(([path, content]) => [path, Buffer.from(content)]));
}

/** A box on a square of ground, `size` units wide, without a camera. */
export function yard(size = 20, colour = [0.8, 0.3, 0.1]) {
  const level = createLevel();
  level.place(level.mesh(ground(size), level.material({ colour: [0.2, 0.4, 0.1] })));
  level.place(level.mesh(box(size / 4), level.material({ colour })), { at: [0, size / 8, 0] });
  return level;
}

/** An unlit wall that fills the view. Its colour comes from a texture. */
export function wall(colour, side = 2) {
  const level = createLevel();
  const material = level.material({ image: pngOf(side, side, () => colour), unlit: true });
  level.place(level.mesh(quad(20), material));
  level.camera({ at: [0, 0, 4] });
  return level;
}
