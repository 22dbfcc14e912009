/**
 * An element of index.html.
 * @template {HTMLElement} T
 * @param {string} id @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (found instanceof type) return found;
  throw new Error(`The page has no #${id}.`);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children Strings stay text.
 */
export function create(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/** What this last wrote, which a translator may have replaced since. @type {Map<string, string>} */
const written = new Map();

/**
 * Writes only a change: a live region speaks on every write, and a selection would be lost.
 * @param {string} id @param {string} text @param {(text: string) => (Node | string)[]} [toNodes]
 */
export function setText(id, text, toNodes = (plain) => [plain]) {
  if (written.get(id) === text) return;
  written.set(id, text);
  byId(id, HTMLElement).replaceChildren(...toNodes(text));
}

export const canvas = byId('canvas', HTMLCanvasElement);
