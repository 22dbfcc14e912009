// Finds the level among the dropped files, and the files that it refers to.
import { BufferUtils } from '@gltf-transform/core';
import { checkBytes, isCount, item, malformed, quoted, Refusal } from './checks.js';
import { OTHER_FORMAT } from './names.js';

/**
 * @typedef {{path: string, file: Blob}} Dropped
 * @typedef {object} Gltf
 * @property {any} json
 * @property {(uri: string) => Promise<Uint8Array | undefined>} readUri
 * @property {(range: any) => Promise<Uint8Array>} readRange The bytes of a buffer view.
 */

const EXPORT = 'Export the level as glTF 2.0 (.glb).';
// The appearance that these describe is either drawn or named as left out.
const KNOWN_EXTENSION =
  /^(KHR_(draco_mesh_compression|mesh_quantization|texture_(transform|basisu)|materials_\w+|lights_punctual|animation_pointer|node_visibility)|(EXT|KHR)_meshopt_compression|EXT_(mesh_gpu_instancing|texture_(webp|avif)))$/;

/** @param {string} path */
export const fileName = (path) => path.replace(/^.*[/\\]/s, '');

/** @param {Dropped[]} files @returns {{level: Dropped, among: number}} */
export function chooseLevel(files) {
  const levels = files.filter(({ path }) => /^(?!\._).*\.(glb|gltf)$/is.test(fileName(path)));
  const sizes = new Map(files.map(({ path, file }) => [path, file.size]));
  /** @param {Dropped} level */
  const size = ({ path, file }) => file.size + (sizes.get(path.replace(/gltf$/i, 'bin')) ?? 0);
  levels.sort((a, b) => size(b) - size(a) || (a.path < b.path ? -1 : 1));
  const level = levels[0] ?? files.find(({ path }) => OTHER_FORMAT.test(path)) ?? files[0];
  return { level, among: levels.length };
}

/** @param {Dropped} dropped */
async function bytesOf({ path, file }) {
  checkBytes(file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Refusal(`${quoted(fileName(path))} cannot be read. It may have moved or changed.`);
  });
  return new Uint8Array(buffer);
}

/** @param {Uint8Array} bytes */
const startOf = (bytes) => BufferUtils.decodeText(bytes.subarray(0, 64));

/** @param {Uint8Array} bytes @param {string} subject */
function checkNotPointer(bytes, subject) {
  if (startOf(bytes).startsWith('version https://git-lfs'))
    throw new Refusal(`${subject} is only a Git LFS pointer. Run "git lfs pull" to get the file.`);
}

/** @param {Uint8Array} bytes @returns {{text: Uint8Array, binary?: Uint8Array}} */
function splitGlb(bytes) {
  const view = new DataView(bytes.buffer);
  /** @param {number} at */
  const word = (at) => view.getUint32(at, true);
  if (bytes.length < 20) throw new Refusal('it is cut off within its header.');
  if (word(4) !== 2) throw new Refusal(`it is glTF ${word(4)}. ${EXPORT}`);
  if (word(8) > bytes.length)
    throw new Refusal(`it is cut off after ${bytes.length} of its ${word(8)} bytes.`);
  const end = 20 + word(12);
  if (end > bytes.length) throw malformed('its JSON runs past the end of the file');
  const hasBinary = end + 8 <= bytes.length && word(end + 4) === 0x004e4942;
  const binary = hasBinary ? bytes.subarray(end + 8, end + 8 + word(end)) : undefined;
  return { text: bytes.subarray(20, end), binary };
}

/** @param {Uint8Array} text */
function parse(text) {
  let json;
  try {
    json = JSON.parse(BufferUtils.decodeText(text).replace(/\0{1,3}$/, ''));
  } catch {
    throw new Refusal('its JSON is cut off or malformed.');
  }
  const version = json?.asset?.version;
  if (version === undefined) throw new Refusal(`it is JSON, but not glTF. ${EXPORT}`);
  if (!/^2\b/.test(version)) throw new Refusal(`it is glTF ${quoted(version)}. ${EXPORT}`);
  for (const name of json.extensionsRequired ?? []) {
    if (!KNOWN_EXTENSION.test(name))
      throw new Refusal(`it requires the extension ${quoted(name)}, which Fog Lab lacks.`);
  }
  return json;
}

