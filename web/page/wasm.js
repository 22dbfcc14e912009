// Ways to start a wasm module that work wherever the page is hosted.

/** @param {string} base64 */
export const bytesOf = (base64) => Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));

/**
 * A script may be loaded where a fetch may not: under file:// and in a sandboxed frame.
 * @param {string} url @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
export function bytesFromScript(url) {
  /** @type {HTMLScriptElement & {wasm?: string}} */
  const script = document.createElement('script');
  return new Promise((resolve, reject) => {
    script.onload = () => resolve(bytesOf(script.wasm ?? ''));
    script.onerror = () => reject(new Error(`${url} did not load`));
    script.src = url;
    document.head.append(script);
  }).finally(() => script.remove());
}

/**
 * For a module that needs none of Emscripten's JavaScript.
 * @param {Uint8Array<ArrayBuffer>} bytes @param {Record<string, Function>} env our own imports
 * @returns {Promise<any>} its exports
 */
export async function startStandalone(bytes, env) {
  const module = await WebAssembly.compile(bytes);
  /** @type {Record<string, Record<string, Function>>} */
  const imports = {};
  // What the C library imports varies with Emscripten's version, and none of it matters here.
  for (const entry of WebAssembly.Module.imports(module)) {
    imports[entry.module] = { ...imports[entry.module], [entry.name]: () => 0 };
  }
  Object.assign(imports.env, env);
  const { exports } = await WebAssembly.instantiate(module, imports);
  /** @type {Function} */ (exports._initialize)();
  return exports;
}
