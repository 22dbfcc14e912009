// The three ways in which a file reaches the page: drop, paste and the file picker.

/** A folder arrives as an ordinary File, and only its event can tell. @type {WeakSet<File>} */
const folders = new WeakSet();

/** @param {File} file */
export const isFolder = (file) => folders.has(file);

/**
 * Spreadsheets and word processors add a picture of the text that was copied, which is no file.
 * @param {DataTransfer | null} transfer
 */
export const carriesFile = (transfer) =>
  Boolean(transfer?.types.includes('Files') && !transfer.types.includes('text/rtf'));

/** Of several files, the first that is named as an image. @param {DataTransfer | null} transfer */
function chooseFile(transfer) {
  const items = Array.from(transfer?.items ?? []).filter(({ kind }) => kind === 'file');
  const item = items.find(({ type }) => type.startsWith('image/')) ?? items[0];
  const file = item?.getAsFile();
  if (file && item.webkitGetAsEntry()?.isDirectory) folders.add(file);
  return file;
}

/**
 * Text that is dropped or pasted is left alone.
 * @param {object} options
 * @param {HTMLInputElement} options.input The page's <input type="file">.
 * @param {(file: File) => void} options.onPick
 * @param {(file: File) => void} options.onFile One that was dropped or pasted.
 * @param {(over: boolean) => void} [options.onDrag] Whether a file is held over the page.
 */
export function watchForFiles({ input, onPick, onFile, onDrag }) {
  /** @param {DragEvent} event */
  const carriesFiles = (event) => event.dataTransfer?.types.includes('Files');
  /** @param {Event} event @param {DataTransfer | null} transfer */
  const take = (event, transfer) => {
    const file = chooseFile(transfer);
    if (!file) return;
    event.preventDefault();
    onFile(file);
  };

  // Each element that the pointer crosses reports its own entry and exit.
  let depth = 0;
  /** @param {number} next */
  const setDepth = (next) => {
    if (next > 0 !== depth > 0) onDrag?.(next > 0);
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

  input.addEventListener('change', () => {
    const file = input.files?.[0];
    input.value = ''; // so that choosing the same file again counts as a change
    if (file) onPick(file);
  });
}
