import * as THREE from 'three/webgpu';
import { CONTEXT_OPTIONS, readPixels } from './canvas.js';
import { operatorsIn, setUp } from './three-scene.js';

export const operators = operatorsIn(THREE);

const renderers = {};
// Headless Chromium cannot present a WebGPU canvas, so this takes the canvas's place.
const screen = new THREE.RenderTarget();

async function createRenderer(forceWebGL) {
  const renderer = await new THREE.WebGPURenderer({ ...CONTEXT_OPTIONS, forceWebGL }).init();
  if (forceWebGL) return renderer;
  if (!renderer.backend.isWebGPUBackend) throw new Error('WebGPU did not start');
  renderer.setOutputRenderTarget(screen);
  return renderer;
}

async function readScreen(renderer, { width, height }) {
  const pixels = await renderer.readRenderTargetPixelsAsync(screen, 0, 0, width, height);
  const stride = 256 * Math.ceil(width / 64);
  let bytes = '';
  for (let y = 0; y < height; y++) {
    bytes += String.fromCharCode(...pixels.subarray(y * stride, y * stride + 4 * width));
  }
  return btoa(bytes);
}

/** `backEnd` is 'webgpu' or 'webgl'. */
export async function start(view, code, backEnd) {
  renderers[backEnd] ??= await createRenderer(backEnd === 'webgl');
  const renderer = renderers[backEnd];
  const { scene, camera, remove } = setUp(THREE, renderer, view, code);
  screen.setSize(view.width, view.height);
  const read = (size) =>
    backEnd === 'webgl' ? readPixels(renderer.domElement, size) : readScreen(renderer, size);
  return { render: () => renderer.render(scene, camera), read, remove };
}
