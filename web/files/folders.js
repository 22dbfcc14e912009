// Looks into dropped folders.

/** @typedef {{path: string, file: File}} Found */

// A project's packages and caches hold thousands of files, and other people's models.
const PASSED_OVER = /^(\.|node_modules$|__MACOSX$)/;

/** A folder arrives as an ordinary File, and only its event can tell. @type {WeakMap<File, FileSystemEntry>} */
const folders = new WeakMap();

/** @param {File} file */
export const isFolder = (file) => folders.has(file);

/** Must be called during the event. @param {DataTransfer | null} transfer */
export const filesIn = (transfer) =>
  Array.from(transfer?.items ?? []).flatMap((item) => {
    const file = item.getAsFile();
    const entry = file && item.webkitGetAsEntry();
    if (file && entry?.isDirectory) folders.set(file, entry);
    return file ?? [];
  });

/** What cannot be read is left out. @param {any} entry @param {AbortSignal} signal @returns {Promise<Found[]>} */
async function filesUnder(entry, signal) {
  signal.throwIfAborted();
  if (entry.isFile) {
    const file = await new Promise((resolve) => entry.file(resolve, () => resolve(undefined)));
    return file ? [{ path: entry.fullPath.slice(1), file }] : [];
  }
  const reader = entry.createReader();
  /** @type {Found[][]} */
  const found = [];
  for (;;) {
    /** @type {FileSystemEntry[]} They come a hundred at a time. */
    const entries = await new Promise((resolve) => reader.readEntries(resolve, () => resolve([])));
    if (entries.length === 0) return found.flat();
    const wanted = entries.filter(({ name }) => !PASSED_OVER.test(name));
    found.push(...(await Promise.all(wanted.map((inner) => filesUnder(inner, signal)))));
  }
}

/** With each folder's files in its place. @param {File[]} files @param {AbortSignal} signal */
export async function withPaths(files, signal) {
  const found = files.map((file) =>
    isFolder(file)
      ? filesUnder(folders.get(file), signal)
      : { path: file.webkitRelativePath || file.name, file },
  );
  return (await Promise.all(found)).flat();
}
