// The entry point of decoder.js, which runs either as a worker or from a script tag.
import { decode } from './image-decoder.js';

/**
 * @typedef {import('./image-decoder.js').Job} Job
 * @typedef {import('./image-decoder.js').Outcome} Outcome
 * @typedef {{ready: true} | {progress: number} | {outcome: Outcome}} Reply
 * @typedef {object} DecoderScript What the script leaves on its own element.
 * @property {() => string} source
 * @property {(file: Blob, job: Job) => Promise<Outcome>} decode
 */

/** @param {string} base64 The module. @param {() => string} source This whole script. */
export function serveDecoder(base64, source) {
  /** @type {DecoderScript['decode']} */
  const run = (file, job) =>
    decode(base64, file, job).catch((error) => ({ cause: `decoding failed (${error}).` }));

  if (typeof document !== 'undefined') {
    Object.assign(document.currentScript ?? {}, { decoder: { source, decode: run } });
    return;
  }

  /** @param {Reply} reply @param {Transferable[]} transfer */
  const send = (reply, transfer = []) => postMessage(reply, { transfer });
  self.onmessage = async ({ data: file }) => {
    const outcome = await run(file, { onProgress: (progress) => send({ progress }) });
    send({ outcome }, 'texture' in outcome ? [outcome.texture.pixels.buffer] : []);
  };
  send({ ready: true });
}
