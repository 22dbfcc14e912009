// The three ways in which files reach the page: drop, paste and a file picker.
import { byId } from '../page/dom.js';
import { filesIn } from './folders.js';

/**
 * Spreadsheets and word processors add a picture of the text that was copied, which is no file.
 * @param {DataTransfer | null} transfer
 */
export const carriesFile = (transfer) =>
  Boolean(transfer?.types.includes('Files') && !transfer.types.includes('text/rtf'));

/**
 * Text that is dropped or pasted is left alone.
 * @param {(files: File[]) => void} onFiles
 * @param {(over: boolean) => void} onDrag Whether a file is held over the page.
 */
export function watchForFiles(onFiles, onDrag) {
  /** @param {DragEvent} event */
  const carriesFiles = (event) => event.dataTransfer?.types.includes('Files');
  /** @param {Event} event @param {DataTransfer | null} transfer */
  const take = (event, transfer) => {
    const files = filesIn(transfer);
    if (files.length === 0) return;
    event.preventDefault();
    onFiles(files);
  };

  // Each element that the pointer crosses reports its own entry and exit.
  let depth = 0;
  /** @param {number} next */
  const setDepth = (next) => {
    if (next > 0 !== depth > 0) onDrag(next > 0);
    depth = Math.max(next, 0);
  };
  addEventListener('dragenter', (event) => carriesFiles(event) && setDepth(depth + 1));
  addEventListener('dragleave', (event) => carriesFiles(event) && setDepth(depth - 1));
  // Otherwise the browser would leave the page to show the file.
  addEventListener('dragover', (event) => carriesFiles(event) && event.preventDefault());
  addEventListener('drop', (event) => {
    setDepth(0);
    take(event, event.dataTransfer);
  });

  addEventListener('paste', (event) => {
    if (carriesFile(event.clipboardData)) take(event, event.clipboardData);
  });
}

/** @param {string} id Of an <input type="file">. @param {(files: File[]) => void} onFiles */
export function watchPicker(id, onFiles) {
  const input = byId(id, HTMLInputElement);
  input.addEventListener('change', () => {
    const files = Array.from(input.files ?? []);
    input.value = ''; // so that choosing the same file again counts as a change
    if (files.length > 0) onFiles(files);
  });
}
