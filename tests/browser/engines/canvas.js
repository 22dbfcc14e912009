// What the engines' pages share.

// Antialiasing would blend edges differently from one engine to the next.
export const CONTEXT_OPTIONS = { antialias: false, alpha: false, preserveDrawingBuffer: true };

/** @param {HTMLCanvasElement} canvas */
export function contextOf(canvas) {
  return /** @type {WebGL2RenderingContext} */ (canvas.getContext('webgl2', CONTEXT_OPTIONS));
}

/** RGBA bytes from the top left, in base64. @param {HTMLCanvasElement} canvas */
export function readPixels(canvas) {
  const gl = contextOf(canvas);
  const { width, height } = canvas;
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

/** A texture of two by two colours. */
export const CHECKER = new Uint8Array(
  [
    [230, 60, 40, 255],
    [240, 240, 220, 255],
    [30, 40, 60, 255],
    [60, 180, 90, 255],
  ].flat(),
);

/** Throws if `action` moves a camera's clip planes, which `keys` name. */
export function keepingPlanes(camera, keys, action) {
  const planes = () => String(keys.map((key) => camera[key]));
  const before = planes();
  action();
  if (planes() !== before) throw new Error(`the clip planes moved to ${planes()}`);
}
