// Everything that the page says outside the canvas. It is only ever set as text.
import { byId, create } from './dom.js';

const status = byId('status', HTMLElement);
const dialog = byId('dialog', HTMLDialogElement);
let timer = 0;

/** @param {string} selector */
function removeMessages(selector) {
  for (const message of status.querySelectorAll(selector)) message.remove();
}

/** @param {string} text */
const dismissibleMessage = (text) =>
  create('p', { className: 'dismissible', title: 'Dismiss' }, text);

status.addEventListener('click', ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) removeMessages('.dismissible');
});
addEventListener('keydown', ({ key }) => key === 'Escape' && removeMessages('.dismissible'));
// Not a form's button, which a sandboxed frame would block.
byId('dialog-close', HTMLElement).addEventListener('click', () => dialog.close());

/**
 * Replaces the passing messages. They go when dismissed, or after `seconds` if that is given.
 * @param {string[]} messages @param {number} [seconds]
 */
export function show(messages, seconds) {
  clearTimeout(timer);
  removeMessages('p:not([data-cause])');
  status.append(...messages.map(dismissibleMessage));
  if (seconds) timer = window.setTimeout(() => show([]), seconds * 1000);
}

/**
 * Explains a picture that is incomplete, so it outlasts other messages.
 * @param {string} cause @param {string} text
 */
export function showLasting(cause, text, { dismissible = true } = {}) {
  withdraw(cause);
  const message = dismissible ? dismissibleMessage(text) : create('p', {}, text);
  message.dataset.cause = cause;
  status.prepend(message);
}

/** What the last change moved along. @param {string} text @param {() => void} undo */
export function showLine(text, undo) {
  withdraw('line');
  if (!text) return;
  const message = dismissibleMessage(`${text} `);
  message.append(create('button', { className: 'action', onclick: undo }, 'Undo'));
  message.dataset.cause = 'line';
  status.append(message);
  setTimeout(() => message.remove(), 12_000);
}

/**
 * @param {{line: string, actions: Record<string, () => void>}[]} faults each with its buttons
 * @param {() => void} afterAction
 */
export function showFaults(faults, afterAction) {
  withdraw('fault');
  const messages = faults.map(({ line, actions }) => {
    const message = dismissibleMessage(line);
    message.dataset.cause = 'fault';
    for (const [label, act] of Object.entries(actions)) {
      const onclick = () => {
        act();
        afterAction();
      };
      message.append(' ', create('button', { className: 'action', onclick }, label));
    }
    return message;
  });
  // After the line that says what was read, and before the details.
  const first = status.querySelector('p:not([data-cause])');
  if (first) first.after(...messages);
  else status.prepend(...messages);
}

/** @param {string[]} causes */
export function withdraw(...causes) {
  for (const cause of causes) removeMessages(`[data-cause="${cause}"]`);
}

/** For when there is no picture to keep. @param {string} message */
export function showFailure(message) {
  finishLoading();
  document.body.classList.add('failed');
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
  byId('dialog-title', HTMLElement).textContent = title;
  area.value = text;
  area.rows = text.split('\n').length + 3;
  if (!dialog.open) dialog.showModal();
  area.select();
  area.scrollTop = 0;
}
