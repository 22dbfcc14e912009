// Has glTF Transform unpack the accessors in use. It trusts a file, so it gets one of our own
// making, which holds only what is needed and has been checked.
import {
  Accessor,
  BufferUtils,
  ComponentTypeToTypedArray,
  Logger,
  WebIO,
} from '@gltf-transform/core';
import { KHRDracoMeshCompression } from '@gltf-transform/extensions';
import { checkBytes, isCount, item, malformed } from './checks.js';

/**
 * @typedef {{count: number, size: number, array: ArrayLike<number>}} Values
 *   `size` numbers to an element. `array` is filled by `unpack`.
 * @typedef {ReturnType<typeof accessorReader>} AccessorReader
 */

const DRACO = 'KHR_draco_mesh_compression';
const NO_INDICES = { type: 'SCALAR', componentType: 5125, count: 0 };
/** @type {Record<number, number>} */
const LARGEST = { 5120: 127, 5121: 255, 5122: 32767, 5123: 65535, 5125: 4294967295, 5126: 1 };

async function startDraco() {
  // @ts-expect-error: the package has no types.
  const { default: start } = await import('draco3dgltf/draco_decoder_gltf_nodejs.js');
  // @ts-expect-error: the bundler defines it. In Node the decoder finds its own file.
  const base64 = typeof DRACO_WASM === 'string' ? DRACO_WASM : '';
  const bytes = BufferUtils.createBufferFromDataURI(`data:;base64,${base64}`);
  return start(base64 ? { wasmBinary: bytes } : {});
}

/** @param {any} view */
const meshoptOf = (view) =>
  view.extensions?.EXT_meshopt_compression ?? view.extensions?.KHR_meshopt_compression;

/** @param {import('./gltf-file.js').Gltf} gltf @param {any} view */
async function readView(gltf, view) {
  const packed = meshoptOf(view);
  const bytes = await gltf.readRange(packed ?? view);
  if (!packed) return bytes;
  const { count, byteStride, mode, filter } = packed;
  if (!isCount(count) || !isCount(byteStride) || count * byteStride !== view.byteLength)
    throw malformed('its meshopt data does not fit its buffer view');
  const { MeshoptDecoder } = await import('meshoptimizer/decoder');
  return MeshoptDecoder.decodeGltfBufferAsync(count, byteStride, bytes, mode, filter).catch(() => {
    throw malformed('its meshopt data cannot be decoded');
  });
}

/** @param {ArrayLike<number>} array @param {any} accessor */
function toFloats(array, { normalized, componentType }) {
  if (array instanceof Float32Array) return array;
  const floats = new Float32Array(array);
  const largest = normalized ? LARGEST[componentType] : 1;
  for (let i = 0; largest > 1 && i < floats.length; i++)
    floats[i] = Math.max(floats[i] / largest, -1);
  return floats;
}

/**
 * Takes orders for accessors, which cost nothing, and then unpacks them all at once.
 * @param {import('./gltf-file.js').Gltf} gltf
 */
