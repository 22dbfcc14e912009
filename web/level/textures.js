// Decodes the base-colour textures in use, within a budget. One that fails only costs a note.
import { ImageUtils } from '@gltf-transform/core';
import { EXTTextureAVIF, EXTTextureWebP } from '@gltf-transform/extensions';
import { item, quoted } from './checks.js';
import { unescaped } from './gltf-file.js';

/**
 * @typedef {import('./decode-image.js').Pixels} Pixels
 * @typedef {{wrapS: number, wrapT: number, nearest: boolean}} Sampling
 * @typedef {Pixels & Sampling & {index: number}} Texture
 * @typedef {{name: string, sampling: Sampling, users: unknown[]}} Use
 * @typedef {{bytes: Uint8Array, size: number[]}} Encoded
 */

const MAX_SIDE = 2048;
const MAX_TEXELS = 2 ** 26;
const MAX_SOURCE_TEXELS = 8192 ** 2;
const AT_ONCE = 3;
const UNDECODABLE = 'cannot be decoded';
const [NEAREST, CLAMP, MIRROR] = [9728, 33071, 33648];

EXTTextureWebP.register();
EXTTextureAVIF.register();

/** @param {import('./gltf-file.js').Gltf} gltf @param {any} image @returns {Promise<Encoded | string>} */
async function readImage(gltf, image) {
  try {
    const bytes = await (image.uri === undefined
      ? gltf.readRange(item(gltf.json, 'bufferViews', image.bufferView))
      : gltf.readUri(image.uri));
    if (!bytes) return 'did not come with the level';
    if (String.fromCharCode(...bytes.subarray(1, 4)) === 'KTX') return `${UNDECODABLE} (KTX2)`;
    const size = ImageUtils.getSize(bytes, ImageUtils.getMimeType(bytes) ?? '');
    if (!size) return UNDECODABLE;
    return size[0] * size[1] > MAX_SOURCE_TEXELS ? 'cannot exceed 8192 × 8192' : { bytes, size };
  } catch {
    return UNDECODABLE;
  }
}

/** @param {any} json @param {unknown[]} textures @returns {Map<any, Map<string, Use>>} by image */
function listUses(json, textures) {
  const images = new Map();
  for (const texture of /** @type {Set<any>} */ (new Set(textures))) {
    const {
      EXT_texture_webp: webp,
      EXT_texture_avif: avif,
      KHR_texture_basisu: ktx,
    } = texture.extensions ?? {};
    const source = webp?.source ?? texture.source ?? avif?.source ?? ktx?.source;
    const image = source === undefined ? texture : item(json, 'images', source);
    const sampler = texture.sampler === undefined ? {} : item(json, 'samplers', texture.sampler);
    const [wrapS, wrapT] = [sampler.wrapS, sampler.wrapT].map(
      (wrap) => [CLAMP, MIRROR].indexOf(wrap) + 1,
    );
    const sampling = { wrapS, wrapT, nearest: sampler.magFilter === NEAREST };
    const isFile = typeof image.uri === 'string' && !image.uri.startsWith('data:');
    const name = quoted(
      isFile ? unescaped(image.uri) : image.name || `image ${source ?? ''}`.trim(),
    );
    const key = Object.values(sampling).join();
    const uses = images.get(image) ?? new Map();
    if (!uses.has(key)) uses.set(key, { name, sampling, users: [] });
    uses.get(key).users.push(texture);
    images.set(image, uses);
  }
  return images;
}

/** @param {number[]} size @param {number} side */
const halvingsTo = (size, side) => Math.max(Math.ceil(Math.log2(Math.max(...size) / side)), 0);

/** @param {string[]} names @param {string} fault */
function faultNote(names, fault) {
  const more = names.length > 3 ? ` and ${names.length - 3} more` : '';
  const subject = `The texture${names.length > 1 ? 's' : ''} ${names.slice(0, 3).join(', ')}${more}`;
  return `${subject} ${fault}, so plain colour is shown.`;
}

/**
 * Starts decoding at once, so that it runs beside the work on the triangles.
 * @param {import('./gltf-file.js').Gltf} gltf @param {unknown[]} textures entries of the JSON
 * @param {typeof import('./decode-image.js').decodeImage} decodeImage @param {string[]} notes
 */
export async function startTextures(gltf, textures, decodeImage, notes) {
  /** @type {Map<string, Set<string>>} */
  const faults = new Map();
  /** @param {string} fault @param {Use} use */
  const fail = (fault, { name }) => faults.set(fault, (faults.get(fault) ?? new Set()).add(name));
  /** @type {(Use & {image: object, size: number[]})[]} */
  const jobs = [];
  for (const [image, uses] of listUses(gltf.json, textures)) {
    // Only the size is kept, since a folder's images need not fit in memory together.
    const read = await readImage(gltf, image);
    for (const use of uses.values()) {
      if (typeof read === 'string') fail(read, use);
      else jobs.push({ ...use, image, size: read.size });
    }
  }
  let side = MAX_SIDE;
  const texels = () =>
    jobs.reduce((sum, { size }) => sum + (size[0] * size[1]) / 4 ** halvingsTo(size, side), 0);
  while (texels() > MAX_TEXELS) side /= 2;

  /** @param {(typeof jobs)[0]} job */
  async function decode({ image, size }) {
    const read = await readImage(gltf, image);
    if (typeof read === 'string') return undefined;
    return decodeImage(read.bytes, halvingsTo(size, side)).catch(() => undefined);
  }
  const running = jobs.slice(0, AT_ONCE).map(decode);
  /** @type {Map<unknown, number>} */
  const indices = new Map();

  /** @returns {AsyncGenerator<Texture>} */
  async function* results() {
    let [index, scaled] = [0, 0];
    for (const [i, job] of jobs.entries()) {
      const pixels = await running.shift();
      if (jobs[i + AT_ONCE]) running.push(decode(jobs[i + AT_ONCE]));
      if (!pixels) {
        fail(UNDECODABLE, job);
        continue;
      }
      if (halvingsTo(job.size, side)) scaled++;
      for (const user of job.users) indices.set(user, index);
      yield { index: index++, ...job.sampling, ...pixels };
    }
    for (const [fault, names] of faults) notes.push(faultNote([...names], fault));
    const subject = scaled > 1 ? `${scaled} textures were` : 'One texture was';
    if (scaled) notes.push(`${subject} scaled down to at most ${side} pixels a side.`);
  }
  return { count: jobs.length, results, indices };
}
