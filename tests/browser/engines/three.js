import * as THREE from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { CONTEXT_OPTIONS, readPixels } from './canvas.js';
import { operatorsIn, setUp } from './three-scene.js';

const canvas = document.createElement('canvas');
const renderer = new THREE.WebGLRenderer({ canvas, ...CONTEXT_OPTIONS });
const composer = new EffectComposer(renderer);
const pass = new RenderPass();
composer.addPass(pass);
composer.addPass(new OutputPass());

export const operators = operatorsIn(THREE);

export function start(view, code) {
  const { scene, camera, remove } = setUp(THREE, renderer, view, code);
  Object.assign(pass, { scene, camera });
  composer.setSize(view.width, view.height);
  const render = () => (view.post ? composer.render() : renderer.render(scene, camera));
  return { render, read: (size) => readPixels(canvas, size), remove };
}
