import * as THREE from 'three/webgpu';
import { setUp } from './three-scene.js';

const renderers = {};

/** `backEnd` is 'webgpu' or 'webgl'. */
export async function draw(view, code, backEnd) {
  renderers[backEnd] ??= await new THREE.WebGPURenderer({ forceWebGL: backEnd === 'webgl' }).init();
  const renderer = renderers[backEnd];
  if (Boolean(renderer.backend.isWebGPUBackend) !== (backEnd === 'webgpu')) {
    throw new Error(`the ${backEnd} back end did not start`);
  }
  const { scene, camera } = setUp(THREE, renderer, view, code);
  // A headless browser cannot present a WebGPU canvas, so this takes the canvas's place.
  const { width, height } = view;
  const screen = new THREE.RenderTarget(width, height);
  renderer.setOutputRenderTarget(screen);
  renderer.render(scene, camera);
  const pixels = await renderer.readRenderTargetPixelsAsync(screen, 0, 0, width, height);
  screen.dispose();
  let bytes = '';
  for (let y = 0; y < height; y++) {
    const start = (backEnd === 'webgl' ? height - 1 - y : y) * width * 4;
    bytes += String.fromCharCode(...pixels.subarray(start, start + width * 4));
  }
  return btoa(bytes);
}
