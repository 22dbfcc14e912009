// Decides whether a visitor's files are a level, an image or fog, and hands them on.
import { useImage } from '../images/own-image.js';
import { isText } from '../import/text-file.js';
import { LEVEL_NAME, OTHER_FORMAT } from '../level/names.js';
import { useLevel } from '../level/own-level.js';
import { show } from '../page/notices.js';
import { watchForFiles, watchPicker } from './file-input.js';
import { isFolder, withPaths } from './folders.js';
import { withProgress } from './progress.js';

/** @typedef {'level' | 'image' | 'folder' | 'text' | 'unknown'} Kind */

const IMAGE_NAME = /\.(png|jpe?g|tga|bmp|gif|webp|avif|heic|tiff?|svg|p[gp]m|hdr|pdf)$/i;
const NOT_OURS =
  ' Fog is read only from text files, and a level from a .glb or .gltf. Unpack an archive first.';

/** The one that stands for them all. @param {File[]} files */
const chiefOf = (files) =>
  files.find(({ name }) => LEVEL_NAME.test(name)) ??
  files.find(({ name }) => OTHER_FORMAT.test(name)) ??
  files.find(({ type }) => type.startsWith('image/')) ??
  files.find(isFolder) ??
  files[0];

/** @param {File} file @returns {Promise<Kind>} */
async function kindOf(file) {
  if (isFolder(file)) return 'folder';
  const { name } = file;
  const magic = await file
    .slice(0, 4)
    .text()
    .catch(() => '');
  if (magic === 'glTF' || [LEVEL_NAME, OTHER_FORMAT, /\.bin$/i].some((end) => end.test(name))) {
    return 'level';
  }
  if (IMAGE_NAME.test(name)) return 'image';
  return (await isText(file)) ? 'text' : 'unknown';
}

/**
 * Returns the function behind foglab.load.
 * @param {import('../page/module.js').Core} core
 * @param {(file: File) => Promise<string[]>} importFile @param {() => void} onChange
 */
export function acceptFiles(core, importFile, onChange) {
  /** @type {Promise<Kind> | undefined} Loads start in the order in which they came. */
  let sorting;

  /** @param {File[]} files @param {Kind} [asked] What the picker was for. */
  async function open(files, asked) {
    const chief = chiefOf(files);
    sorting = Promise.resolve(sorting).then(() => asked ?? kindOf(chief));
    const kind = await sorting;
    if (kind === 'text') return importFile(chief);
    return withProgress(chief.name, async (load) => {
      const found = await withPaths(files, load.signal);
      load.signal.throwIfAborted();
      const isLevel =
        kind === 'level' || (!asked && found.some(({ path }) => LEVEL_NAME.test(path)));
      const advice = kind === 'unknown' ? NOT_OURS : '';
      const result = await (isLevel
        ? useLevel(core, found, chief.name, load)
        : useImage(core, chief, load, advice));
      onChange();
      return result;
    });
  }

  watchForFiles(open, (over) => document.body.classList.toggle('dropping', over));
  watchPicker('file', (files) => open(files, 'image'));
  watchPicker('level-files', (files) => open(files, 'level'));

  /** @param {any} given */
  return async (given) => {
    const files = Array.from(given ?? []);
    // Not instanceof, which a File of the page around the frame would fail.
    if (files.length > 0 && files.every((file) => String(file) === '[object File]')) {
      return open(files);
    }
    const messages = ['foglab.load takes an array of one or more Files, so nothing has changed.'];
    show(messages);
    return messages;
  };
}
