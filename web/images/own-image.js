// Puts a visitor's image on the cubes, and says how it went.
import { byId } from '../page/dom.js';
import { watchForImages } from './image-input.js';
import { loadImage } from './image-loader.js';
import { show } from '../page/notices.js';

/** @param {import('../page/module.js').Core} core @param {import('../page/display.js').Display} display */
export function acceptImages(core, display) {
  const bar = byId('progress', HTMLProgressElement);

  /** @param {File} file */
  async function onFile(file) {
    show([`Reading "${file.name}"…`]);
    bar.hidden = false;
    try {
      const onProgress = (/** @type {number} */ fraction) => {
        bar.value = fraction;
      };
      core.useImage(await loadImage(file, { decoderUrl: SITE_FILES.decoder, onProgress }));
      display.draw();
      show(
        [
          `"${file.name}" is on the cubes. It stays in this browser, and links do not carry it. Texture: Auto brings ours back.`,
        ],
        12,
      );
    } catch (error) {
      // A later load has taken over the bar and the message.
      if (/** @type {Error} */ (error).name === 'AbortError') return;
      show([/** @type {Error} */ (error).message]);
    }
    bar.hidden = true;
  }

  watchForImages({
    input: byId('file', HTMLInputElement),
    onFile,
    onDrag: (over) => document.body.classList.toggle('dropping', over),
  });
}
