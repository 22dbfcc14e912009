// The far side of workers.js, in a script that runs either as a worker or from a script tag.

/**
 * @typedef {{ready: true} | {part: object} | {outcome: object}} Reply
 * @typedef {object} Caller
 * @property {(part: object) => Promise<unknown>} report Gives the part's arrays away, and
 *   resolves when the page is ready for more.
 * @property {AbortSignal} [signal] Only on the page's thread: a worker is simply ended.
 * @typedef {(input: any, caller: Caller) => Promise<object>} Job
 * @typedef {object} JobScript What the script leaves on its own element.
 * @property {() => string} source
 * @property {(input: unknown, listener: import('./workers.js').Listener) => Promise<object>} run
 */

// Enough for the job to go on through a slow frame, and less than one texture of 2048².
const MOST_BYTES_UNDER_WAY = 15 << 20;

/** Lets the page draw. Unlike a timer, a message is not slowed down in a hidden tab. */
export function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
  });
}

/** As in `{texture: {pixels}}`. @param {object} message */
const buffersIn = (message) =>
  Object.values(message)
    .flatMap((value) => Object.values(value))
    .filter((value) => ArrayBuffer.isView(value))
    .map(({ buffer }) => /** @type {ArrayBuffer} */ (buffer));

/** @param {Job} job */
function serveInWorker(job) {
  /** @type {number[]} The sizes of the parts that the page has yet to take. */
  const underWay = [];
  let onTaken = () => {};

  /** @param {object} part */
  async function report(part) {
    const transfer = buffersIn(part);
    underWay.push(transfer.reduce((sum, { byteLength }) => sum + byteLength, 0));
    postMessage({ part }, { transfer });
    while (underWay.reduce((sum, bytes) => sum + bytes, 0) > MOST_BYTES_UNDER_WAY) {
      await new Promise((resolve) => {
        onTaken = () => resolve(undefined);
      });
    }
  }

  self.onmessage = async ({ data: input }) => {
    self.onmessage = () => {
      underWay.shift();
      onTaken();
    };
    const outcome = await job(input, { report });
    postMessage({ outcome }, { transfer: buffersIn(outcome) });
  };
  postMessage({ ready: true });
}

/** @param {Job} job Gives its faults as `{cause}`. */
export function serveJob(job) {
  if (typeof document === 'undefined') return serveInWorker(job);
  /** @type {JobScript} */
  const script = {
    // Under file:// this is the only way to get the script into a worker.
    source: () => `(${wholeScript})()`,
    run: (input, { onPart, signal }) =>
      job(input, {
        signal,
        async report(part) {
          if (!signal.aborted) await onPart(part);
          return nextTask();
        },
      }),
  };
  Object.assign(document.currentScript ?? {}, { job: script });
}
