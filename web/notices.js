// Everything that the page says outside the canvas. It is only ever set as text.
import { byId, create } from './dom.js';

const status = byId('status', HTMLElement);
let timer = 0;
status.addEventListener('click', () => show([]));

/**
 * Replaces the messages on show. They go when clicked, or after `seconds` if that is given.
 * @param {string[]} messages @param {number} [seconds]
 */
export function show(messages, seconds) {
  clearTimeout(timer);
  status.replaceChildren(...messages.map((text) => create('p', { title: 'Dismiss' }, text)));
  if (seconds) timer = window.setTimeout(() => show([]), seconds * 1000);
}

/** For when there is no picture to keep. @param {string} message */
export function showFailure(message) {
  finishLoading();
  const alert = byId('alert', HTMLElement);
  alert.hidden = false;
  alert.textContent = message;
}

export function finishLoading() {
  document.getElementById('loading')?.remove();
}

/** Text to read or to copy by hand. @param {string} title @param {string} text */
export function showText(title, text) {
  const area = byId('dialog-text', HTMLTextAreaElement);
  const dialog = byId('dialog', HTMLDialogElement);
  byId('dialog-title', HTMLElement).textContent = title;
  area.value = text;
  area.rows = text.split('\n').length + 3;
  if (!dialog.open) dialog.showModal();
  area.select();
  area.scrollTop = 0;
}
