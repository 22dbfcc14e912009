// Text that people select, find, translate or paste is HTML. It lies over the room that the panel
// leaves for it.
import { byId, create, setText } from './dom.js';

/**
 * See src/app/reports.cpp.
 * @typedef {{x: number, y: number, width: number, height: number}} Rect
 * @typedef {{rect: Rect, visible: Rect}} Slot
 * @typedef {object} Lesson
 * @property {string} title
 * @property {string} text
 * @property {string} code
 * @property {string} group
 * @property {string} progress
 * @property {boolean} isFirst
 * @property {boolean} isLast
 * @property {{label: string, on: boolean}[]} switches
 * @typedef {object} OverlaysReport
 * @property {number} [zoom]
 * @property {Rect} [panel]
 * @property {Rect} [floating]
 * @property {Slot & {content: Lesson}} [lesson]
 * @property {Slot & {content: string}} [code]
 * @property {Slot} [paste]
 * @property {Slot} [looks]
 */

const TOKENS =
  /(?<comment>\/\/.*|# .*)|\b(?:(?<keyword>float|vec[234]|return|if|const|new|var)|(?<number>\d[\w.]*))\b/g;
const switchHolder = byId('lesson-switches', HTMLElement);
let lastTitle = '';

/** @param {string} code */
function highlight(code) {
  const nodes = [];
  let end = 0;
  for (const { 0: token, index, groups = {} } of code.matchAll(TOKENS)) {
    const className = Object.keys(groups).find((kind) => groups[kind]);
    nodes.push(code.slice(end, index), create('span', { className }, token));
    end = index + token.length;
  }
  return [...nodes, code.slice(end)];
}

/** @param {string} id @param {Slot | undefined} slot @param {Rect | undefined} hole */
function place(id, slot, hole) {
  const element = byId(id, HTMLElement);
  element.hidden = !slot || slot.visible.height < 1;
  if (!slot || !hole) return;
  const { rect, visible } = slot;
  /** The part of a box that is in view, as a path. @param {Rect} box */
  const outline = ({ x, y, width, height }) => {
    const clamp = (/** @type {number} */ at) =>
      Math.min(Math.max(at, visible.y), visible.y + visible.height) - rect.y;
    return `M${x - rect.x} ${clamp(y)}h${width}V${clamp(y + height)}h${-width}z`;
  };
  const isWhole = hole.height === 0 && visible.height === rect.height;
  element.style.cssText = `left:${rect.x}px;top:${rect.y}px;--width:${rect.width}px;width:var(--width);height:${rect.height}px`;
  element.style.clipPath = isWhole ? '' : `path(evenodd, "${outline(visible)}${outline(hole)}")`;
}

/** @param {Lesson} lesson */
function showLesson({ title, text, code, group, progress, isFirst, isLast, switches }) {
  setText('lesson-title', title);
  setText('lesson-group', `${group} ·`);
  setText('lesson-progress', progress);
  setText('lesson-text', text);
  setText('lesson-code', code, highlight);
  setText('lesson-next', isLast ? 'Done' : 'Next');
  // Not `disabled`, which would drop the keyboard's focus.
  byId('lesson-back', HTMLElement).setAttribute('aria-disabled', String(isFirst));
  if (lastTitle !== title) {
    lastTitle = title;
    byId('lesson-body', HTMLElement).scrollTop = 0;
    const rows = switches.map(({ label }, index) =>
      create('label', {}, create('input', { type: 'checkbox', value: String(index) }), label),
    );
    switchHolder.replaceChildren(...rows);
  }
  switchHolder.querySelectorAll('input').forEach((box, index) => {
    box.checked = switches[index].on;
  });
}

/** The lesson's part of foglab.controls(). */
export function overlayControls() {
  if (byId('lesson', HTMLElement).hidden) return {};
  const named = [
    ...['lesson-text', 'lesson-back', 'lesson-next', 'lesson-close'].map((id) => ({
      id,
      element: byId(id, HTMLElement),
    })),
    ...Array.from(switchHolder.children, (element, i) => ({
      id: `lesson-switch=${i + 1}`,
      element,
    })),
  ];
  return Object.fromEntries(
    named.map(({ id, element }) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [id, { x, y, width, height }];
    }),
  );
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
    if (lesson) showLesson(lesson.content);
    if (code) setText('code', code.content, highlight);
  }

  /** @param {string} id @param {string} type @param {(target: HTMLInputElement) => unknown} act */
  function on(id, type, act) {
    byId(id, HTMLElement).addEventListener(type, ({ target }) => {
      act(/** @type {HTMLInputElement} */ (target));
      update();
      wake();
    });
  }
  on('lesson-back', 'click', () => core.stepLesson(-1));
  on('lesson-next', 'click', () => core.stepLesson(1));
  on('lesson-close', 'click', core.closeLessons);
  on('lesson-switches', 'change', ({ value }) => core.flipSwitch(Number(value)));
  return update;
}
