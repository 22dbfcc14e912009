// The lesson's card: its sentence, the controls that the sentence names, and its code.
import { byId, canvas, create, setText } from './dom.js';
import { highlight } from './highlight.js';

/**
 * See src/app/reports.cpp.
 * @typedef {object} Lesson
 * @property {string} title
 * @property {string} text
 * @property {string} code
 * @property {string} language
 * @property {string} group
 * @property {number} place In its group, from 1.
 * @property {number} total
 * @property {boolean} isFirst
 * @property {boolean} isLast
 * @property {{id: number, label: string, help: string, value: string, position: number}[]} sliders
 * @property {{label: string, on: boolean}[]} switches
 */

// With step="any", an arrow key moves a slider by one of these in every browser.
const SLIDER_STEPS = 100;
// Less than this leaves no room for the code beside the sentence.
const LARGE_CARD = { width: 800, height: 200 };

/** @param {string} name */
const part = (name) => byId(`lesson-${name}`, HTMLElement);
const card = byId('lesson', HTMLElement);
const inputs = card.getElementsByTagName('input');
let lastTitle = '';

/** @param {boolean} shown */
function showCode(shown) {
  card.classList.toggle('shows-code', shown);
  part('show-code').setAttribute('aria-expanded', String(shown));
}

/** An element's `id` is its name in foglab.controls(). @param {Lesson} lesson */
function createControls({ sliders, switches }) {
  return [
    ...sliders.map(({ id, label, help }, i) =>
      create(
        'label',
        { className: 'slider', title: help },
        create('span', {}, label),
        create('input', {
          id: i === 0 ? 'lesson-control' : `lesson-control=${i + 1}`,
          type: 'range',
          name: String(id),
          max: String(SLIDER_STEPS),
          step: 'any',
        }),
        create('span', { ariaHidden: 'true' }),
      ),
    ),
    ...switches.map(({ label }, i) =>
      create(
        'label',
        { id: `lesson-switch=${i + 1}` },
        create('input', { type: 'checkbox', name: String(i) }),
        label,
      ),
    ),
  ];
}

/** @param {Lesson} lesson @param {import('./overlays.js').Rect} room @param {number} zoom */
export function showLesson(lesson, { width, height }, zoom) {
  const { title, place, total, sliders } = lesson;
  const leadsOn = place === total;
  card.classList.toggle(
    'small',
    width < LARGE_CARD.width * zoom || height < LARGE_CARD.height * zoom,
  );
  setText('lesson-title', title);
  setText('lesson-group', lesson.group);
  setText('lesson-progress', `${place} of ${total}`);
  setText('lesson-text', lesson.text);
  setText('lesson-code', lesson.code, highlight);
  setText('lesson-next', lesson.isLast ? 'Done' : leadsOn ? 'Next series' : 'Next');
  part('code').dataset.language = lesson.language;
  part('group').hidden = leadsOn;
  part('looks').hidden = part('engine').hidden = !leadsOn;
  // Not `disabled`, which would drop the keyboard's focus.
  part('back').setAttribute('aria-disabled', String(lesson.isFirst));
  if (lastTitle !== title) {
    lastTitle = title;
    showCode(false);
    part('text').scrollTop = part('code').scrollTop = 0;
    const hadFocus = part('controls').contains(document.activeElement);
    part('controls').replaceChildren(...createControls(lesson));
    if (hadFocus) inputs[0].focus();
  }
  sliders.forEach(({ value, position }, i) => {
    inputs[i].valueAsNumber = position * SLIDER_STEPS;
    inputs[i].setAttribute('aria-valuetext', value);
    inputs[i].nextElementSibling?.replaceChildren(value);
  });
  lesson.switches.forEach(({ on }, i) => {
    inputs[sliders.length + i].checked = on;
  });
}

/** The card's part of foglab.controls(). */
export function lessonControls() {
  const shown = Array.from(card.querySelectorAll('[id]')).flatMap((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const isListed = width > 0 && element.matches('button, input, label, p, pre');
    return isListed ? [[element.id, { x, y, width, height }]] : [];
  });
  return Object.fromEntries(shown);
}

/** @param {import('./module.js').Core} core @param {() => void} changed */
export function connectLesson(core, changed) {
  /** @param {string} name @param {string} type @param {(target: HTMLInputElement) => unknown} act */
  function on(name, type, act) {
    part(name).addEventListener(type, ({ target }) => {
      act(/** @type {HTMLInputElement} */ (target));
      changed();
    });
  }
  on('back', 'click', () => core.stepLesson(-1));
  on('next', 'click', () => core.stepLesson(1));
  on('close', 'click', core.closeLessons);
  on('show-code', 'click', () => showCode(!card.classList.contains('shows-code')));
  for (const name of ['looks', 'engine']) {
    on(name, 'click', () => {
      core.leaveLessons(name === 'engine');
      canvas.focus();
    });
  }

  // All that one press changes, of a pointer or of a key, is one undo step.
  let startsDrag = true;
  for (const type of ['pointerdown', 'keydown']) {
    card.addEventListener(type, (event) => {
      startsDrag ||= !(/** @type {KeyboardEvent} */ (event).repeat);
    });
  }
  on('controls', 'input', ({ type, name, valueAsNumber }) => {
    if (type === 'checkbox') core.flipSwitch(Number(name));
    else core.slide(Number(name), valueAsNumber / SLIDER_STEPS, startsDrag);
    startsDrag = false;
  });
}
