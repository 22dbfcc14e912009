// Has the browser decode a texture to RGBA bytes, neither premultiplied nor colour-managed.

/** @typedef {{width: number, height: number, pixels: Uint8Array}} Pixels */

/** @type {WebGL2RenderingContext | null | undefined} */
let gl;

/**
 * Unlike a 2D canvas, WebGL keeps the colours of transparent texels.
 * @param {ImageBitmap} bitmap @param {number} halvings @param {Pixels} image
 */
function readByWebGl(bitmap, halvings, { width, height }) {
  gl ??= new OffscreenCanvas(1, 1).getContext('webgl2');
  if (!gl) return undefined;
  const [texture, framebuffer] = [gl.createTexture(), gl.createFramebuffer()];
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
  if (halvings) gl.generateMipmap(gl.TEXTURE_2D);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, halvings);
  const pixels = new Uint8Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  gl.deleteFramebuffer(framebuffer);
  gl.deleteTexture(texture);
  let failed = gl.isContextLost();
  while (gl.getError() !== gl.NO_ERROR) failed = true;
  return failed ? undefined : pixels;
}

/** Where a 2D canvas has left black, the mean colour makes fainter fringes. @param {Uint8Array} pixels */
function fillClearTexels(pixels) {
  for (let channel = 0; channel < 3; channel++) {
    let [sum, weight] = [0, 0];
    for (let at = 0; at < pixels.length; at += 4) {
      sum += pixels[at + channel] * pixels[at + 3];
      weight += pixels[at + 3];
    }
    for (let at = 0; at < pixels.length; at += 4)
      if (pixels[at + 3] === 0) pixels[at + channel] = sum / weight;
  }
  return pixels;
}

/** @param {Uint8Array} bytes @param {number} halvings @returns {Promise<Pixels>} */
export async function decodeImage(bytes, halvings) {
  const bitmap = await createImageBitmap(new Blob([/** @type {BlobPart} */ (bytes)]), {
    premultiplyAlpha: 'none',
    colorSpaceConversion: 'none',
  });
  try {
    const [width, height] = [bitmap.width, bitmap.height].map((side) => side >> halvings || 1);
    const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
      new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
    );
    context.imageSmoothingQuality = 'high';
    context.drawImage(bitmap, 0, 0, width, height);
    const pixels = new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
    const image = { width, height, pixels };
    let at = 3;
    while (at < pixels.length && pixels[at] === 255) at += 4;
    if (at > pixels.length) return image;
    return {
      width,
      height,
      pixels: readByWebGl(bitmap, halvings, image) ?? fillClearTexels(pixels),
    };
  } finally {
    bitmap.close();
  }
}
