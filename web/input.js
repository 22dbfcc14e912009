// Hands pointer, wheel and key events to the module.
import { canvas } from './dom.js';

// In the order of PointerAction in src/ui/input.h.
const POINTER_EVENTS = /** @type {const} */ ([
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
  'pointerleave',
]);
const PIXELS_PER_LINE = 32;

/** @param {import('./module.js').Core} core @param {() => void} wake */
export function forwardInput(core, wake) {
  POINTER_EVENTS.forEach((name, action) => {
    canvas.addEventListener(name, (event) => {
      if (name === 'pointerdown') {
        if (event.button !== 0) return;
        // Focus gets a frame its keys, and capture ends a drag that is released outside.
        canvas.focus({ preventScroll: true });
        if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
      }
      core.pointer(action, event);
      wake();
    });
  });
  // The mouse events that follow a tap would take the focus from a field that it has just opened.
  canvas.addEventListener('touchend', (event) => event.cancelable && event.preventDefault());

  /** @param {WheelEvent} event */
  const onWheel = (event) => {
    const unit = [1, PIXELS_PER_LINE, innerHeight][event.deltaMode];
    // A pinch on a trackpad comes as small steps with Ctrl held.
    const pixels = event.deltaY * unit * (event.ctrlKey ? 6 : 1);
    if (core.wheel(event.clientX, event.clientY, pixels)) event.preventDefault();
    wake();
  };
  canvas.addEventListener('wheel', onWheel, { passive: false });

  // No key is held down in the module, so none can stick; and the browser keeps all that we skip.
  addEventListener('keydown', (event) => {
    if (event.target !== canvas && event.target !== document.body) return;
    if (event.ctrlKey || event.metaKey || event.altKey || !core.key(event.key)) return;
    event.preventDefault();
    wake();
  });
}
