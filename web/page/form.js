// The settings as a real form, for keyboards and screen readers, to which a canvas is blank.
import { byId, canvas, create, setText } from './dom.js';
import { show, showText } from './notices.js';

/**
 * See src/app/reports.cpp.
 * @typedef {{name: string, label: string}} Choice
 * @typedef {object} Field
 * @property {number} id
 * @property {string} key
 * @property {string} label
 * @property {string} help
 * @property {'number' | 'toggle' | 'choice' | 'colour'} kind
 * @property {string} section
 * @property {string} takes
 * @property {string} value
 * @property {boolean} applies
 * @property {Choice[]} [choices]
 * @typedef {{fields: Field[], targets: Choice[], caption: string}} FormReport
 * @typedef {HTMLInputElement | HTMLSelectElement} Control
 */

const form = byId('form', HTMLFormElement);
const target = byId('target', HTMLSelectElement);
const generalHelp = byId('help', HTMLElement).textContent ?? '';

/** @param {HTMLSelectElement} select @param {Choice[]} choices */
function setChoices(select, choices) {
  const labels = Array.from(select.options, ({ text }) => text);
  if (String(labels) === String(choices.map(({ label }) => label))) return;
  select.replaceChildren(...choices.map(({ name, label }) => new Option(label, name)));
}

/** @param {string} name */
function sectionOf(name) {
  const id = `section-${name}`;
  const found = document.getElementById(id);
  if (found) return found;
  const section = create('fieldset', { id }, create('legend', {}, name));
  byId(name === 'Fog' ? 'fields' : 'more-fields', HTMLElement).append(section);
  return section;
}

/** @param {Field} field @returns {Control} */
function controlOf({ id, key, kind, help, takes, section }) {
  const found = form.elements.namedItem(key);
  if (found instanceof HTMLInputElement || found instanceof HTMLSelectElement) return found;
  const type = kind === 'toggle' ? 'checkbox' : 'text';
  /** @type {Control} */
  const control = kind === 'choice' ? create('select', {}) : create('input', { type });
  control.autocomplete = 'off';
  control.name = key;
  control.title = control.type === 'text' ? `${help} It takes ${takes}.` : help;
  control.dataset.kind = kind;
  control.dataset.id = String(id);
  sectionOf(section).append(create('label', { className: 'field' }, create('span', {}), control));
  return control;
}

/** @param {Field} field */
function showField(field) {
  const control = controlOf(field);
  const row = /** @type {HTMLElement} */ (control.parentElement);
  row.hidden = !field.applies && control !== document.activeElement;
  /** @type {HTMLElement} */ (row.firstChild).textContent = field.label;
  if (control instanceof HTMLSelectElement) setChoices(control, field.choices ?? []);
  if (control.type === 'checkbox') {
    /** @type {HTMLInputElement} */ (control).checked = field.value === '1';
  } else if (!control.dataset.typing) {
    control.value = field.value;
  }
}

/**
 * Returns the function that brings the form in step with the settings.
 * @param {import('./module.js').Core} core
 * @param {import('./requests.js').Requests} requests
 * @param {() => void} wake
 */
export function connectForm(core, requests, wake) {
  function update() {
    // Embedded, the page around the scene has the controls.
    form.hidden = core.link().includes('&ui=0');
    if (form.hidden) return;
    const report = core.form();
    for (const field of report.fields) if (field.key !== 'ui') showField(field);
    for (const section of form.querySelectorAll('fieldset')) {
      section.hidden = !section.querySelector('.field:not([hidden])');
    }
    byId('lesson-start', HTMLElement).hidden = core.link().includes('&lesson=');
    setChoices(target, report.targets);
    setText('caption', report.caption);
  }
  const changed = () => {
    update();
    wake();
  };
  const controlIn = (/** @type {Event} */ event) => /** @type {HTMLInputElement} */ (event.target);

  /** @param {HTMLInputElement} control */
  function commit({ name, type, value, checked, dataset }) {
    delete dataset.typing;
    if (name === 'texture' && value === 'own' && !core.hasImage()) requests.pickImage('');
    else if (name)
      show(core.typeValue(Number(dataset.id), type === 'checkbox' ? String(checked) : value));
  }

  form.addEventListener('focusin', (event) => {
    // A tooltip never shows for the keyboard.
    setText('help', controlIn(event).title || generalHelp);
    update();
  });
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', (event) => {
    if (controlIn(event).type === 'text') controlIn(event).dataset.typing = 'yes';
  });
  form.addEventListener('focusout', (event) => delete controlIn(event).dataset.typing);
  form.addEventListener('change', (event) => {
    commit(controlIn(event));
    changed();
  });
  form.addEventListener('keydown', (event) => {
    const { dataset } = controlIn(event);
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Escape') {
      delete dataset.typing;
      update();
      canvas.focus();
    }
    if (!direction || dataset.kind !== 'number') return;
    event.preventDefault();
    if (dataset.typing) commit(controlIn(event));
    core.nudge(Number(dataset.id), direction);
    changed();
  });
  const actions = {
    'lesson-start'() {
      core.stepLesson(1);
      requests.layout('');
      byId('lesson-next', HTMLElement).focus();
    },
    undo: core.undo,
    redo: core.redo,
    reset: core.reset,
    'copy-link': () => requests.copyLink(''),
    'save-png': () => requests.savePng(''),
    'copy-embed': () => requests.copyEmbed(''),
    'copy-code': () => requests.copyCode(core.exportCode(target.value).code),
    'show-code'() {
      const { code, error, sampled, notes } = core.exportCode(target.value);
      const levels = `${sampled ? 'up to about' : 'at most'} ${error} of 255 levels`;
      showText(`It differs from this picture by ${levels}. ${notes}`, code);
    },
  };
  for (const [id, act] of Object.entries(actions)) {
    byId(id, HTMLButtonElement).addEventListener('click', () => {
      act();
      changed();
    });
  }
  return update;
}
