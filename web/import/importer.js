// Starts the module of src/app/importer/main.cpp, which only visitors who import have to fetch.
import { bytesFromScript, startStandalone } from '../page/wasm.js';

/** @typedef {(request: Uint8Array, utf8: Uint8Array) => Uint8Array} Importer gives the reply */

/** @returns {Promise<Importer>} */
export async function startImporter() {
  const nothing = new Uint8Array();
  /** @type {Uint8Array} It stays out of the module's heap. */
  let text = nothing;
  const heap = () => new Uint8Array(wasm.memory.buffer);
  const wasm = await startStandalone(await bytesFromScript(SITE_FILES.importer), {
    /** @param {number} at @param {number} count @param {number} into */
    fetchText: (at, count, into) => heap().set(text.subarray(at, at + count), into),
  });
  return (request, utf8) => {
    heap().set(request, wasm.requestBytes());
    text = utf8;
    const size = wasm.readText(utf8.length);
    text = nothing;
    return heap().slice(wasm.replyBytes(), wasm.replyBytes() + size);
  };
}
