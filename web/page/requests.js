// What the module can ask the page to do.
import { byId, canvas } from './dom.js';
import { showPanelFault } from './faults.js';
import { showLasting, showLine, showText, withdraw } from './notices.js';
import { copy, copyEmbed, copyLink, saveCode, savePicture } from './sharing.js';

export const REQUESTS = /** @type {const} */ ([
  'changed',
  'layout',
  'sceneFault',
  'panelFault',
  'limit',
  'still',
  'line',
  'cursor',
  'type',
  'pickImage',
  'pickLevel',
  'copyCode',
  'showCode',
  'saveCode',
  'copyLink',
  'copyEmbed',
  'savePng',
]);

/** @typedef {Record<typeof REQUESTS[number], (text: string) => unknown>} Requests */

/**
 * @param {import('./module.js').Core} core @param {import('./display.js').Display} display
 * @param {Pick<Requests, 'changed' | 'layout' | 'type'>} own
 * @returns {Requests}
 */
export function createRequests(core, display, own) {
  return {
    ...own,
    // On a lost context every shader fails, through no fault of the driver's.
    sceneFault: (message) => display.isLost() || showLasting('scene', message),
    panelFault: (message) => display.isLost() || showPanelFault(message),
    limit: (message) => (message ? showLasting('limit', message) : withdraw('limit')),
    still: (message) => (message ? showLasting('still', message) : withdraw('still')),
    line: (text) =>
      showLine(text, () => {
        core.undo();
        display.wake();
      }),
    cursor: (name) => canvas.style.setProperty('cursor', name),
    pickImage: () => byId('file', HTMLInputElement).click(),
    pickLevel: () => byId('level-files', HTMLInputElement).click(),
    copyCode: (code) => copy('Code', code),
    showCode: (code) => showText('The exported code', code),
    saveCode,
    copyLink: () => copyLink(core),
    copyEmbed: () => copyEmbed(core),
    savePng: () => savePicture(core, display),
  };
}
