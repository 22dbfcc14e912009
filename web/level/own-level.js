// Feeds a visitor's level from the reader to the module, and says how it went.
import { runJob } from '../files/workers.js';
import { gpuCaughtUp } from '../page/display.js';

/**
 * @param {import('../page/module.js').Core} core @param {import('../files/folders.js').Found[]} files
 * @param {string} name What was dropped. @param {import('../files/progress.js').Load} load
 * @returns {Promise<import('../files/progress.js').Result>}
 */
export async function useLevel(core, files, name, { onProgress, signal }) {
  core.startLevel();
  // However the load ends, what is still pending then is freed.
  signal.addEventListener('abort', () => core.startLevel());
  /** @param {any} part As read-level.js yields them. */
  function onPart({ progress, texture, piece }) {
    if (progress) onProgress(progress);
    if ((texture && !core.addTexture(texture)) || (piece && !core.addPiece(piece))) {
      throw new Error('there is not enough memory for it.');
    }
    // An upload would hold the page for as long as the last one's mipmaps take.
    return texture && gpuCaughtUp();
  }
  const outcome = await runJob('level reader', SITE_FILES.levelReader, files, { onPart, signal });
  signal.throwIfAborted();
  if (outcome.cause) {
    return { messages: [`Cannot open "${outcome.name || name}": ${outcome.cause}`] };
  }
  const { level } = outcome;
  const isInView = core.finishLevel(level);
  if (!isInView) level.notes.push('The first view sees little of it. Drag to turn round.');
  const message = `"${level.name}" is open. It stays in this browser, and links do not carry it.`;
  return { messages: [message, ...level.notes], seconds: level.notes.length > 0 ? 25 : 12 };
}
