// What the visitor is told, and offered, when the graphics fail.
import { byId, canvas } from './dom.js';
import { show, showLasting, withdraw } from './notices.js';

const form = byId('form', HTMLFormElement);

/** The form does all that the panel does to the fog, and needs no shader. @param {string} message */
export function showPanelFault(message) {
  showLasting('panel', message);
  form.classList.add('pinned');
}

export function showContextLoss() {
  // Browsers paint a lost canvas black, white or with an icon of their own.
  canvas.classList.add('lost');
  // The next context compiles every shader afresh.
  withdraw('scene', 'panel');
  form.classList.remove('pinned');
  showLasting(
    'context',
    'The browser took the graphics context away. The picture returns as soon as it is restored; if it does not, reload.',
    { dismissible: false },
  );
}

export function showContextReturn() {
  canvas.classList.remove('lost');
  withdraw('context');
  show(['The graphics context is restored.'], 4);
}
