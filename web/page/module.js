// Loads the wasm module and gives its functions (src/app/main.cpp) JavaScript types.
import createModule from 'foglab-module';
import { bytesFromScript } from './wasm.js';

/**
 * What src/app/browser.cpp calls.
 * @typedef {object} PageServices
 * @property {WebGL2RenderingContext} gl
 * @property {(request: number, text: string) => void} tell
 * @property {() => boolean} rendersInSoftware
 * @property {(file: Uint8Array<ArrayBuffer>, weight: number) => void} addFont
 * @property {Uint8Array[]} [held] Arrays for the call under way, which takes them in order.
 * @property {(request: Uint8Array) => Uint8Array} [runImport]
 *
 * @typedef {Awaited<ReturnType<typeof loadModule>>} Core
 */

// Far past the longest link, which the module refuses with its own message.
const LONGEST_TEXT = 100_000;
const FLOATS_PER_VERTEX = 12;

/** @returns {Promise<WebAssembly.Module>} */
export async function compileModule() {
  if (location.protocol === 'file:' || origin === 'null') {
    return WebAssembly.compile(await bytesFromScript(SITE_FILES.wasmScript));
  }
  const response = await fetch(SITE_FILES.wasm);
  if (!response.ok) throw new Error(`${SITE_FILES.wasm} gave HTTP ${response.status}`);
  return response.headers.get('content-type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** @param {WebAssembly.Module} compiled @param {PageServices} page */
export async function loadModule(compiled, page) {
  /** @type {Awaited<ReturnType<typeof createModule>>} */
  const wasm = await new Promise((resolve, reject) => {
    /** @param {WebAssembly.Imports} imports @param {(instance: object) => void} done */
    const instantiateWasm = (imports, done) => {
      WebAssembly.instantiate(compiled, imports).then(done).catch(reject);
      return {};
    };
    createModule({ page, instantiateWasm }).then(resolve, reject);
  });

  /** A string goes in as a pointer and a length. @param {import('foglab-module').EntryPoint} name @param {(string | number | boolean)[]} values */
  function call(name, ...values) {
    /** @type {number[]} */
    const held = [];
    const numbers = values.flatMap((value) => {
      if (typeof value !== 'string') return Number(value);
      // Emscripten cannot encode half of a surrogate pair.
      const text = value.slice(0, LONGEST_TEXT).replace(/\p{Surrogate}/gu, '\ufffd');
      const length = wasm.lengthBytesUTF8(text);
      const pointer = wasm._malloc(length + 1);
      wasm.stringToUTF8(text, pointer, length + 1);
      held.push(pointer);
      return [pointer, length];
    });
    const result = wasm[`_${name}`](...numbers);
    for (const pointer of held) wasm._free(pointer);
    return result;
  }
  /** @param {Parameters<typeof call>} values */
  const report = (...values) => JSON.parse(wasm.UTF8ToString(call(...values)));

  /** @param {ArrayBufferView[]} arrays @param {Parameters<typeof call>} values */
  function callWith(arrays, ...values) {
    page.held = arrays.map((one) => new Uint8Array(one.buffer, one.byteOffset, one.byteLength));
    const result = call(...values);
    page.held = undefined;
    return result;
  }

  return {
    /** @param {boolean} prefersStill */
    start: (prefersStill) => call('start', prefersStill),
    /** @param {boolean} alive */
    setContextAlive: (alive, compilesInParallel = false, keepsCanvas = false) =>
      call('setContextAlive', alive, compilesInParallel, keepsCanvas),
    /** @param {number[]} size Device pixels, CSS pixels, and their ratio. */
    resize: (...size) => call('resize', ...size),
    /** @param {number} seconds @param {boolean} mayPutOff */
    frame: (seconds, mayPutOff) =>
      wasm._frame(seconds, performance.now() / 1000, Number(mayPutOff)),
    awaitsCompiler: () => Boolean(call('awaitsCompiler')),
    /**
     * Returns whether a drag is panning the camera.
     * @param {number} action @param {Pick<PointerEvent, 'pointerId' | 'clientX' | 'clientY' | 'pointerType' | 'timeStamp'> & Partial<PointerEvent>} event
     */
    pointer(action, { pointerId, clientX, clientY, pointerType, timeStamp, button, shiftKey }) {
      const isTouch = pointerType !== 'mouse';
      const held = button ? 2 : Number(Boolean(shiftKey)); // PointerButton of src/ui/input.h
      return Boolean(
        call('pointer', action, pointerId, clientX, clientY, isTouch, timeStamp / 1000, held),
      );
    },
    /** @param {WheelEvent} event @param {number} pixels */
    wheel: ({ clientX, clientY, timeStamp }, pixels) =>
      call('wheel', clientX, clientY, pixels, timeStamp / 1000),
    /** @param {string} name */
    key: (name, repeats = false, shift = false) => Boolean(call('key', name, repeats, shift)),
    /** @param {string} text @param {boolean} isAddress @returns {string[]} */
    readLink: (text, isAddress) => report('readLink', text, isAddress),
    link: (full = false) => wasm.UTF8ToString(call('currentLink', full)),
    /** What a link does not carry and a reload must not lose. */
    toRecall: () => wasm.UTF8ToString(call('toRecall')),
    /** @param {string} text */
    recall: (text) => call('recall', text),
    /** @param {number} key @param {string} text @returns {string[]} */
    typeValue: (key, text) => report('typeValue', key, text),
    /** @param {1 | -1} step */
    stepLesson: (step) => call('stepLesson', step),
    closeLessons: () => call('closeLessons'),
    /** @param {boolean} forEngine */
    leaveLessons: (forEngine) => call('leaveLessons', forEngine),
    /** @param {number} key @param {number} position @param {boolean} startsDrag */
    slide: (key, position, startsDrag) => call('slide', key, position, startsDrag),
    undo: () => call('undo'),
    redo: () => call('redo'),
    /** @param {number} index */
    flipSwitch: (index) => call('flipSwitch', index),
    /** @param {{side: number, pixels: Uint8Array}} image */
    useImage: ({ side, pixels }) => wasm.UTF8ToString(callWith([pixels], 'useImage', side)),
    startLevel: () => call('startLevel'),
    /** @param {{width: number, height: number, wrapS: number, wrapT: number, nearest: boolean, pixels: Uint8Array}} texture */
    addTexture: ({ width, height, wrapS, wrapT, nearest, pixels }) =>
      Boolean(callWith([pixels], 'addTexture', width, height, wrapS, wrapT, nearest)),
    /** @param {{vertices: Float32Array, indices: Uint32Array, texture: number, alpha: number, doubleSided: boolean, shading: number}} piece */
    addPiece({ vertices, indices, texture, alpha, doubleSided, shading }) {
      const sizes = [vertices.length / FLOATS_PER_VERTEX, indices.length];
      return Boolean(
        callWith([vertices, indices], 'addPiece', ...sizes, texture, alpha, doubleSided, shading),
      );
    },
    /** @param {{name: string, numbers: Float32Array, heights: Float32Array}} level */
    finishLevel: ({ name, numbers, heights }) =>
      Boolean(callWith([numbers, heights], 'finishLevel', name)),
    /** @param {NonNullable<PageServices['runImport']>} run @returns {string[]} */
    importWith(run) {
      page.runImport = run;
      const messages = report('readImport');
      page.runImport = undefined;
      return messages;
    },
    /** @returns {{isImported: boolean, faults: import('../import/faults.js').Fault[]}} */
    faults: () => report('faults'),
    /** @param {number} fault */
    cure: (fault) => call('cure', fault),
    /** @param {string} name */
    openLesson: (name) => call('openLesson', name),
    /** @returns {{width: number, height: number}} */
    drawAlone: () => report('drawAlone'),
    /** @param {string} target @returns {{code: string, error: number, sampled: boolean, notes: string}} */
    exportCode(target) {
      const result = report('exportCode', target);
      if (result.refusal) throw new Error(result.refusal);
      return result;
    },
    /** @param {number} x @param {number} y @returns {object | null} */
    probe: (x, y) => report('probe', x, y),
    /** @returns {Record<string, {x: number, y: number, width: number, height: number}>} */
    controls: () => report('controls'),
    /** @returns {import('./overlays.js').OverlaysReport} */
    overlays: () => report('overlays'),
    /** @param {string} name @param {number} right @param {number} down @param {boolean} repeats @returns {import('./widgets.js').WidgetsReport} */
    widgets: (name, right, down, repeats) => report('widgets', name, right, down, repeats),
    /** @returns {object} */
    stats: () => report('stats'),
  };
}
