// Keeps a transparent HTML control over each widget of the panel, in the panel's order, for
// keyboards and screen readers. focus.js makes them work.
import { byId, create } from './dom.js';

/**
 * See widgetsReport in src/app/reports.cpp. States are 'true' or 'false'.
 * @typedef {import('./overlays.js').Rect} Rect
 * @typedef {object} Widget
 * @property {'button' | 'radio' | 'checkbox' | 'slider' | 'value' | 'text' | 'slot'} role
 * @property {string} name As in foglab.controls().
 * @property {Rect} rect
 * @property {boolean} inView
 * @property {Rect} [popup] The menu that it is in.
 * @property {string} [text]
 * @property {string} [help]
 * @property {number} [key] The setting that it belongs to.
 * @property {string} [label] That setting's.
 * @property {string} [value]
 * @property {string} [position] Of a slider's knob, from 0 to 100.
 * @property {string} [on]
 * @property {string} [expanded]
 * @property {string} [disabled]
 * @typedef {(Widget | Record<string, string>)[]} WidgetsReport Each widget, and then its traits.
 * @typedef {HTMLInputElement & {widget: Widget}} Control
 */

export const holder = byId('widgets', HTMLElement);
export const popup = byId('popup', HTMLElement);
/** @type {Record<string, string>} */
const INPUT_TYPES = { radio: 'radio', checkbox: 'checkbox', slider: 'range', value: 'text' };
/** @type {Map<string, HTMLElement>} */
let elements = new Map();

/** @param {WidgetsReport} report */
function gather(report) {
  /** @type {Widget[]} */
  const widgets = [];
  let drawn = '';
  for (const entry of report) {
    const last = widgets[widgets.length - 1];
    if ('rect' in entry) {
      widgets.push(/** @type {Widget} */ (entry));
      drawn = '';
    } else if (!entry.drawn) {
      Object.assign(last, entry);
    } else if (drawn || !last.text) {
      drawn = `${drawn} ${entry.drawn}`.trim();
      last.text = drawn;
    }
  }
  return widgets;
}

/** @param {string} name */
const inWords = (name) => name.replace(/[-:=]/g, ' ').replace(/./, (first) => first.toUpperCase());

/** A setting's controls lead with its label, but its choices have that on their group. @param {Widget} widget */
function accessibleName({ role, name, text, label }) {
  const [, part] = name.split(/[:=]/);
  const isChoice = name.includes('=') && part !== 'more' && text;
  if (!label || isChoice) return text || inWords(name);
  if (role === 'value') return label;
  return [label, part, text !== label && text !== 'More' && text].filter(Boolean).join(' ');
}

/** @param {HTMLElement} element @param {Rect} rect */
function place({ style }, { x, y, width, height }) {
  style.cssText = `left:${x}px;top:${y}px;--width:${width}px;width:${width}px;height:${height}px`;
}

/** @param {Widget} widget */
function make({ role }) {
  if (role === 'text') return create('p', { ariaLive: 'polite' });
  const type = INPUT_TYPES[role];
  if (!type) return create('button', { tabIndex: 0 });
  const typing = { autocomplete: 'off', autocapitalize: 'off', enterKeyHint: 'done' };
  return create('input', /** @type {object} */ ({ type, spellcheck: false, ...typing }));
}

/** @param {Control} control @param {Widget} widget */
function fill(control, widget) {
  const { role, text = '', value = '', on = null } = widget;
  control.widget = widget;
  control.dataset.name = widget.name;
  control.classList.toggle('away', !widget.inView);
  place(control, widget.rect);
  if (role === 'text') {
    // A live region speaks on every write.
    if (control.textContent !== text) control.textContent = text;
    return;
  }
  control.ariaLabel = accessibleName(widget);
  control.title = role === 'value' ? '' : (widget.help ?? '');
  control.ariaDisabled = widget.disabled ?? null;
  control.ariaExpanded = widget.expanded ?? null;
  control.dataset.text = text || control.ariaLabel;
  if (role === 'button') control.ariaPressed = on;
  else control.checked = on === 'true';
  if (role === 'slider') {
    control.value = widget.position ?? '';
    control.ariaValueText = value;
  } else if (role === 'value' && !control.dataset.typing && control.value !== value) {
    control.value = value;
    if (control === document.activeElement) control.select();
  }
}

/** Elements stay from one report to the next, and so does the focus. @param {WidgetsReport} report */
export function showWidgets(report) {
  const widgets = gather(report);
  const old = elements;
  elements = new Map();
  /** @param {string} key @param {() => HTMLElement} fresh */
  function keep(key, fresh) {
    while (elements.has(key)) key += '+';
    const element = old.get(key) ?? fresh();
    old.delete(key);
    elements.set(key, element);
    return element;
  }
  /** @type {Map<Element, Element>} */
  const lastIn = new Map();
  /** @param {Element} parent @param {Element} element */
  function put(parent, element) {
    const last = lastIn.get(parent);
    lastIn.set(parent, element);
    const follows =
      !last || last.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING;
    if (element.parentNode === parent && follows) return;
    if (last) last.after(element);
    else parent.prepend(element);
  }

  let group = holder;
  widgets.forEach((widget, i) => {
    const { role, name } = widget;
    if (role === 'slot') {
      put(holder, byId(name, HTMLElement));
      return;
    }
    let parent = widget.popup ? popup : holder;
    if (role === 'radio') {
      const [key] = name.split('=');
      const before = widgets[i - 1];
      if (before.role !== 'radio' || !before.name.startsWith(`${key}=`)) {
        const label = widget.label ?? (before.role === 'text' ? before.text : inWords(key));
        group = keep(`${label}`, () => create('div', { role: 'radiogroup', ariaLabel: label }));
        put(parent, group);
      }
      parent = group;
    }
    // Text is known by the widget after it, so that a new caption or verdict is spoken.
    const id =
      name ||
      widgets
        .slice(i)
        .find((next) => next.name)
        ?.name.split('=')[0];
    const control = /** @type {Control} */ (
      keep(`${role} ${id} ${!widget.popup}`, () => make(widget))
    );
    if (role === 'radio') control.name = group.ariaLabel ?? '';
    fill(control, widget);
    put(parent, control);
  });

  const menu = widgets.find((widget) => widget.popup)?.popup;
  if (menu) place(popup, menu);
  popup.hidden = !menu;
  for (const element of old.values()) {
    delete element.dataset.typing;
    element.remove();
  }
}
