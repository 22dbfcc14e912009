// Runs a script of serve-job.js away from the page's thread and its wasm heap.

/**
 * @typedef {import('./serve-job.js').JobScript} JobScript
 * @typedef {object} Listener
 * @property {(part: any) => unknown} onPart Gets what the job reports before its outcome. A
 *   promise that it returns holds the job back.
 * @property {AbortSignal} signal
 */

/** By URL. Used only where a worker cannot be started by URL. @type {Record<string, JobScript | undefined>} */
const scripts = {};

/**
 * Gives nothing if the worker cannot start. Ending it frees its memory and stops it at once.
 * @param {string} what @param {string} url @param {unknown} input @param {Listener} listener
 */
async function runInWorker(what, url, input, { onPart, signal }) {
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
    worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => {
      event.preventDefault();
      resolve(started ? { cause: `the ${what} stopped unexpectedly.` } : undefined);
    };
    /** @param {MessageEvent<import('./serve-job.js').Reply>} event */
    worker.onmessage = async ({ data }) => {
      started = true;
      try {
        if ('ready' in data) return worker.postMessage(input);
        if ('outcome' in data) return resolve(data.outcome);
        await onPart(data.part);
        worker.postMessage('taken');
      } catch (error) {
        reject(error);
      }
    };
  }).finally(() => worker.terminate());
}

/** @param {string} url @returns {Promise<JobScript | undefined>} */
function loadScript(url) {
  /** @type {HTMLScriptElement & {job?: JobScript}} */
  const script = document.createElement('script');
  return new Promise((resolve) => {
    script.onload = script.onerror = () => {
      script.remove();
      resolve(script.job);
    };
    script.src = url;
    document.head.append(script);
  });
}

/**
 * A Content-Security-Policy usually allows only the worker by URL; file:// and sandboxed frames
 * allow only the one from a blob. Where both apply, the page's own thread is all that is left.
 * @param {string} what Names the script in a cause.
 * @param {string} url @param {unknown} input @param {Listener} listener
 * @returns {Promise<any>} The job's outcome, or a cause.
 */
export async function runJob(what, url, input, listener) {
  if (!scripts[url]) {
    const outcome = await runInWorker(what, url, input, listener);
    if (outcome) return outcome;
    scripts[url] = (await loadScript(url)) ?? scripts[url];
  }
  const script = scripts[url];
  if (!script) {
    return { cause: `the ${what} did not load. Check the connection, or reload the page.` };
  }
  const blob = URL.createObjectURL(new Blob([script.source()], { type: 'text/javascript' }));
  try {
    return (await runInWorker(what, blob, input, listener)) ?? (await script.run(input, listener));
  } finally {
    URL.revokeObjectURL(blob);
  }
}
