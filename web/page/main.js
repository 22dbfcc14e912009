// Starts the lab and offers window.foglab.

import { acceptFiles } from '../files/own-files.js';
import { acceptFog } from '../import/own-fog.js';
import { linkIn, writeAddress } from './address.js';
import { createContext, rendersInSoftware, runDisplay } from './display.js';
import { canvas } from './dom.js';
import { connectFocus } from './focus.js';
import { forwardInput, listenForUndo } from './input.js';
import { lessonControls } from './lesson.js';
import { compileModule, loadModule } from './module.js';
import { finishLoading, show, showFailure } from './notices.js';
import { connectOverlays } from './overlays.js';
import { createRequests, REQUESTS } from './requests.js';

// Browsers limit how often the address may be rewritten.
const ADDRESS_DELAY = 250;

/** @type {{core: import('./module.js').Core, display: import('./display.js').Display, updateControls: () => void, importText: (text: string) => Promise<string[]>, loadFiles: (files: unknown) => Promise<string[]>} | undefined} */
let lab;
/** @type {import('./requests.js').Requests | undefined} */
let requests;
/** @type {Promise<unknown> | undefined} A script's import that later calls must not overtake. */
let importing;

async function loadCore() {
  if (typeof WebAssembly !== 'object') {
    throw new Error('Fog Lab needs WebAssembly, which this browser lacks or has switched off.');
  }
  // The download runs while the context is made.
  const compiling = compileModule();
  compiling.catch(() => {});
  // Without this the browser would never restore a lost context.
  canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
  const gl = createContext();
  if (!gl) {
    throw new Error(
      'Fog Lab needs WebGL2, which this browser lacks or has switched off. Turn hardware acceleration on, or try a current Chrome, Firefox or Safari.',
    );
  }

  /** @type {import('./module.js').PageServices} */
  const page = {
    gl,
    // Deferred, because a request may call back into the module.
    tell: (request, text) => queueMicrotask(() => requests?.[REQUESTS[request]](text)),
    rendersInSoftware: () => rendersInSoftware(gl),
    addFont: (file, weight) =>
      document.fonts.add(new FontFace('Fog Lab', file, { weight: String(weight) })),
  };
  const core = await compiling
    .then((compiled) => loadModule(compiled, page))
    .catch((error) => {
      throw new Error(
        `Fog Lab's WebAssembly module failed to load (${error.message}). Check the connection and reload the page.`,
      );
    });
  core.start(matchMedia('(prefers-reduced-motion: reduce)').matches);
  return { core, gl };
}

async function start() {
  const { core, gl } = await loadCore();
  const display = runDisplay(core, gl);
  let timer = 0;
  const showOverlays = connectOverlays(core, display.wake);
  forwardInput(core, display.wake);
  const focus = connectFocus(core, display.wake);
  requests = createRequests(core, display, {
    type: focus.type,
    layout() {
      showOverlays();
      focus.follow();
    },
    changed() {
      showOverlays();
      focus.follow();
      updateFaults();
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        writeAddress(core.link(), core.toRecall());
        focus.update();
      }, ADDRESS_DELAY);
    },
  });
  const refresh = () => {
    focus.update();
    display.wake();
  };
  /** @param {string} address */
  function openAddress(address) {
    show(core.readLink(linkIn(address), true));
    core.recall(String(history.state ?? ''));
  }
  addEventListener('hashchange', ({ newURL }) => {
    clearTimeout(timer);
    openAddress(newURL);
    showOverlays();
    refresh();
  });
  listenForUndo(core, refresh);
  const { importText, importFile, updateFaults } = acceptFog(core, refresh);
  const loadFiles = acceptFiles(core, importFile, refresh);

  openAddress(location.href);
  await display.firstFrame();
  finishLoading();
  setTimeout(focus.update);
  lab = { core, display, updateControls: focus.update, importText, loadFiles };
}

const ready = start();
ready.catch((error) => showFailure(error.message));

function running() {
  if (!lab) throw new Error('Fog Lab is not running yet: wait for foglab.ready.');
  return lab;
}

Object.assign(window, {
  foglab: {
    ready,
    /** @param {unknown} text */
    async set(text) {
      if (!lab) await ready;
      if (importing) await importing;
      const { core, display, updateControls } = running();
      const messages = core.readLink(String(text ?? ''), false);
      show(messages);
      updateControls();
      await display.nextFrame();
      return messages;
    },
    /** @param {unknown} text */
    async import(text) {
      if (!lab) await ready;
      const { display, importText } = running();
      const reading = importText(String(text ?? ''));
      importing = reading;
      const messages = await reading;
      importing = undefined;
      await display.nextFrame();
      return messages;
    },
    /** @param {unknown} files */
    async load(files) {
      if (!lab) await ready;
      if (importing) await importing;
      const { display, loadFiles } = running();
      const messages = await loadFiles(files);
      await display.nextFrame();
      return messages;
    },
    get: () => running().core.link(true),
    controls() {
      const drawn = running().core.controls();
      requests?.layout('');
      return { ...drawn, ...lessonControls() };
    },
    /** @param {unknown} target */
    export(target) {
      try {
        return running().core.exportCode(String(target));
      } catch (error) {
        show([/** @type {Error} */ (error).message]);
        throw error;
      }
    },
    /** @param {number} x @param {number} y */
    probe: (x, y) => running().core.probe(Number(x) || 0, Number(y) || 0),
    stats: () => running().core.stats(),
  },
});
