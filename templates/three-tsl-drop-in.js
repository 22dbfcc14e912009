// Fog Lab drop-in for three.js, @project@.
//   const fog = addFog(scene); // react-three-fiber: useEffect(() => addFog(scene).remove, [scene])
//   fog.set({ color: '#b09480' }); // Any of the settings below.
//   fog.remove();
import * as THREE from 'three/webgpu';
import {
  @tslNames@
} from 'three/tsl';

const SETTINGS = {
  color: '#cce6ff', // @settings
};

/** @typedef {THREE.Node<'float'>} Float */
/** @typedef {THREE.Node<'vec2'>} Vec2 */ // @if dither
/** @typedef {THREE.Node<'vec3'>} Vec3 */
const toLight = (/** @type {Vec3} */ srgb) => /** @type {Vec3} */ (sRGBTransferEOTF(srgb));
// @if mixLinear !dither
// @else
const toSrgb = (/** @type {Vec3} */ light) => /** @type {Vec3} */ (sRGBTransferOETF(light.max(0)));
// @end
const toWorld = (/** @type {Vec3} */ ray) => cameraWorldMatrix.mul(vec4(ray, 0)).xyz;
const takesColour = uniform(1) // Added light only fades.
  .onObjectUpdate(({ material }) => (material?.blending === THREE.AdditiveBlending ? 0 : 1));

/** @param {{[K in keyof typeof SETTINGS]: typeof SETTINGS[K] extends number ? Float : Vec3}} fog */
function createNodes(fog) {
  @tsl@

// @if dither
  const noise = lab_ditherOffset(vec2(screenCoordinate.x, screenSize.y.sub(screenCoordinate.y)));
// @if toneMapped
  const exposure = /** @type {Float} */ (/** @type {unknown} */ (toneMappingExposure));
  /** @param {Vec3} light dithered as it is exposed, so that the noise stays under a level */
  const dither = (light) => toLight(toSrgb(light.mul(exposure)).add(noise).max(0)).div(exposure);
// @else
  const dither = (/** @type {Vec3} */ light) => toLight(toSrgb(light).add(noise).max(0));
// @end
// @end
  const ray = toWorld(positionView);
  const F = lab_fogAmount(positionView, cameraPosition.add(ray), cameraPosition);
  const colour = lab_fogColourAlong(ray).mul(takesColour);
// @if dither
  const light = mix(output.rgb, toLight(colour), F); // @if mixLinear
  const light = toLight(mix(toSrgb(output.rgb), colour, F)); // @if !mixLinear
  const fogNode = vec4(dither(light), output.a);
// @else
  const fogNode = vec4(mix(output.rgb, toLight(colour), F), output.a); // @if mixLinear
  const fogNode = vec4(toLight(mix(toSrgb(output.rgb), colour, F)), output.a); // @if !mixLinear
// @end
  return { fogNode }; // @if !backdrop
// @if backdrop !sky
  const skyRay = positionWorldDirection;
  const skyFog = toLight(lab_fogColourAlong(skyRay));
// @if fogBackground
  return { fogNode, backgroundNode: skyFog }; // @if !dither
  return { fogNode, backgroundNode: dither(skyFog) }; // @if dither
// @else
  const behind = mix(toLight(fog.background), skyFog, lab_skyAmount(skyRay, cameraPosition));
  return { fogNode, backgroundNode: behind }; // @if !dither
  return { fogNode, backgroundNode: dither(behind) }; // @if dither
// @end
// @end
// @if backdrop sky
  const corner = uv().mul(2).sub(1);
  const skyRay = toWorld(cameraProjectionMatrixInverse.mul(vec4(corner, 0.5, 1)).xyz);
// @if dither
  const skyFog = dither(toLight(lab_fogColourAlong(skyRay)));
  const outputNode = vec4(skyFog, lab_skyAmount(skyRay, cameraPosition));
// @else
  const outputNode = vec4(toLight(lab_fogColourAlong(skyRay)), lab_skyAmount(skyRay, cameraPosition));
// @end
  const vertexNode = Fn(({ renderer }) => vec4(corner, renderer.reversedDepthBuffer ? 0 : 1, 1))();
  return { fogNode, skyNodes: { vertexNode, outputNode, fog: false } };
// @end
}

