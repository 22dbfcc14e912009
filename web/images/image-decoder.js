// Carries one file through the module of src/app/decoder/main.cpp. Part of decoder.js.
import { nextTask } from '../files/serve-job.js';
import { bytesOf, startStandalone } from '../page/wasm.js';

/**
 * @typedef {{side: number, pixels: Uint8Array}} Texture Square, opaque RGBA, top row first.
 * @typedef {{texture: Texture} | {cause: string}} Outcome
 * @typedef {{onProgress: (fraction: number) => void, signal?: AbortSignal}} Job
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => number} cause
 * @property {(size: number) => number} checkSize
 * @property {(size: number) => number} reserveFile
 * @property {() => number} checkStart
 * @property {() => number} checkFile
 * @property {(onPageThread: boolean) => number} prefersBrowser
 * @property {() => number} exifStart
 * @property {() => number} exifEnd
 * @property {() => number} decodeFile
 * @property {(width: number, height: number) => number} reserveCrop
 * @property {() => number} crop
 * @property {() => number} scale
 * @property {() => number} textureSide
 * @property {() => number} texturePixels
 */

const START_BYTES = 1 << 20;
const CHUNK_BYTES = 8 << 20;
const STRIP_ROWS = 256;
// Where reading and decoding end on the progress bar. The rest is scaling.
const READ = 0.1;
const DECODED = 0.8;

const onPageThread = typeof document !== 'undefined';

/** @param {string} base64 @param {Job} job @returns {Promise<Exports>} */
const instantiate = (base64, { onProgress }) =>
  startStandalone(bytesOf(base64), {
    reportProgress: (/** @type {number} */ percent) =>
      onProgress(READ + ((DECODED - READ) * percent) / 100),
  });

/** Growing the memory detaches older views. @param {Exports} wasm */
const heap = (wasm) => new Uint8Array(wasm.memory.buffer);

/** @param {Exports} wasm @returns {Outcome} */
function refusal(wasm) {
  const text = heap(wasm).subarray(wasm.cause());
  return { cause: new TextDecoder().decode(text.slice(0, text.indexOf(0))) };
}

/** @param {Exports} wasm @param {Blob} file @param {Job} job */
async function copyFile(wasm, file, { onProgress, signal }) {
  const address = wasm.reserveFile(file.size);
  if (!address) return false;
  for (let at = 0; at < file.size; at += CHUNK_BYTES) {
    const chunk = await file.slice(at, at + CHUNK_BYTES).arrayBuffer();
    signal?.throwIfAborted();
    heap(wasm).set(new Uint8Array(chunk), address + at);
    onProgress((READ * (at + chunk.byteLength)) / file.size);
  }
  return true;
}

/**
 * Looks at the size and the start first, since most refusals need no more.
 * @param {Exports} wasm @param {Blob} file @param {Job} job
 */
async function readAndCheck(wasm, file, job) {
  return (
    wasm.checkSize(file.size) &&
    (await copyFile(wasm, file.slice(0, START_BYTES), { ...job, onProgress() {} })) &&
    wasm.checkStart() &&
    (await copyFile(wasm, file, job)) &&
    wasm.checkFile()
  );
}

/** @param {Exports} wasm */
function decodeInModule(wasm) {
  try {
    return wasm.decodeFile() !== 0;
  } catch {
    return false; // A trap: the browser may still manage.
  }
}

/**
 * Goes strip by strip, since a canvas of the whole picture can be more than a browser allows.
 * @param {Exports} wasm @param {ImageBitmap} bitmap @param {number} address @param {Job} job
 */
async function copyCrop(wasm, bitmap, address, { onProgress, signal }) {
  const [left, top, side] = new Int32Array(wasm.memory.buffer, wasm.crop(), 3);
  const canvas = new OffscreenCanvas(side, STRIP_ROWS);
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
    canvas.getContext('2d', { willReadFrequently: true })
  );
  for (let y = 0; y < side; y += STRIP_ROWS) {
    const rows = Math.min(STRIP_ROWS, side - y);
    context.clearRect(0, 0, side, STRIP_ROWS);
    context.drawImage(bitmap, left, top + y, side, rows, 0, 0, side, rows);
    heap(wasm).set(context.getImageData(0, 0, side, rows).data, address + y * side * 4);
    onProgress(READ + ((DECODED - READ) * (y + rows)) / side);
    await nextTask();
    signal?.throwIfAborted();
  }
}

/** @param {Exports} wasm @param {Blob} file @param {Job} job */
async function decodeInBrowser(wasm, file, job) {
  // A new Blob drops the MIME type, which was only guessed from the name.
  const parts = [file.slice(0, wasm.exifStart()), file.slice(wasm.exifEnd())];
  const bitmap = await createImageBitmap(new Blob(parts)).catch(() => undefined);
  if (!bitmap) return false;
  try {
    const address = wasm.reserveCrop(bitmap.width, bitmap.height);
    if (!address) return false;
    await copyCrop(wasm, bitmap, address, job);
  } finally {
    bitmap.close();
  }
  return true;
}

/** @param {Exports} wasm @param {Job} job @returns {Promise<Texture>} */
async function scale(wasm, { onProgress, signal }) {
  for (let done = wasm.scale(); done < 1; done = wasm.scale()) {
    onProgress(DECODED + (1 - DECODED) * done);
    if (onPageThread) await nextTask();
    signal?.throwIfAborted();
  }
  const side = wasm.textureSide();
  const start = wasm.texturePixels();
  return { side, pixels: heap(wasm).slice(start, start + side * side * 4) };
}

/**
 * @param {string} base64 The module.
 * @param {Blob} file @param {Job} job @returns {Promise<Outcome>}
 */
export async function decode(base64, file, job) {
  const wasm = await instantiate(base64, job);
  try {
    if (!(await readAndCheck(wasm, file, job))) return refusal(wasm);
  } catch {
    return { cause: 'it cannot be read. It may be a folder, or have been moved or changed.' };
  }
  const decoders = [() => decodeInModule(wasm), () => decodeInBrowser(wasm, file, job)];
  if (wasm.prefersBrowser(onPageThread)) decoders.reverse();
  for (const decoder of decoders) {
    if (await decoder()) return { texture: await scale(wasm, job) };
  }
  return refusal(wasm);
}
