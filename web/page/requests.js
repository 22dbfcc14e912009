// What the module, and the form, can ask the page to do.
import { byId, canvas } from './dom.js';
import { showPanelFault, showSceneFault } from './faults.js';
import { show, showLasting, showText, withdraw } from './notices.js';
import { copy, copyEmbed, copyLink, savePicture } from './sharing.js';
import { askForValue } from './typing.js';

/** @typedef {Record<string, (text: string) => unknown>} Requests */

/**
 * @param {import('./module.js').Core} core @param {import('./display.js').Display} display
 * @returns {Requests}
 */
export function createRequests(core, display) {
  return {
    // On a lost context every shader fails, through no fault of the driver's.
    fault: (message) => display.isLost() || showSceneFault(message),
    'panel-fault': (message) => display.isLost() || showPanelFault(message),
    limit: (message) => (message ? showLasting('limit', message) : withdraw('limit')),
    cursor: (name) => canvas.style.setProperty('cursor', name),
    type(json) {
      const request = JSON.parse(json);
      askForValue(request, (text) => {
        show(core.typeValue(request.key, text));
        display.wake();
      });
    },
    'pick-image': () => byId('file', HTMLInputElement).click(),
    'copy-code': (code) => copy('Code', code),
    'show-code': (code) => showText('The exported code', code),
    'copy-link': () => copyLink(core),
    'copy-embed': () => copyEmbed(core),
    'save-png': () => savePicture(core, display),
  };
}
