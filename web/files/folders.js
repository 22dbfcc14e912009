// Looks into dropped folders.

/**
 * @typedef {{path: string, file: File}} Found
 * @typedef {any} Entry A FileSystemEntry, or a FileSystemHandle.
 */

// A project's packages and caches hold thousands of files, and other people's models.
const PASSED_OVER = /^(\.|node_modules$|__MACOSX$)/;
// Chromium takes all the answers that are waiting in one task, which would hold the page.
const FILES_AT_ONCE = 32;

/** A folder arrives as an ordinary File, and only its event can tell. @type {WeakMap<File, Entry>} */
const folders = new WeakMap();

/** @param {File} file */
export const isFolder = (file) => folders.has(file);

/** Must be called during the event. @param {DataTransfer | null} transfer */
export const filesIn = (transfer) =>
  Array.from(transfer?.items ?? []).flatMap((item) => {
    const file = item.getAsFile();
    const entry = item.webkitGetAsEntry();
    if (file && entry?.isDirectory) {
      // Under file:// Chromium lists a folder only through a handle, which other browsers lack.
      const handle = location.protocol === 'file:' && Object(item).getAsFileSystemHandle?.();
      folders.set(file, handle || entry);
    }
    return file ?? [];
  });

/** @param {Entry} folder @returns {AsyncGenerator<Entry>} */
async function* entriesOf(folder) {
  if (folder.values) return yield* folder.values();
  const reader = folder.createReader();
  for (;;) {
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    yield* batch;
  }
}

/** @param {Entry} entry @returns {Promise<File>} */
const fileOf = (entry) =>
  entry.getFile?.() ?? new Promise((resolve, reject) => entry.file(resolve, reject));

/**
 * What cannot be read is left out: if the level needs it, the reader names it.
 * @param {File[]} files @param {AbortSignal} signal
 * @returns {Promise<Found[]>} With each folder's files in its place.
 */
export async function withPaths(files, signal) {
  /** @type {Found[]} */
  const found = [];
  /** @type {Promise<unknown>[]} */
  const asked = [];
  const skip = () => {};

  /** @param {Entry} folder @param {string} start */
  async function walk(folder, start) {
    for await (const entry of entriesOf(await folder)) {
      signal.throwIfAborted();
      if (PASSED_OVER.test(entry.name)) continue;
      const path = `${start}/${entry.name}`;
      if (entry.isDirectory || entry.values) await walk(entry, path).catch(skip);
      else asked.push(fileOf(entry).then((file) => found.push({ path, file }), skip));
      if (asked.length >= FILES_AT_ONCE) await Promise.all(asked.splice(0));
    }
  }

  for (const file of files) {
    if (isFolder(file)) await walk(folders.get(file), file.name).catch(skip);
    else found.push({ path: file.webkitRelativePath || file.name, file });
  }
  await Promise.all(asked);
  return found;
}
