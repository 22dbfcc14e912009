// The ways in which a three.js project gets its scene to the screen.
import * as WEBGL from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import * as WEBGPU from 'three/webgpu';
import { CONTEXT_OPTIONS, readPixels } from '../engines/canvas.js';

/**
 * @typedef {object} Project
 * @property {'canvas' | 'composer' | 'webgpu' | 'forceWebGL'} via
 * @property {number} [aces] the exposure, if it has ACES
 * @property {boolean} [reversed] its depth buffer
 * @property {boolean} [logarithmic] its depth buffer
 * @property {boolean} [pipeline] WebGPURenderer's post-processing, with a second output
 */

const stockChunks = { ...WEBGL.ShaderChunk };
const renderers = {};

async function create({ via, reversed, logarithmic }) {
  const options = {
    ...CONTEXT_OPTIONS,
    reversedDepthBuffer: Boolean(reversed),
    logarithmicDepthBuffer: Boolean(logarithmic),
  };
  if (via === 'canvas' || via === 'composer') {
    const renderer = new WEBGL.WebGLRenderer(options);
    if (reversed && !renderer.capabilities.reversedDepthBuffer) throw new Error('not reversed');
    return { THREE: WEBGL, renderer, composer: via === 'composer' && new EffectComposer(renderer) };
  }
  const renderer = new WEBGPU.WebGPURenderer({ ...options, forceWebGL: via === 'forceWebGL' });
  await renderer.init();
  if (via === 'forceWebGL') return { THREE: WEBGPU, renderer };
  if (!renderer.backend.isWebGPUBackend) throw new Error('no WebGPU here');
  // Headless Chromium loses the device when it presents a canvas, so a texture is the screen.
  const screen = new WEBGPU.RenderTarget();
  renderer.setOutputRenderTarget(screen);
  return { THREE: WEBGPU, renderer, screen };
}

const outputPass = new OutputPass();

/** @param {Project} project @param {{width: number, height: number}} size */
export async function openProject(project, { width, height }) {
  const key = `${project.via} ${project.reversed} ${project.logarithmic}`;
  renderers[key] ??= await create(project);
  const { THREE, renderer, composer, screen } = renderers[key];
  for (const name of Object.keys(WEBGL.ShaderChunk)) delete WEBGL.ShaderChunk[name];
  Object.assign(WEBGL.ShaderChunk, stockChunks);
  renderer.toneMapping = project.aces ? THREE.ACESFilmicToneMapping : THREE.NoToneMapping;
  renderer.toneMappingExposure = project.aces ?? 1;
  renderer.setSize(width, height, false);
  (composer || screen)?.setSize(width, height);

  let pipeline;
  /** RGBA bytes from the top left, in base64. */
  async function draw(scene, camera) {
    if (composer) {
      composer.passes = [new RenderPass(scene, camera), outputPass];
      composer.render();
    } else if (project.pipeline) {
      const { mrt, normalView, output, pass } = THREE.TSL;
      pipeline ??= new THREE.RenderPipeline(
        renderer,
        pass(scene, camera).setMRT(mrt({ output, normal: normalView })),
      );
      // A pass is drawn once in each animation frame.
      await new Promise(requestAnimationFrame);
      pipeline.render();
    } else {
      renderer.render(scene, camera);
    }
    if (!screen) return readPixels(renderer.domElement);
    const bytes = await renderer.readRenderTargetPixelsAsync(screen, 0, 0, width, height);
    const stride = 256 * Math.ceil(width / 64);
    const rows = Array.from({ length: height }, (_, y) =>
      bytes.subarray(y * stride, y * stride + 4 * width),
    );
    return btoa(rows.map((row) => String.fromCharCode(...row)).join(''));
  }
  return { THREE, draw };
}
