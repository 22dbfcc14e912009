// Fails if an include in src/ points the wrong way. docs/architecture.md has the picture.
import { readdirSync, readFileSync } from 'node:fs';

// A folder may include itself and the layers before its own.
const LAYERS = [
  ['text', 'gl'],
  ['colour'],
  ['fog', 'image'],
  ['engines'],
  ['fit', 'import'],
  ['export'],
  ['world'],
  ['scenes'],
  ['settings'],
  ['lessons'],
  ['frame'],
  ['instruments'],
  ['ui', 'render'],
  ['app'],
];

// Only these folders may include each outside header, or the folder that wraps it.
const RESTRICTED = {
  emscripten: ['app'],
  GLES3: ['gl'],
  gl: ['gl', 'render'],
  imgui: ['ui', 'render'],
  imgui_internal: ['ui'],
  stb: ['image'],
};

/** @param {string} folder */
const layerOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));

/** @param {string} folder @param {string} target */
function mayInclude(folder, target) {
  const only = /** @type {Record<string, string[]>} */ (RESTRICTED)[target];
  if (only) return only.includes(folder);
  return target === folder || layerOf(target) < layerOf(folder);
}

for (const path of readdirSync('src', { recursive: true, encoding: 'utf8' })) {
  if (!/\.(cpp|h)$/.test(path)) continue;
  const folder = path.split('/')[0];
  const source = readFileSync(`src/${path}`, 'utf8');
  const faults = [...source.matchAll(/^#include [<"](\w+).*/gm)]
    .filter(([, target]) => !mayInclude(folder, target))
    .map(([line]) => `${folder} may not ${line}`);
  if (folder !== 'gl' && /\bgl(Gen|Create|Delete)[A-Z]/.test(source)) {
    faults.push('only gl/ makes and deletes GL objects');
  }
  for (const fault of faults) console.error(`src/${path}: ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
