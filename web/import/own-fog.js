// Brings in a visitor's own fog: as text that is pasted or dropped, as a file, or from a script.
import { carriesFile } from '../files/file-input.js';
import { byId } from '../page/dom.js';
import { show } from '../page/notices.js';
import { followFaults } from './faults.js';
import { startImporter } from './importer.js';
import { readAsUtf8 } from './text-file.js';

const MOST_MEGABYTES = 32;
const MOST_BYTES = MOST_MEGABYTES << 20;

const box = byId('paste', HTMLTextAreaElement);

/** The box imports at once: megabytes of text in it would hang the page. @param {EventTarget | null} target */
const takesText = (target) =>
  (target instanceof HTMLTextAreaElement && target !== box) ||
  (target instanceof HTMLInputElement && target.selectionStart !== null);

/**
 * @param {import('../page/module.js').Core} core
 * @param {() => void} onChange
 */
export function acceptFog(core, onChange) {
  const updateFaults = followFaults(core, onChange);
  /** @type {import('./importer.js').Importer | undefined} */
  let importer;
  /** @type {Promise<unknown> | undefined} */
  let loading;
  function load() {
    loading ??= startImporter().then(
      (started) => {
        importer = started;
      },
      () => {
        loading = undefined;
      },
    );
    return loading;
  }
  // A paste or a drop is on its way.
  box.addEventListener('focus', load);
  addEventListener('dragenter', load);

  /** @param {string[]} messages */
  function report(messages) {
    show(messages);
    onChange();
    return messages;
  }

  /** @param {Uint8Array} utf8 */
  async function read(utf8) {
    if (!importer) await load();
    const run = importer;
    if (!run) {
      return report(['The import did not load, so nothing has changed. Check the connection.']);
    }
    const messages = report(core.importWith((request) => run(request, utf8)));
    return messages[0].startsWith('Read ') ? [...messages, ...updateFaults(true)] : messages;
  }

  /** @param {number} size */
  const refuse = (size) =>
    report([
      `That is too much text at ${Math.ceil(size / 2 ** 20)} MB, so nothing has changed. The limit is ${MOST_MEGABYTES} MB.`,
    ]);

  /** Shows the messages, and gives them. @param {string} text */
  async function importText(text) {
    if (text.length > MOST_BYTES) return refuse(text.length);
    return read(new TextEncoder().encode(text));
  }

  let files = 0;
  /** As importText. @param {File} file */
  async function importFile(file) {
    const turn = ++files;
    if (file.size > MOST_BYTES) return refuse(file.size);
    const bytes = await readAsUtf8(file).catch(() => undefined);
    // Of two files that overlap, the later wins.
    if (turn !== files) return [`Stopped reading "${file.name}".`];
    return bytes ? read(bytes) : report([`Cannot open "${file.name}": it cannot be read.`]);
  }

  /** @param {Event} event @param {DataTransfer | null} transfer */
  function takeText(event, transfer) {
    const text = transfer?.getData('text/plain');
    if (!text || carriesFile(transfer) || takesText(event.target)) return;
    event.preventDefault();
    importText(text);
  }
  addEventListener('paste', (event) => takeText(event, event.clipboardData));
  addEventListener('drop', (event) => takeText(event, event.dataTransfer));
  addEventListener('dragover', (event) => {
    const carriesText = event.dataTransfer?.types.includes('text/plain');
    if (carriesText && !takesText(event.target)) event.preventDefault();
  });

  function importTyped() {
    const text = box.value;
    box.value = '';
    if (text.trim()) importText(text);
  }
  box.addEventListener('change', importTyped);
  box.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    importTyped();
  });
  // A phone's keyboard pastes by typing the whole text in one go.
  box.addEventListener('input', (event) => {
    if (/[=(].*\S/s.test(/** @type {InputEvent} */ (event).data ?? '')) importTyped();
  });

  return { importText, importFile, updateFaults };
}
