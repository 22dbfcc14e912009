// The bar and the Cancel button of the file that is being read.
import { byId, canvas } from '../page/dom.js';
import { show } from '../page/notices.js';

/**
 * @typedef {object} Load
 * @property {(fraction: number) => void} onProgress
 * @property {AbortSignal} signal Aborted when the load ends, for whatever reason.
 * @typedef {{messages: string[], seconds?: number}} Result
 */

const bar = byId('progress', HTMLProgressElement);
const button = byId('cancel', HTMLButtonElement);

/** Ends the load that is under way. @type {(() => void) | undefined} */
let cancel;
button.addEventListener('click', () => cancel?.());
addEventListener('keydown', ({ key }) => key === 'Escape' && cancel?.());

/**
 * Shows the messages of `work`, and gives them. Of two loads that overlap, the later wins.
 * @param {string} name @param {(load: Load) => Promise<Result>} work
 * @returns {Promise<string[]>}
 */
export function withProgress(name, work) {
  cancel?.();
  const load = new AbortController();
  const { signal } = load;
  show([`Reading "${name}"…`]);
  bar.value = 0;
  bar.hidden = button.hidden = false;

  return new Promise((resolve) => {
    /** @param {Result} result */
    function end({ messages, seconds }) {
      if (signal.aborted) return;
      load.abort();
      cancel = undefined;
      if (document.activeElement === button) canvas.focus();
      bar.hidden = button.hidden = true;
      show(messages, seconds);
      resolve(messages);
    }
    /** @param {number} fraction */
    function onProgress(fraction) {
      if (fraction > bar.value && !signal.aborted) bar.value = fraction;
    }
    cancel = () => end({ messages: [`Stopped reading "${name}".`], seconds: 12 });
    work({ onProgress, signal }).then(end, (error) =>
      end({ messages: [`Cannot open "${name}": ${error.message}`] }),
    );
  });
}
