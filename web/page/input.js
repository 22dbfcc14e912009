// Hands pointer, wheel and key events to the module.
import { canvas } from './dom.js';

// PointerAction of src/ui/input.h; scripts/lib/bridge.js holds the two together.
export const POINTER_EVENTS = /** @type {const} */ ([
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
  'pointerleave',
]);
const PIXELS_PER_LINE = 32;
// A pinch on a trackpad comes as wheel steps with Ctrl held, far smaller than a wheel's own.
const LONGEST_PINCH_STEP = 50;
const PINCH_GAIN = 6;

/**
 * A Latin layout goes by the letter on the key. Any other has the letters where QWERTY has them.
 * @param {KeyboardEvent} event
 */
const shortcutOf = ({ key, code }) =>
  /^[^\p{ASCII}\p{Script=Latin}]$/u.test(key) && code.startsWith('Key') ? code.slice(3) : key;

/** @param {import('./module.js').Core} core @param {() => void} wake */
export function forwardInput(core, wake) {
  let pans = false;
  for (const name of ['contextmenu', 'mousedown']) {
    canvas.addEventListener(name, (event) => pans && event.preventDefault());
  }
  POINTER_EVENTS.forEach((name, action) => {
    canvas.addEventListener(name, (event) => {
      const pansNow = core.pointer(action, event);
      if (name === 'pointerdown') {
        pans = pansNow;
        // The other buttons only pan, and are the browser's wherever they cannot.
        if (event.button !== 0 && !pans) return;
        // Focus gets a frame its keys, and capture ends a drag that is released outside.
        canvas.focus({ preventScroll: true });
        canvas.classList.remove('ringed');
        if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
      }
      wake();
    });
  });
  // A press on the page's own HTML closes an open menu too.
  addEventListener('pointerdown', ({ target }) => {
    if (target instanceof Element && target.closest('.overlay') && core.key('Escape')) wake();
  });
  // The mouse events that follow a tap would take the focus from a field that it has just opened.
  canvas.addEventListener('touchend', (event) => event.cancelable && event.preventDefault());

  // On Linux the middle button pastes the selection, and a paste imports. Chromium does so when the
  // button comes up, and Firefox on the click.
  for (const name of /** @type {const} */ (['mouseup', 'auxclick'])) {
    addEventListener(name, (event) => {
      const takesIt = /** @type {Element} */ (event.target).closest?.('input, textarea, a');
      if (event.button === 1 && !takesIt) event.preventDefault();
    });
  }

  /** @param {WheelEvent} event */
  const onWheel = (event) => {
    const step = event.deltaY * [1, PIXELS_PER_LINE, innerHeight][event.deltaMode];
    const zoomsBrowser = event.ctrlKey && Math.abs(step) > LONGEST_PINCH_STEP;
    const scrollsPastFrame = window !== top && !document.hasFocus();
    if (zoomsBrowser || scrollsPastFrame) return;
    const pixels = event.ctrlKey ? step * PINCH_GAIN : step;
    core.wheel(event, pixels);
    event.preventDefault();
    wake();
  };
  canvas.addEventListener('wheel', onWheel, { passive: false });

  // :focus-visible would also ring the picture at every shortcut that a mouse user presses.
  canvas.addEventListener('keyup', ({ key }) => key === 'Tab' && canvas.classList.add('ringed'));

  // No key is held down in the module, so none can stick; and the browser keeps all that we skip.
  addEventListener('keydown', (event) => {
    const target = /** @type {Element} */ (event.target);
    // On a control the letters go on working, but Space and the arrows are its own.
    const isShortcut = target.closest('#lesson, #widgets') && /^\S$/.test(event.key);
    if (target !== canvas && target !== document.body && !isShortcut) return;
    if (document.activeElement?.matches('[type=text], textarea')) return;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (!core.key(shortcutOf(event), event.repeat, event.shiftKey)) return;
    event.preventDefault();
    wake();
  });
}

/** @param {import('./module.js').Core} core @param {() => void} changed */
export function listenForUndo(core, changed) {
  addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    // Half-typed text has the browser's own undo.
    if (
      /** @type {Element} */ (event.target).matches('#paste:not(:placeholder-shown), [data-typing]')
    )
      return;
    const letter = shortcutOf(event).toUpperCase();
    if (letter === 'Z' && !event.shiftKey) core.undo();
    else if (letter === 'Z' || (letter === 'Y' && event.ctrlKey)) core.redo();
    else return;
    event.preventDefault();
    changed();
  });
}
