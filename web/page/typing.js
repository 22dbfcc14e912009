// The text field that stands in for a value in the panel while it is being typed.
import { byId, canvas } from './dom.js';

/**
 * @typedef {object} TypingRequest
 * @property {number} key
 * @property {string} label
 * @property {string} value
 * @property {{x: number, y: number, width: number, height: number}} rect
 */

const LEAST_WIDTH = 96;
const field = byId('typing', HTMLInputElement);

/** @param {TypingRequest} request @param {string} typed A first character, if any. @param {(text: string) => void} onValue */
export function askForValue({ label, value, rect }, typed, onValue) {
  field.setAttribute('aria-label', label);
  field.value = value;
  const width = Math.max(LEAST_WIDTH, rect.width);
  Object.assign(field.style, {
    left: `${rect.x + rect.width - width}px`,
    top: `${rect.y}px`,
    width: `${width}px`,
    height: `${rect.height}px`,
  });
  field.onkeydown = (event) => {
    if (event.key === 'Escape') field.value = value;
    if (event.key === 'Escape' || (event.key === 'Enter' && !event.isComposing)) canvas.focus();
  };
  field.onblur = () => {
    field.onblur = null;
    field.hidden = true;
    if (field.value !== value) onValue(field.value);
  };
  field.hidden = false;
  field.focus();
  field.select();
  if (typed) field.value = typed;
}
