import * as THREE from 'three/webgpu';
import { CONTEXT_OPTIONS, readPixels } from './canvas.js';
import { setUp } from './three-scene.js';

const renderers = {};
// Headless Chromium cannot present a WebGPU canvas, so this takes the canvas's place.
const screen = new THREE.RenderTarget();

async function start(forceWebGL) {
  const renderer = await new THREE.WebGPURenderer({ ...CONTEXT_OPTIONS, forceWebGL }).init();
  if (forceWebGL) return renderer;
  if (!renderer.backend.isWebGPUBackend) throw new Error('WebGPU did not start');
  renderer.setOutputRenderTarget(screen);
  return renderer;
}

/** `backEnd` is 'webgpu' or 'webgl'. */
export async function draw(view, code, backEnd) {
  renderers[backEnd] ??= await start(backEnd === 'webgl');
  const renderer = renderers[backEnd];
  const { scene, camera } = setUp(THREE, renderer, view, code);
  if (backEnd === 'webgl') {
    renderer.render(scene, camera);
    return readPixels(renderer.domElement);
  }
  const { width, height } = view;
  screen.setSize(width, height);
  renderer.render(scene, camera);
  const pixels = await renderer.readRenderTargetPixelsAsync(screen, 0, 0, width, height);
  const stride = 256 * Math.ceil(width / 64);
  let bytes = '';
  for (let y = 0; y < height; y++) {
    bytes += String.fromCharCode(...pixels.subarray(y * stride, y * stride + 4 * width));
  }
  return btoa(bytes);
}