/** Exporters do not all escape a "%". @param {string} uri */
export function unescaped(uri) {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** @param {string} path @returns {string[]} the file's name, then its folders outwards */
function stepsOf(path) {
  const steps = [];
  for (const step of path.normalize().split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.reverse();
}

/**
 * A drop may have lost its folders, and Windows forgives the wrong case. So this takes the file
 * whose path ends most like the URI, unless two do so equally.
 * @param {Dropped[]} files @param {string} from
 */
function fileFinder(files, from) {
  const paths = files.map(({ path }) => stepsOf(path));
  /** @param {string} uri */
  return (uri) => {
    const wanted = stepsOf(`${from}/../${uri}`);
    const scores = paths.map((steps) => {
      let same = 0;
      while (same < steps.length && steps[same].toLowerCase() === wanted[same]?.toLowerCase())
        same++;
      return same && 4 * same + 2 * Number(same === steps.length) + Number(steps[0] === wanted[0]);
    });
    const best = scores.reduce((a, b) => Math.max(a, b));
    const index = scores.indexOf(best);
    return best && index === scores.lastIndexOf(best) ? files[index] : undefined;
  };
}

/** @param {Dropped} level @param {Dropped[]} files @returns {Promise<Gltf>} */
export async function openGltf(level, files) {
  const format = OTHER_FORMAT.exec(level.path)?.[1].toUpperCase();
  if (format) throw new Refusal(`Fog Lab does not read ${format} files. ${EXPORT}`);
  if (/\.bin$/i.test(level.path)) throw new Refusal('it needs its .gltf file. Drop them together.');
  const bytes = await bytesOf(level);
  if (bytes.length === 0) throw new Refusal('it is empty.');
  checkNotPointer(bytes, 'it');
  const start = startOf(bytes);
  if (!/^(glTF|\s*(\{|$))/.test(start)) throw new Refusal(`it is not a glTF file. ${EXPORT}`);
  const { text, binary } = start.startsWith('glTF') ? splitGlb(bytes) : { text: bytes };
  const json = parse(text);
  const find = fileFinder(files, level.path);

  /** @param {string} uri */
  async function readUri(uri) {
    if (uri.startsWith('data:')) {
      try {
        return BufferUtils.createBufferFromDataURI(uri);
      } catch {
        throw malformed('a data URI is not base64');
      }
    }
    const found = find(unescaped(uri)) ?? find(uri);
    return found && bytesOf(found);
  }

  let total = 0;
  /** @param {any} buffer */
  async function readBuffer({ uri, byteLength }) {
    const isFile = uri !== undefined && !uri.startsWith('data:');
    const name = isFile ? quoted(unescaped(uri)) : 'its binary data';
    const data = uri === undefined ? binary : await readUri(uri);
    if (!data && !isFile) throw malformed('its binary data is missing');
    if (!data) throw new Refusal(`${name} is missing. Drop both together, or their folder.`);
    checkNotPointer(data, name);
    if (data.length < byteLength)
      throw new Refusal(`${name} is cut off after ${data.length} of its ${byteLength} bytes.`);
    total += data.length;
    checkBytes(total);
    return data;
  }

  /** @type {Map<object, Uint8Array>} */
  const buffers = new Map();
  /** @param {any} range */
  async function readRange({ buffer: index, byteOffset = 0, byteLength }) {
    const buffer = item(json, 'buffers', index);
    const data = buffers.get(buffer) ?? (await readBuffer(buffer));
    buffers.set(buffer, data);
    if (!isCount(byteOffset) || !isCount(byteLength) || byteOffset + byteLength > data.length)
      throw malformed(`a buffer view is out of the range of buffer ${index}`);
    return data.subarray(byteOffset, byteOffset + byteLength);
  }
  return { json, readUri, readRange };
}