export function accessorReader(gltf) {
  const { json } = gltf;
  /** @type {Map<any, number>} */
  const views = new Map();
  /** @type {Map<string, {values: Values, accessor: any, isIndices: boolean, slot: number}>} */
  const orders = new Map();
  /** @type {object[]} */
  const dracoPrimitives = [];
  let viewBytes = 0;
  let valueBytes = 0;

  /** Counts what is made from accessors against the limit too. @param {number} count */
  function reserveNumbers(count) {
    valueBytes += 4 * count;
    checkBytes(valueBytes);
  }

  /** @param {unknown} index */
  function takeView(index) {
    const view = item(json, 'bufferViews', index);
    if (!isCount(view.byteLength)) throw malformed(`buffer view ${index} has no length`);
    if (!views.has(view)) {
      views.set(view, views.size);
      viewBytes += view.byteLength;
      checkBytes(viewBytes);
    }
    return views.get(view);
  }

  /** @param {any} source @param {number} count @param {number} size @param {number} index */
  function takeRange({ bufferView, byteOffset = 0, componentType }, count, size, index) {
    if (!isCount(componentType) || !LARGEST[componentType])
      throw malformed(`accessor ${index} has an unknown type`);
    if (bufferView === undefined) return { componentType };
    const unit = ComponentTypeToTypedArray[componentType].BYTES_PER_ELEMENT;
    const bytes = size * unit;
    const { byteStride = bytes, byteLength } = item(json, 'bufferViews', bufferView);
    const end = byteOffset + (count - 1) * byteStride + bytes;
    if (
      !isCount(byteOffset) ||
      !isCount(byteStride / unit) ||
      byteStride < bytes ||
      end > byteLength
    )
      throw malformed(`accessor ${index} is out of the range of its buffer view`);
    return { bufferView: takeView(bufferView), byteOffset, componentType };
  }

  /** @param {number} index @param {string[]} types @param {unknown} [dracoView] */
  function order(index, types, dracoView) {
    const source = item(json, 'accessors', index);
    const { type, count, componentType, normalized, sparse } = source;
    const isIndices = types[0] === 'SCALAR';
    if (!types.includes(type) || (isIndices && ![5121, 5123, 5125].includes(componentType)))
      throw malformed(`accessor ${index} has the wrong type for its use`);
    const key = `${index} ${dracoView}`;
    const known = orders.get(key);
    if (known) return known;
    if (!isCount(count)) throw malformed(`accessor ${index} has no count`);
    const size = Accessor.getElementSize(type);
    reserveNumbers(count * size);
    const stored = dracoView === undefined ? source : { componentType };
    /** @type {any} */
    const accessor = { type, count, normalized, ...takeRange(stored, count, size, index) };
    if (sparse) {
      if (!isCount(sparse.count) || sparse.count > count)
        throw malformed(`sparse accessor ${index} is out of range`);
      accessor.sparse = {
        count: sparse.count,
        indices: takeRange(sparse.indices, sparse.count, 1, index),
        values: takeRange({ ...sparse.values, componentType }, sparse.count, size, index),
      };
    }
    const made = { values: { count, size, array: [] }, accessor, isIndices, slot: orders.size };
    orders.set(key, made);
    return made;
  }

  /**
   * @param {any} primitive @param {Record<string, string[]>} wanted the types of each attribute
   * @returns {{indices?: Values, attributes: Record<string, Values | undefined>}}
   */
  function orderPrimitive(primitive, wanted) {
    const draco = primitive.extensions?.[DRACO];
    /** @type {Record<string, any>[]} */
    const [attributes, slots, ids] = [{}, {}, {}];
    for (const [name, types] of Object.entries(wanted)) {
      if (primitive.attributes[name] === undefined) continue;
      const id = draco?.attributes[name];
      const view = id === undefined ? undefined : draco.bufferView;
      const { values, slot } = order(primitive.attributes[name], types, view);
      attributes[name] = values;
      if (id !== undefined) [slots[name], ids[name]] = [slot, id];
    }
    // Draco data always has indices, even if the JSON has no accessor for them.
    if (draco) primitive.indices ??= json.accessors.push(NO_INDICES) - 1;
    const indices =
      primitive.indices === undefined
        ? undefined
        : order(primitive.indices, ['SCALAR'], draco?.bufferView);
    if (draco) {
      const extensions = { [DRACO]: { bufferView: takeView(draco.bufferView), attributes: ids } };
      dracoPrimitives.push({ attributes: slots, indices: indices?.slot, extensions });
    }
    return { indices: indices?.values, attributes };
  }

  /** @param {any} resources the bytes of each view */
  async function unpackInLibrary(resources) {
    const usesDraco = dracoPrimitives.length > 0;
    /** @type {any} */
    const subset = {
      asset: { version: '2.0' },
      extensionsUsed: usesDraco ? [DRACO] : [],
      buffers: [...views.values()].map((slot) => ({ uri: `${slot}` })),
      bufferViews: [...views].map(([{ byteLength, byteStride }, buffer]) => ({
        buffer,
        byteLength,
        byteStride,
      })),
      accessors: [...orders.values()].map(({ accessor }) => accessor),
      meshes: [{ primitives: dracoPrimitives }],
    };
    const document = await new WebIO()
      .setLogger(new Logger(Logger.Verbosity.SILENT))
      .registerExtensions([KHRDracoMeshCompression])
      .registerDependencies({ 'draco3d.decoder': usesDraco && (await startDraco()) })
      .readJSON({ json: subset, resources })
      .catch((error) => {
        throw usesDraco ? malformed('its Draco data cannot be decoded') : error;
      });
    return document.getRoot().listAccessors();
  }

  async function unpack() {
    const resources = [];
    for (const view of views.keys()) resources.push(await readView(gltf, view));
    const unpacked = await unpackInLibrary({ ...resources });
    for (const { values, accessor, isIndices, slot } of orders.values()) {
      const array = unpacked[slot].getArray() ?? [];
      // Draco's own count holds, as it does in other viewers.
      values.count = Math.floor(array.length / values.size);
      reserveNumbers((values.count - accessor.count) * values.size);
      values.array = isIndices ? array : toFloats(array, accessor);
    }
  }

  /** @param {number} index @param {string} type */
  const orderOne = (index, type) => /** @type {Values} */ (order(index, [type]).values);
  return { orderOne, orderPrimitive, reserveNumbers, unpack };
}
