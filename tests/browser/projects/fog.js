// The drop-in of the project that a page has open.
import { run } from '../engines/canvas.js';

let fog;

/** @param {string} code the drop-in as CommonJS @param {Record<string, object>} imports */
export function loadDropIn(code, imports) {
  const module = {};
  run(code, { module, require: (name) => imports[name] });
  return module.exports;
}

export function addFogTo(target, code, imports) {
  fog = loadDropIn(code, imports).addFog(target);
}

export const set = (changes) => fog.set(changes);

export function remove() {
  fog?.remove();
  fog = undefined;
}
