// The canvas: its context, its size, and when it is drawn.
import { canvas } from './dom.js';
import { showContextLoss, showContextReturn } from './faults.js';
import { showFailure } from './notices.js';

// Past these the picture is drawn smaller and stretched, since drivers refuse or crawl.
const MOST_PIXELS = 5120 * 2880;
const LONGEST_SIDE = 8192;

/** @typedef {ReturnType<typeof runDisplay>} Display */

// A canvas that keeps its pixels spares the panel while the scene plays. The GPU of a phone or a
// tablet works in tiles, and would pay more to store every sample than to draw the panel again.
const keepsCanvas = !matchMedia('(pointer: coarse)').matches;

export function createContext() {
  // The default 300 x 150 buffer would be made and then thrown away.
  fitCanvas();
  // Every pixel is opaque, but drivers imitate `alpha: false` with a mask, which slows their clears.
  return canvas.getContext('webgl2', { antialias: true, preserveDrawingBuffer: keepsCanvas });
}

/** @param {WebGL2RenderingContext} gl */
export function rendersInSoftware(gl) {
  let name = gl.getParameter(gl.RENDERER);
  // Firefox answers plainly, and warns about the extension.
  const unmasked = /webkit/i.test(name) && gl.getExtension('WEBGL_debug_renderer_info');
  if (unmasked) name = gl.getParameter(unmasked.UNMASKED_RENDERER_WEBGL);
  return /swiftshader|llvmpipe|software|basic render/i.test(name);
}

/** Resolves when the GPU has done all that it was given, or at once if no one is looking. */
export async function gpuCaughtUp() {
  const gl = /** @type {WebGL2RenderingContext} */ (canvas.getContext('webgl2'));
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  while (
    fence &&
    !document.hidden &&
    gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED
  ) {
    await new Promise((resolve) => setTimeout(resolve));
  }
  gl.deleteSync(fence);
}

function fitCanvas() {
  const box = canvas.getBoundingClientRect();
  const width = Math.max(box.width, 1);
  const height = Math.max(box.height, 1);
  const ratio = Math.min(
    devicePixelRatio,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  for (const [side, length] of /** @type {const} */ ([
    ['width', width],
    ['height', height],
  ])) {
    const pixels = Math.max(Math.round(length * ratio), 1);
    if (canvas[side] !== pixels) canvas[side] = pixels;
  }
  return { width, height, ratio };
}

/** @param {import('./module.js').Core} core @param {WebGL2RenderingContext} gl */
export function runDisplay(core, gl) {
  let request = 0;
  let timer = 0;
  let failure = '';
  let lastSize = '';
  /** @type {((value?: unknown) => void)[]} */
  let waiting = [];

  /** Only an animation frame may leave the scene as it was while its programs compile. */
  function draw(milliseconds = performance.now(), mayPutOff = false) {
    if (timer) clearTimeout(timer);
    timer = 0;
    let wait = -1;
    try {
      // Between a loss and its event, nothing can be created.
      if (gl.isContextLost()) core.setContextAlive(false);
      if (!failure) wait = core.frame(milliseconds / 1000, mayPutOff);
    } catch (error) {
      // A context that is lost in the middle of a frame may throw, and is no reason to stop.
      if (!gl.isContextLost()) {
        failure = `Fog Lab stopped (${error}). Reload the page to go on.`;
        showFailure(failure);
      }
    }
    if (wait === 0) wake();
    if (wait > 0) timer = window.setTimeout(wake, wait * 1000 + 5);
    if (waiting.length === 0 || (wait === 0 && core.awaitsCompiler())) return;
    for (const resolve of waiting) resolve();
    waiting = [];
  }

  /** @param {number} milliseconds */
  function onAnimationFrame(milliseconds) {
    request = 0;
    draw(milliseconds, true);
  }

  function wake() {
    if (!request) request = requestAnimationFrame(onAnimationFrame);
  }

  function nextFrame() {
    wake();
    // A hidden tab, or a frame that is scrolled out of sight, gets no animation frames.
    const fallback = setTimeout(draw, document.hidden ? 0 : 500);
    return new Promise((resolve) => waiting.push(resolve)).then(() => clearTimeout(fallback));
  }

  /** Waits out a context that is lost while the page starts. */
  async function firstFrame() {
    draw();
    while (gl.isContextLost()) {
      showContextLoss();
      await new Promise((resolve) => {
        canvas.addEventListener('webglcontextrestored', resolve, { once: true });
      });
    }
    if (failure) throw new Error(failure);
  }

  /** Returns whether the size changed. */
  function resize() {
    const { width, height, ratio } = fitCanvas();
    // A driver may grant less than was asked for.
    const granted = gl.drawingBufferWidth || canvas.width;
    const size = [granted, gl.drawingBufferHeight || canvas.height, width, height];
    size.push((ratio * granted) / canvas.width);
    if (String(size) === lastSize) return false;
    lastSize = String(size);
    core.resize(...size);
    return true;
  }

  const takeContext = () =>
    core.setContextAlive(
      true,
      Boolean(gl.getExtension('KHR_parallel_shader_compile')),
      keepsCanvas,
    );

  // Resizing blanks the canvas, so it is drawn again before the browser shows it.
  const onResize = () => resize() && draw();
  function watchPixelRatio() {
    const current = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    const onChange = () => {
      onResize();
      watchPixelRatio();
    };
    current.addEventListener('change', onChange, { once: true });
  }
  new ResizeObserver(onResize).observe(canvas);
  addEventListener('resize', onResize);
  watchPixelRatio();

  canvas.addEventListener('webglcontextlost', () => {
    core.setContextAlive(false);
    showContextLoss();
  });
  canvas.addEventListener('webglcontextrestored', () => {
    showContextReturn();
    takeContext();
    resize();
    draw();
  });

  resize();
  takeContext();
  return { draw, wake, firstFrame, nextFrame, isLost: () => gl.isContextLost() };
}
