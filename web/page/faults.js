// What the visitor is told, and offered, when the graphics fail.
import { canvas } from './dom.js';
import { show, showLasting, withdraw } from './notices.js';
import { holder } from './widgets.js';

/** The panel still works unseen, so the HTML controls over it are shown. @param {string} message */
export function showPanelFault(message) {
  showLasting('panel', message);
  holder.classList.add('pinned');
}

export function showContextLoss() {
  // Browsers paint a lost canvas black, white or with an icon of their own.
  canvas.classList.add('lost');
  // The next context compiles every shader afresh.
  withdraw('scene', 'panel');
  holder.classList.remove('pinned');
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
