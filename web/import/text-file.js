// Tells text from other files, and gives it as UTF-8.

/**
 * By the byte-order mark, or else by the zero in every other byte.
 * @param {Uint8Array} start @returns {'utf-16le' | 'utf-16be' | undefined}
 */
function wideEncoding(start) {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  const zerosAt = (/** @type {number} */ odd) =>
    start.length > 3 && start.subarray(0, 8).every((byte, i) => (byte === 0) === (i % 2 === odd));
  if (zerosAt(1)) return 'utf-16le';
  return zerosAt(0) ? 'utf-16be' : undefined;
}

/** False too for what cannot be read, such as a folder. @param {Blob} file */
export async function isText(file) {
  try {
    const start = new Uint8Array(await file.slice(0, 1024).arrayBuffer());
    return wideEncoding(start) !== undefined || !start.includes(0);
  } catch {
    return false;
  }
}

/** A legacy code page passes as it is: all that matters in fog's code is ASCII. @param {Blob} file */
export async function readAsUtf8(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = wideEncoding(bytes);
  return encoding ? new TextEncoder().encode(new TextDecoder(encoding).decode(bytes)) : bytes;
}
