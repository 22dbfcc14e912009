// What the engines' pages share.

// Antialiasing would blend edges differently from one engine to the next.
export const CONTEXT_OPTIONS = { antialias: false, alpha: false, preserveDrawingBuffer: true };

/** @param {HTMLCanvasElement} canvas */
export function contextOf(canvas) {
  return /** @type {WebGL2RenderingContext} */ (canvas.getContext('webgl2', CONTEXT_OPTIONS));
}

/** RGBA bytes from the top left, in base64. @param {HTMLCanvasElement} canvas */
export function readPixels(canvas, { width, height } = canvas) {
  const gl = contextOf(canvas);
  const pixels = new Uint8Array(width * height * 4);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  let bytes = '';
  for (let row = height - 1; row >= 0; row--) {
    bytes += String.fromCharCode(...pixels.subarray(row * width * 4, (row + 1) * width * 4));
  }
  return btoa(bytes);
}

/** Runs a snippet verbatim. @param {string} code @param {Record<string, unknown>} scope */
export function run(code, scope) {
  new Function(...Object.keys(scope), code)(...Object.values(scope));
}

/**
 * Gives a project its fog, and returns a function that takes a drop-in out again.
 * @param {string | {dropIn: string, then: string}} code a snippet, or a drop-in as CommonJS
 * @param {Record<string, unknown>} scope of a snippet @param {unknown} target for addFog
 */
export function install(code, scope, target) {
  if (typeof code === 'string') {
    run(code, scope);
    return () => {};
  }
  const module = {};
  run(code.dropIn, { module, require: (name) => globalThis.engine.imports[name] });
  const fog = module.exports.addFog(target);
  run(code.then, { ...scope, fog });
  return () => fog.remove();
}

/**
 * An engine's tone mapping constants, by the page's names. They are looked up in the engine, so an
 * operator that a new version adds is here too.
 * @param {object} owner @param {RegExp} pattern whose group is the engine's name
 * @param {Record<string, string>} renamed where the page's name is another word
 */
export function operatorsOf(owner, pattern, renamed = {}) {
  return Object.fromEntries(
    Object.keys(owner).flatMap((key) => {
      const name = pattern.exec(key)?.[1].toLowerCase().replaceAll('_', '-');
      return name ? [[renamed[name] ?? name, owner[key]]] : [];
    }),
  );
}

/** The constant for a view's tone mapper. */
export function operatorFor({ tonemap = 'none' }, operators) {
  if (!(tonemap in operators)) throw new Error(`${tonemap} is not in ${Object.keys(operators)}`);
  return operators[tonemap];
}

/** A texture of two by two colours. */
export const CHECKER = new Uint8Array(
  [
    [230, 60, 40, 255],
    [240, 240, 220, 255],
    [30, 40, 60, 255],
    [60, 180, 90, 255],
  ].flat(),
);

/** The result of `action`. Throws if it moves a camera's clip planes, which `keys` name. */
export function keepingPlanes(camera, keys, action) {
  const planes = () => String(keys.map((key) => camera[key]));
  const before = planes();
  const result = action();
  if (planes() !== before) throw new Error(`the clip planes moved to ${planes()}`);
  return result;
}
