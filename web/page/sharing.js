// Copying, and saving the picture.
import { addressOf } from './address.js';
import { canvas, create } from './dom.js';
import { show, showText } from './notices.js';

/** @typedef {import('./module.js').Core} Core */

/** @param {string} what @param {string} text @param {string} [caveat] */
export async function copy(what, text, caveat = '') {
  try {
    await navigator.clipboard.writeText(text);
    show([`${what} copied.${caveat}`], caveat ? 12 : 4);
  } catch {
    show([`The browser refused the clipboard, so the text is shown to copy by hand.${caveat}`], 12);
    showText(`${what}: press Ctrl+C or ⌘C to copy it.${caveat}`, text);
  }
}

/** @param {string} link */
const caveatOf = (link) =>
  link.includes('&texture=own')
    ? ' It does not carry your image, which stays in this browser.'
    : '';

/** @param {Core} core */
export function copyLink(core) {
  const link = core.link();
  return copy('Link', addressOf(link), caveatOf(link));
}

/** @param {Core} core */
export function copyEmbed(core) {
  const link = core.link().replace('&ui=0', '');
  const source = addressOf(`${link}&ui=0`).replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const snippet = `<iframe src="${source}" title="Fog Lab" width="800" height="450" style="border:0;max-width:100%"></iframe>`;
  return copy('Embed snippet', snippet, caveatOf(link));
}

/** @param {Blob} blob @param {string} name @param {string} [detail] */
function download(blob, name, detail = '') {
  const link = create('a', { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  // A sandboxed frame drops a download without telling its script.
  const caveat = window === top ? '' : ' If no file arrives, open the lab in a tab of its own.';
  show([`Saved ${name}${detail}.${caveat}`], caveat ? 12 : 4);
}

/** @param {string} text the file's name, and from the next line on its code */
export function saveCode(text) {
  const end = text.indexOf('\n');
  download(
    new Blob([text.slice(end + 1)], { type: 'application/octet-stream' }),
    text.slice(0, end),
  );
}

/** @param {Core} core @param {import('./display.js').Display} display */
export function savePicture(core, display) {
  if (display.isLost()) {
    show(['There is no picture to save until the graphics context is restored.']);
    return;
  }
  // All in one task, so that the picture without its panel is never shown.
  const picture = create('canvas', core.drawAlone());
  picture.getContext('2d')?.drawImage(canvas, 0, 0);
  display.draw();
  picture.toBlob((blob) => {
    if (!blob) {
      show(['The browser could not encode the picture. Try a smaller window.']);
      return;
    }
    download(blob, 'fog-lab.png', `, ${picture.width} × ${picture.height} pixels`);
  });
}
