// The ways in which a project gets a scene from WebGLRenderer to the screen.
import * as pmndrs from 'postprocessing';
import * as THREE from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';
import { CONTEXT_OPTIONS, readPixels } from '../engines/canvas.js';
import { VIEW } from '../exact/view.js';

const rendererWith = (options) => () => new THREE.WebGLRenderer({ ...CONTEXT_OPTIONS, ...options });
const RENDERERS = {
  plain: rendererWith({}),
  reversed: rendererWith({ reversedDepthBuffer: true }),
  logarithmic: rendererWith({ logarithmicDepthBuffer: true }),
  halfFloat: rendererWith({ outputBufferType: THREE.HalfFloatType }),
};
const renderers = {};

function composed(renderer, scene, camera, ...effects) {
  const composer = new EffectComposer(renderer);
  const passes = [new RenderPass(scene, camera), ...effects, new OutputPass()];
  for (const pass of passes) composer.addPass(pass);
  return composer;
}

const composedByPmndrs = (frameBufferType) => (renderer, scene, camera) => {
  const composer = new pmndrs.EffectComposer(renderer, { frameBufferType });
  const effect =
    renderer.toneMapping === THREE.NoToneMapping
      ? new pmndrs.BrightnessContrastEffect()
      : new pmndrs.ToneMappingEffect({ mode: pmndrs.ToneMappingMode.ACES_FILMIC });
  composer.addPass(new pmndrs.RenderPass(scene, camera));
  composer.addPass(new pmndrs.EffectPass(camera, effect));
  return composer;
};

const PIPELINES = {
  canvas: (renderer, scene, camera) => ({ render: () => renderer.render(scene, camera) }),
  composer: composed,
  bloom: (...all) => composed(...all, new UnrealBloomPass(undefined, 1.5, 0.4, 0.85)),
  pmndrs: composedByPmndrs(THREE.HalfFloatType),
  pmndrs8: composedByPmndrs(THREE.UnsignedByteType),
};

/**
 * A function that draws the scene and gives its pixels, in base64.
 * @param {{via?: string, renderer?: string, aces?: number}} project `aces` is the exposure
 */
export function drawerOf({ via = 'canvas', renderer: kind = 'plain', aces }, scene, camera) {
  renderers[kind] ??= RENDERERS[kind]();
  const renderer = renderers[kind];
  if (kind === 'reversed' && !renderer.capabilities.reversedDepthBuffer) throw new Error(kind);
  renderer.setSize(VIEW.width, VIEW.height, false);
  renderer.autoClear = true;
  renderer.toneMapping = aces ? THREE.ACESFilmicToneMapping : THREE.NoToneMapping;
  renderer.toneMappingExposure = aces ?? 1;
  const pipeline = PIPELINES[via](renderer, scene, camera);
  return () => {
    pipeline.render();
    return readPixels(renderer.domElement);
  };
}
