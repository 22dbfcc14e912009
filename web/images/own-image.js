// Puts a visitor's image on the cubes, and says how it went.
import { byId } from '../page/dom.js';
import { show } from '../page/notices.js';
import { isFolder, watchForFiles } from './image-input.js';
import { loadImage } from './image-loader.js';

const IMAGE_NAME = /\.(png|jpe?g|tga|bmp|gif|webp|avif|heic|tiff?|svg|p[gp]m|hdr|pdf)$/i;

/**
 * @param {import('../page/module.js').Core} core
 * @param {import('../page/display.js').Display} display
 * @param {(file: File) => Promise<boolean>} takeAsText Gets the first try at other dropped files.
 */
export function acceptImages(core, display, takeAsText) {
  const bar = byId('progress', HTMLProgressElement);

  /** @param {File} file */
  async function useImage(file, advice = '') {
    show([`Reading "${file.name}"…`]);
    bar.hidden = false;
    try {
      const onProgress = (/** @type {number} */ fraction) => {
        bar.value = fraction;
      };
      const image = await loadImage(file, { decoderUrl: SITE_FILES.decoder, onProgress });
      const toSeeIt = core.useImage(image);
      display.draw();
      const message = `"${file.name}" is on the cubes. ${toSeeIt}It stays in this browser, and links do not carry it. Texture: Auto brings ours back.`;
      show([message], 12);
    } catch (error) {
      // A later load has taken over the bar and the message.
      if (/** @type {Error} */ (error).name === 'AbortError') return;
      show([/** @type {Error} */ (error).message + advice]);
    }
    bar.hidden = true;
  }

  /** @param {File} file */
  async function onFile(file) {
    if (isFolder(file) || IMAGE_NAME.test(file.name)) return useImage(file);
    if (!(await takeAsText(file))) useImage(file, ' Fog is read only from text files.');
  }

  watchForFiles({
    input: byId('file', HTMLInputElement),
    onPick: useImage,
    onFile,
    onDrag: (over) => document.body.classList.toggle('dropping', over),
  });
}