/** @param {number | string | number[]} setting @returns {any} colours as sRGB values */ // @if glow
/** @param {number | string} setting @returns {any} colours as sRGB values */ // @if !glow
function toValue(setting) {
  if (Array.isArray(setting)) return new THREE.Vector3().fromArray(setting).normalize(); // @if glow
  return typeof setting === 'number' ? setting : new THREE.Color(setting).convertLinearToSRGB();
}

const fogged = new WeakSet();
/** @param {THREE.Scene} scene one that WebGPURenderer draws */
export function addFog(scene) {
  if (parseInt(THREE.REVISION, 10) < 180) throw new Error('This fog needs three.js r180 or later.');
  if (fogged.has(scene)) throw new Error('Remove the last fog from this scene first.');
  fogged.add(scene);
  const uniforms = Object.create(null);
  for (const [key, setting] of Object.entries(SETTINGS)) {
    uniforms[key] = uniform(toValue(setting)).setGroup(renderGroup);
  }
// @if sky backdrop
  const { fogNode, skyNodes } = createNodes(uniforms);
  // A quad at the far plane fogs the sky. It has no size, so rays and bounding boxes miss it.
  const material = Object.assign(new THREE.NodeMaterial(), skyNodes, { setupDepth() {} });
  material.setValues({ transparent: true, depthWrite: false, allowOverride: false });
  const layer = new THREE.Mesh(new THREE.PlaneGeometry(0, 0), material);
  layer.geometry.boundingBox = new THREE.Box3();
  layer.layers.enableAll();
  scene.add(Object.assign(layer, { frustumCulled: false, renderOrder: -Infinity }));
// @else
  const nodes = createNodes(uniforms);
// @end
// @if !sky !backdrop
  const background = new THREE.Color(SETTINGS.color); // @if fogBackground
  const background = new THREE.Color(SETTINGS.background); // @if ownBackground
// @end
// @if sky
  const before = { fogNode: scene.fogNode, onBeforeRender: scene.onBeforeRender };
  scene.fogNode = fogNode; // @if backdrop
  scene.fogNode = nodes.fogNode; // @if !backdrop
// @else
  const { fogNode, backgroundNode, backgroundIntensity, onBeforeRender } = scene; // @if backdrop
  const before = { fogNode, backgroundNode, backgroundIntensity, onBeforeRender }; // @if backdrop
  Object.assign(scene, nodes, { backgroundIntensity: 1 }); // @if backdrop
  const { fogNode, backgroundNode, onBeforeRender } = scene; // @if !backdrop
  const before = { fogNode, backgroundNode, background: scene.background, onBeforeRender }; // @if !backdrop
  Object.assign(scene, nodes, { backgroundNode: null, background }); // @if !backdrop
// @end
  scene.onBeforeRender = (renderer, ...rest) => {
    if (!('isWebGPURenderer' in renderer)) throw new Error('This fog needs WebGPURenderer.');
    before.onBeforeRender.call(scene, renderer, ...rest);
  };
  /** @param {Partial<typeof SETTINGS>} changes */
  function set(changes) {
    for (const [key, setting] of Object.entries(changes)) {
      if (!uniforms[key]) throw new Error(`This fog has no setting called ${key}.`);
      uniforms[key].value = toValue(setting);
    }
    if (changes.color !== undefined) background.set(changes.color); // @if fogBackground !backdrop
    if (changes.background !== undefined) background.set(changes.background); // @if ownBackground !backdrop
  }
  function remove() {
    if (fogged.delete(scene)) Object.assign(scene, before);
// @if sky backdrop
    for (const it of [layer.removeFromParent().geometry, material]) it.dispose();
// @end
  }
  return { set, remove };
}
