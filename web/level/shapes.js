// Turns the scene's meshes into shapes: lists of triangles, each with all the places where it stands.
import { accessorReader } from './accessors.js';
import { checkCounts, item, malformed, Refusal } from './checks.js';
import { readMaterial } from './materials.js';
import { compose, IDENTITY, isMirrored, multiply } from './matrix.js';
import { pose } from './skin.js';
import { countTo } from './spatial-order.js';

/**
 * @typedef {import('./accessors.js').Values} Values
 * @typedef {import('./scene-tree.js').PlacedNode} PlacedNode
 * @typedef {object} Shape
 * @property {import('./materials.js').Material} material
 * @property {Uint32Array} corners Three vertex numbers to a triangle.
 * @property {Values} positions
 * @property {Values} [normals]
 * @property {Values} [uvs]
 * @property {Values} [colours]
 * @property {Float32Array} matrices Sixteen numbers for each place.
 */

const [TRIANGLES, STRIP, FAN] = [4, 5, 6];
const INSTANCE_TYPES = { TRANSLATION: ['VEC3'], ROTATION: ['VEC4'], SCALE: ['VEC3'] };

/** @param {number} mode @param {number} corners */
const triangleCount = (mode, corners) =>
  mode === TRIANGLES ? Math.floor(corners / 3) : Math.max(corners - 2, 0);

/** @param {number} mode @param {Values | undefined} indices @param {number} vertices */
function listCorners(mode, indices, vertices) {
  const list = indices ? new Uint32Array(indices.array) : countTo(vertices);
  for (let i = 0; i < list.length; i++) {
    if (list[i] >= vertices)
      throw malformed(`the index ${list[i]} is out of range in a mesh of ${vertices} vertices`);
  }
  const count = triangleCount(mode, list.length);
  if (mode === TRIANGLES) return list.subarray(0, 3 * count);
  const corners = new Uint32Array(3 * count);
  for (let i = 0; i < count; i++) {
    const swap = mode === STRIP ? i % 2 : 0;
    corners[3 * i] = list[mode === FAN ? 0 : i];
    corners[3 * i + 1] = list[i + 1 + swap];
    corners[3 * i + 2] = list[i + 2 - swap];
  }
  return corners;
}

/** @param {PlacedNode} placed @param {import('./accessors.js').AccessorReader} reader */
function orderInstances({ node, matrix }, reader) {
  const instancing = node.extensions?.EXT_mesh_gpu_instancing;
  const { attributes = {} } = instancing ? reader.orderPrimitive(instancing, INSTANCE_TYPES) : {};
  const counts = Object.values(attributes).map((values) => values?.count ?? 0);
  if (counts.some((count) => count !== counts[0])) throw malformed('its instances differ in count');
  return { matrix, attributes, count: counts[0] ?? 1 };
}

/** @param {Values | undefined} values @param {number} i */
const element = (values, i) =>
  /** @type {Float32Array} */ (values?.array)?.subarray(i * (values?.size ?? 0));

/** @param {ReturnType<typeof orderInstances>[]} places @param {number} total */
function listMatrices(places, total) {
  const matrices = new Float32Array(16 * total);
  let at = 0;
  for (const { matrix, attributes, count } of places) {
    for (let i = 0; i < count; i++, at += 16) {
      const instance = compose(
        element(attributes.TRANSLATION, i) ?? [0, 0, 0],
        element(attributes.ROTATION, i) ?? [0, 0, 0, 1],
        element(attributes.SCALE, i) ?? [1, 1, 1],
      );
      matrices.set(multiply(matrix, instance), at);
    }
  }
  return matrices;
}

/** A skinned node gets a group to itself. @param {any} json @param {PlacedNode[]} nodes */
function groupByMesh(json, nodes) {
  /** @type {Map<object, {mesh: any, users: PlacedNode[]}>} */
  const groups = new Map();
  for (const placed of nodes) {
    if (placed.node.mesh === undefined) continue;
    const mesh = item(json, 'meshes', placed.node.mesh);
    const key = placed.node.skin === undefined ? mesh : placed;
    if (!groups.has(key)) groups.set(key, { mesh, users: [] });
    groups.get(key)?.users.push(placed);
  }
  return groups.values();
}

