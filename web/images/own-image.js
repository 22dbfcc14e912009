// Puts a visitor's image on the cubes, and says how it went.
import { isFolder } from '../files/folders.js';
import { runJob } from '../files/workers.js';

const NO_LEVEL = 'it is a folder, and no .glb or .gltf was found in it. Drop the files themselves.';

/**
 * @param {import('../page/module.js').Core} core @param {File} file
 * @param {import('../files/progress.js').Load} load @param {string} advice Follows a refusal.
 * @returns {Promise<import('../files/progress.js').Result>}
 */
export async function useImage(core, file, { onProgress, signal }, advice) {
  /** @type {import('./image-decoder.js').Outcome} */
  const outcome = isFolder(file)
    ? { cause: NO_LEVEL }
    : await runJob('image decoder', SITE_FILES.decoder, file, {
        onPart: ({ progress }) => onProgress(progress),
        signal,
      });
  signal.throwIfAborted();
  if ('cause' in outcome) {
    return { messages: [`Cannot use "${file.name}": ${outcome.cause}${advice}`] };
  }
  const toSeeIt = core.useImage(outcome.texture);
  const message = `"${file.name}" is on the cubes. ${toSeeIt}It stays in this browser, and links do not carry it. Texture: Auto brings ours back.`;
  return { messages: [message], seconds: 12 };
}
