// What the focus and the keys do on the controls of widgets.js.
import { byId, canvas } from './dom.js';
import { POINTER_EVENTS } from './input.js';
import { show } from './notices.js';
import { holder, popup, showWidgets } from './widgets.js';

/** @typedef {import('./widgets.js').Control} Control */

/** Right and down, in hundredths of a slider. @type {Record<string, number[]>} */
const STEPS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  PageUp: [0, -10],
  PageDown: [0, 10],
  Home: [-100, 0],
  End: [100, 0],
};

/** @param {Element} parent */
const controlsIn = (parent) =>
  /** @type {Control[]} */ (Array.from(parent.querySelectorAll('button, input')));
const focused = () => /** @type {Control} */ (document.activeElement);

/** @param {import('./module.js').Core} core @param {() => void} wake */
export function connectFocus(core, wake) {
  /** @type {Control | undefined} The button whose menu is open, if a key opened it. */
  let opener;
  /** @type {Control | undefined} A value that was clicked, and gives the keys back to the picture. */
  let clicked;
  let hovers = false;

  /** Scrolls the named widget into view and steps it, and brings all the controls up to date. */
  function update(name = '', [x, y] = [0, 0], repeats = false) {
    const before = focused();
    const place = controlsIn(holder).indexOf(before);
    const wasClicked = before === clicked;
    const report = core.widgets(name, x, y, repeats);
    showWidgets(report);
    byId('licence', HTMLElement).hidden = report.length === 0;
    if (name) wake();
    const back = popup.hidden ? opener : undefined;
    if (back) opener = undefined;
    if (before.isConnected && (before !== popup || !popup.hidden)) return;
    // What had the focus has gone, so it passes to what has taken that place.
    const all = wasClicked ? [] : controlsIn(holder);
    (back?.isConnected ? back : (all[Math.min(place, all.length - 1)] ?? canvas)).focus();
  }

  /** The keys have a pointer of their own, so they can do whatever the mouse can. @param {Control} control @param {typeof POINTER_EVENTS[number][]} events */
  function point({ widget: { rect } }, ...events) {
    const at = { clientX: rect.x + rect.width / 2, clientY: rect.y + rect.height / 2 };
    const pointer = { ...at, pointerId: -1, pointerType: 'mouse', timeStamp: performance.now() };
    for (const event of events) core.pointer(POINTER_EVENTS.indexOf(event), pointer);
    hovers = events.at(-1) === 'pointermove';
    wake();
  }

  /** @param {Control} control */
  function press(control) {
    const { name } = control.widget;
    const hadMenu = !popup.hidden;
    update(name);
    point(control, 'pointerdown', 'pointerup', 'pointerleave');
    update();
    if (!popup.hidden && !hadMenu) {
      opener = control;
      popup.ariaLabel = control.ariaLabel;
      const inside = controlsIn(popup);
      (inside.find(({ widget }) => widget.on === 'true') ?? inside[0] ?? popup).focus();
    }
    // Once the frame has shown the lesson's card.
    if (/^lesson(=|-start)/.test(name)) {
      requestAnimationFrame(() => setTimeout(() => byId('lesson-next', HTMLElement).focus()));
    }
  }

  /** @param {Control} field */
  function commit(field) {
    if (!field.dataset.typing) return;
    delete field.dataset.typing;
    show(core.typeValue(Number(field.widget.key), field.value));
    update();
    wake();
  }

  function closeMenu() {
    core.key('Escape');
    update();
    wake();
  }

  /** Goes round the open menu. @param {number} way */
  function moveInMenu(way) {
    const inside = controlsIn(popup);
    const from = inside.indexOf(focused());
    (inside.at((Math.max(from, way > 0 ? -1 : 0) + way) % inside.length) ?? popup).focus();
  }

  /** Returns whether the key was used. @param {Control} control @param {KeyboardEvent} event */
  function onKey(control, { key, shiftKey, repeat }) {
    const role = control.widget?.role;
    const [x, y] = (STEPS[key] ?? [0, 0]).map((step) => step * (shiftKey ? 10 : 1));
    if (role === 'value' && (key === 'Enter' || key === 'Escape')) {
      const wasTyping = control.dataset.typing;
      if (key === 'Enter') commit(control);
      delete control.dataset.typing;
      update();
      control.select();
      if (control === clicked) canvas.focus();
      if (control === clicked || wasTyping || key === 'Enter') return true;
    }
    if (key === 'Escape') {
      if (popup.hidden) {
        canvas.classList.add('ringed');
        canvas.focus();
      } else {
        closeMenu();
      }
    } else if ((role === 'slider' && (x || y)) || (role === 'value' && y)) {
      commit(control);
      update(control.widget.name, [x, y], repeat);
    } else if (popup.contains(control) && role !== 'value' && key.startsWith('Arrow')) {
      moveInMenu(Math.sign(x + y));
    } else if (key === 'Enter' && (role === 'radio' || role === 'checkbox')) {
      control.click();
    } else {
      return false;
    }
    return true;
  }

  /** @param {string} type @param {(control: Control) => unknown} act */
  function on(type, act) {
    holder.addEventListener(type, ({ target }) => {
      const control = /** @type {Control} */ (target);
      if (control.widget) act(control);
    });
  }
  holder.addEventListener('focusin', ({ target }) => {
    const control = /** @type {Control} */ (target);
    if (!popup.hidden && !popup.contains(control)) closeMenu();
    // What the mouse has just pressed must not scroll from under it.
    update(control.matches(':hover') ? '' : (control.widget?.name ?? control.id));
    if (control.widget?.role === 'value') control.select();
    // Hovering brings the tooltip.
    else if (control.widget?.help) point(control, 'pointermove');
  });
  on('focusout', (control) => {
    commit(control);
    clicked = undefined;
    if (hovers) point(control, 'pointerleave');
  });
  on('click', (control) => /button|radio|checkbox/.test(control.widget.role) && press(control));
  on('input', ({ widget, dataset, value }) => {
    if (widget.role === 'value') dataset.typing = 'yes';
    // A touch screen's reader moves a slider without keys.
    if (widget.role === 'slider') update(widget.name, [Number(value) - Number(widget.position), 0]);
  });

  addEventListener(
    'keydown',
    (event) => {
      const { key, ctrlKey, metaKey, altKey, isComposing } = event;
      const control = focused();
      if (ctrlKey || metaKey || altKey || isComposing || control.closest('dialog')) return;
      if (hovers && control.widget) point(control, 'pointerleave');
      if (key === 'Tab') {
        commit(control);
        update();
        if (popup.hidden) return;
        moveInMenu(event.shiftKey ? -1 : 1);
        event.preventDefault();
      } else if (holder.contains(control) && onKey(control, event)) {
        event.preventDefault();
      } else if (!popup.hidden && /^\S$/.test(key)) {
        // A swatch looks like the boxes above it, so people go on to type.
        update();
        const field = controlsIn(popup).find(({ widget }) => widget.role === 'value');
        field?.focus();
        if (field && !control.widget) clicked = field;
      }
    },
    true,
  );

  /** Only controls that can be seen have to follow the panel at once. */
  const follow = () => holder.matches(':focus-within, .pinned') && update();
  canvas.addEventListener('pointerup', () => update());
  addEventListener('keyup', ({ key }) => key === 'Escape' && update());
  canvas.addEventListener('wheel', follow, { passive: true });

  return {
    update: () => update(),
    follow,
    /** A value has been clicked. @param {string} name */
    type(name) {
      update();
      const field = controlsIn(holder).find(({ widget }) => widget.name === name);
      field?.focus();
      clicked = field;
    },
  };
}