/**
 * Holds the JSON to the limits before any of the data is read.
 * @param {import('./gltf-file.js').Gltf} gltf @param {PlacedNode[]} nodes
 * @param {Set<string>} leftOut
 */
export function planShapes(gltf, nodes, leftOut) {
  const { json } = gltf;
  const reader = accessorReader(gltf);
  const worldOf = new Map(json.skins ? nodes.map(({ node, matrix }) => [node, matrix]) : []);
  /** @type {Set<import('./materials.js').Material>} */
  const materials = new Set();
  /** @type {(() => Shape)[]} */
  const makers = [];
  let [objects, triangles] = [0, 0];

  /** @param {unknown} index */
  function orderSkin(index) {
    const { joints, inverseBindMatrices: binds } = item(json, 'skins', index);
    reader.reserveNumbers(16 * joints.length);
    /** @type {number[][]} */
    const worlds = [...joints].map((joint) => worldOf.get(item(json, 'nodes', joint)) ?? IDENTITY);
    return { worlds, binds: binds === undefined ? undefined : reader.orderOne(binds, 'MAT4') };
  }

  for (const { mesh, users } of groupByMesh(json, nodes)) {
    const places = users.map((placed) => orderInstances(placed, reader));
    const copies = places.reduce((sum, { count }) => sum + count, 0);
    const skin = users[0].node.skin === undefined ? undefined : orderSkin(users[0].node.skin);
    if (users.some(({ node }) => (node.weights ?? mesh.weights)?.some(Boolean)))
      leftOut.add('morph targets');
    /** @type {Float32Array | undefined} */
    let matrices;
    for (const primitive of mesh.primitives) {
      objects += Math.max(copies, 1);
      checkCounts(objects, triangles);
      const isPacked = primitive.extensions?.KHR_draco_mesh_compression;
      // Draco gives a list of triangles for a strip too.
      const mode = isPacked && primitive.mode === STRIP ? TRIANGLES : (primitive.mode ?? TRIANGLES);
      if (![0, 1, 2, 3, TRIANGLES, STRIP, FAN].includes(mode)) throw malformed('a mode is unknown');
      if (mode < TRIANGLES) leftOut.add('points and lines');
      if (mode < TRIANGLES || primitive.attributes.POSITION === undefined || !copies) continue;
      const material = readMaterial(json, primitive.material, leftOut);
      materials.add(material);
      const counted = item(json, 'accessors', primitive.indices ?? primitive.attributes.POSITION);
      const planned = copies * triangleCount(mode, counted.count);
      triangles += planned;
      checkCounts(objects, triangles);
      const { indices, attributes } = reader.orderPrimitive(primitive, {
        POSITION: ['VEC3'],
        COLOR_0: ['VEC3', 'VEC4'],
        ...(!material.unlit && { NORMAL: ['VEC3'] }),
        ...(material.texture && { [material.uvSet]: ['VEC2'] }),
        ...(skin && { JOINTS_0: ['VEC4'], WEIGHTS_0: ['VEC4'] }),
      });
      const positions = /** @type {Values} */ (attributes.POSITION);
      if (skin) reader.reserveNumbers(6 * positions.count);

      makers.push(() => {
        if (Object.values(attributes).some((values) => (values?.count ?? 0) < positions.count))
          throw malformed("a mesh's attributes differ in count");
        const corners = listCorners(mode, indices, positions.count);
        triangles += (copies * corners.length) / 3 - planned; // Draco data may hold more.
        checkCounts(objects, triangles);
        matrices ??= listMatrices(places, copies);
        const { NORMAL: normals, COLOR_0: colours, JOINTS_0, WEIGHTS_0 } = attributes;
        const uvs = attributes[material.uvSet];
        const shape = { material, corners, positions, normals, uvs, colours, matrices };
        if (!skin || !JOINTS_0 || !WEIGHTS_0) return shape;
        return pose(shape, skin, JOINTS_0, WEIGHTS_0, isMirrored(users[0].matrix));
      });
    }
  }
  if (triangles === 0) throw new Refusal('its scene has no triangles.');

  async function make() {
    await reader.unpack();
    return makers.map((maker) => maker());
  }
  return { materials: [...materials], make };
}
