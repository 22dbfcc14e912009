// Text that people select, find, translate or paste is HTML. It lies over the room that the panel
// leaves for it.
import { byId, setText } from './dom.js';
import { highlight } from './highlight.js';
import { connectLesson, showLesson } from './lesson.js';

/**
 * See src/app/reports.cpp.
 * @typedef {{x: number, y: number, width: number, height: number}} Rect
 * @typedef {{rect: Rect, visible: Rect}} Slot
 * @typedef {object} OverlaysReport
 * @property {number} [zoom]
 * @property {Rect} [panel]
 * @property {Rect} [floating]
 * @property {Slot & {content: import('./lesson.js').Lesson}} [lesson]
 * @property {Slot & {content: string}} [code]
 * @property {Slot} [paste]
 * @property {Slot} [looks]
 */

/** @param {string} id @param {Slot | undefined} slot @param {Rect | undefined} hole */
function place(id, slot, hole) {
  const element = byId(id, HTMLElement);
  // Tab must reach what has scrolled away.
  element.hidden = !slot || (slot.visible.height < 1 && element.tabIndex < 0);
  if (!slot || !hole) return;
  const { rect, visible } = slot;
  /** The part of a box that is in view, as a path. @param {Rect} box */
  const outline = ({ x, y, width, height }) => {
    const clamp = (/** @type {number} */ at) =>
      Math.min(Math.max(at, visible.y), visible.y + visible.height) - rect.y;
    return `M${x - rect.x} ${clamp(y)}h${width}V${clamp(y + height)}h${-width}z`;
  };
  const isWhole = hole.height === 0 && visible.height === rect.height;
  element.style.cssText = `left:${rect.x}px;--top:${rect.y}px;top:var(--top);--width:${rect.width}px;width:var(--width);height:${rect.height}px`;
  element.style.clipPath = isWhole ? '' : `path(evenodd, "${outline(visible)}${outline(hole)}")`;
}

/**
 * Returns the function that brings them in step with the module.
 * @param {import('./module.js').Core} core @param {() => void} wake
 */
export function connectOverlays(core, wake) {
  function update() {
    const { zoom = 1, panel, floating, lesson, code, paste, looks } = core.overlays();
    const { style } = document.documentElement;
    style.setProperty('--zoom', String(zoom));
    style.setProperty('--panel-left', `${panel?.x ?? 0}px`);
    style.setProperty('--panel-top', `${panel?.y ?? 0}px`);
    style.setProperty('--scene-width', panel?.x ? `${panel.x}px` : '100%');
    place('lesson', lesson, floating);
    place('code', code, floating);
    place('paste', paste, floating);
    place('looks', looks, floating);
    const isOneRow = looks && looks.rect.width > 4 * looks.rect.height;
    style.setProperty('--columns', isOneRow ? '6' : '3');
    if (lesson) showLesson(lesson.content, lesson.rect, zoom);
    if (code) setText('code', code.content, highlight);
  }

  connectLesson(core, () => {
    update();
    wake();
  });
  return update;
}
