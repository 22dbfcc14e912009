// Looks into dropped folders.

/**
 * @typedef {{path: string, file: File}} Found
 * @typedef {any} Entry A FileSystemEntry, or a FileSystemHandle.
 */

// A project's packages and caches hold thousands of files, and other people's models.
const PASSED_OVER = /^(\.|node_modules$|__MACOSX$)/;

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
 * @param {Entry} pending @param {string} path @param {AbortSignal} signal @returns {Promise<Found[]>}
 */
async function filesUnder(pending, path, signal) {
  try {
    const entry = await pending;
    if (entry.isFile || entry.kind === 'file') return [{ path, file: await fileOf(entry) }];
    const found = [];
    for await (const inner of entriesOf(entry)) {
      signal.throwIfAborted();
      const { name } = inner;
      if (!PASSED_OVER.test(name)) found.push(filesUnder(inner, `${path}/${name}`, signal));
    }
    return (await Promise.all(found)).flat();
  } catch {
    return [];
  }
}

/** With each folder's files in its place. @param {File[]} files @param {AbortSignal} signal */
export async function withPaths(files, signal) {
  const found = files.map((file) =>
    isFolder(file)
      ? filesUnder(folders.get(file), file.name, signal)
      : { path: file.webkitRelativePath || file.name, file },
  );
  return (await Promise.all(found)).flat();
}
