// Turns a visitor's file into texture pixels, away from the page's thread and its wasm heap.
import { isFolder } from './image-input.js';

/**
 * @typedef {import('./image-decoder.js').Texture} Texture
 * @typedef {import('./image-decoder.js').Outcome} Outcome
 * @typedef {Required<import('./image-decoder.js').Job>} Job
 * @typedef {import('./image-worker.js').DecoderScript} DecoderScript
 */

/** @type {AbortController | undefined} */
let latestLoad;
/** @type {DecoderScript | undefined} Set only where a worker cannot be started by URL. */
let loadedScript;

/**
 * Gives nothing if the worker cannot start. Ending it frees its memory and stops it at once.
 * @param {string} url @param {File} file @param {Job} job
 * @returns {Promise<Outcome | undefined>}
 */
async function decodeInWorker(url, file, { onProgress, signal }) {
  signal.throwIfAborted();
  /** @type {Worker} */
  let worker;
  try {
    worker = new Worker(url);
  } catch {
    return undefined;
  }
  return new Promise((resolve, reject) => {
    let started = false;
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(started ? { cause: 'the image decoder stopped unexpectedly.' } : undefined);
    };
    /** @param {MessageEvent<import('./image-worker.js').Reply>} event */
    worker.onmessage = ({ data }) => {
      started = true;
      if ('ready' in data) worker.postMessage(file);
      else if ('progress' in data) onProgress(data.progress);
      else resolve(data.outcome);
    };
  }).finally(() => worker.terminate());
}

/** @param {string} url @returns {Promise<DecoderScript | undefined>} */
function loadScript(url) {
  /** @type {HTMLScriptElement & {decoder?: DecoderScript}} */
  const script = document.createElement('script');
  return new Promise((resolve) => {
    script.onload = script.onerror = () => {
      script.remove();
      resolve(script.decoder);
    };
    script.src = url;
    document.head.append(script);
  });
}

/**
 * A Content-Security-Policy usually allows only the worker by URL; file:// and sandboxed frames
 * allow only the one from a blob. Where both apply, the page's own thread is all that is left.
 * @param {string} decoderUrl @param {File} file @param {Job} job @returns {Promise<Outcome>}
 */
async function decodeWherePossible(decoderUrl, file, job) {
  if (!loadedScript) {
    const outcome = await decodeInWorker(decoderUrl, file, job);
    if (outcome) return outcome;
    loadedScript = (await loadScript(decoderUrl)) ?? loadedScript;
  }
  if (!loadedScript) {
    return { cause: 'the image decoder did not load. Check the connection, or reload the page.' };
  }
  const url = URL.createObjectURL(new Blob([loadedScript.source()], { type: 'text/javascript' }));
  try {
    return (await decodeInWorker(url, file, job)) ?? (await loadedScript.decode(file, job));
  } finally {
    URL.revokeObjectURL(url);
  }
}

/**
 * Rejects with an Error whose message is ready to show, as text. Rejects with an AbortError if
 * another load starts: of two that overlap, the later wins.
 * @param {File} file
 * @param {object} options
 * @param {string} options.decoderUrl Where decoder.js is, relative to the page.
 * @param {(fraction: number) => void} [options.onProgress] Rises from 0 to 1.
 * @returns {Promise<Texture>}
 */
export async function loadImage(file, { decoderUrl, onProgress }) {
  const load = new AbortController();
  latestLoad?.abort();
  latestLoad = load;

  let reported = -1;
  /** @param {number} fraction */
  const report = (fraction) => {
    if (fraction <= reported || load.signal.aborted) return;
    reported = fraction;
    onProgress?.(fraction);
  };

  try {
    report(0);
    const outcome = isFolder(file)
      ? { cause: 'it is a folder. Choose one image inside it.' }
      : await decodeWherePossible(decoderUrl, file, { onProgress: report, signal: load.signal });
    load.signal.throwIfAborted();
    if ('cause' in outcome) throw new Error(`Cannot use "${file.name}": ${outcome.cause}`);
    report(1);
    return outcome.texture;
  } finally {
    // Its signal's listeners would keep the file and the pixels alive until the next load.
    if (latestLoad === load) latestLoad = undefined;
  }
}
