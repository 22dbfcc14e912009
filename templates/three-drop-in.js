// Fog Lab drop-in for three.js, @project@.
// const fog = addFog(scene); // For WebGLRenderer, before or after things are added.
// fog.set({ color: '#b09480' }); // Any of the settings below. fog.remove() takes the fog away.
// react-three-fiber: const { scene } = useThree(); useEffect(() => addFog(scene).remove, [scene]);
import * as THREE from 'three';

const SETTINGS = {
  color: '#cce6ff', // @settings
};

const MATHS = /* glsl */ `uniform struct lab_Settings {
  bool on, additive;
  // @members
} lab;
varying vec3 lab_ray; // From the eye to the surface, in the world.
varying vec3 lab_view; // The same, as the camera sees it. // @if !distance
@maths@`;
const MIX = /* glsl */ `if (lab.on) {
  vec4 fog = vec4(lab.additive ? vec3(0.0) : lab_fogColourAlong(lab_ray), gl_FragColor.a);
  float F = lab_fogAmount(lab_ray, cameraPosition + lab_ray, cameraPosition); // @if distance
  float F = lab_fogAmount(lab_view, cameraPosition + lab_ray, cameraPosition); // @if !distance
  bool isLinear = linearToOutputTexel(vec4(0.5)).r < 0.6; // As it is in a render target.
// @if mixLinear
  vec4 light = isLinear ? gl_FragColor : sRGBTransferEOTF(gl_FragColor);
  light = mix(light, sRGBTransferEOTF(fog), F);
  gl_FragColor = isLinear ? light : sRGBTransferOETF(light); // @if !dither
  vec4 srgb = sRGBTransferOETF(light); // @if dither
// @else
  vec4 srgb = mix(isLinear ? sRGBTransferOETF(gl_FragColor) : gl_FragColor, fog, F);
  gl_FragColor = isLinear ? sRGBTransferEOTF(srgb) : srgb; // @if !dither
// @end
// @if dither
  srgb.rgb = max(srgb.rgb + lab_ditherOffset(gl_FragCoord.xy), 0.0);
  gl_FragColor = isLinear ? sRGBTransferEOTF(srgb) : srgb;
// @end
} else {`;

// Only materials that define USE get these additions. Each copy of this file has its own names.
const [NAME, USE] = ['lab', 'USE_LAB'].map((name) => name + new THREE.Object3D().id);
const own = (code = '') => `\n#ifdef ${USE}\n${code.replaceAll('lab', NAME)}\n#endif\n`;
THREE.ShaderChunk.fog_pars_vertex += own('varying vec3 lab_ray;');
THREE.ShaderChunk.fog_pars_vertex += own('varying vec3 lab_view;'); // @if !distance
THREE.ShaderChunk.fog_vertex += own('lab_view = mvPosition.xyz;'); // @if !distance
THREE.ShaderChunk.fog_vertex += own('lab_ray = mvPosition.xyz * mat3(viewMatrix);');
THREE.ShaderChunk.fog_pars_fragment += own(MATHS);
THREE.ShaderChunk.fog_fragment = own(MIX) + THREE.ShaderChunk.fog_fragment + own('}');
const value = {}; // Of the uniform `lab`, which all materials share.
for (const shader of Object.values(THREE.ShaderLib)) shader.uniforms[NAME] = { value };
const fogs = new WeakMap();
const { onBeforeRender } = THREE.Material.prototype;
/** @this {THREE.ShaderMaterial} takes its scene's fog, unless its shader has a way of its own */
THREE.Material.prototype.onBeforeRender = function (renderer, scene, ...rest) {
  onBeforeRender.call(this, renderer, scene, ...rest);
  const on = this.fog && fogs.has(scene) && !(this instanceof THREE.RawShaderMaterial);
  Object.assign(value, fogs.get(scene), { on, additive: this.blending === THREE.AdditiveBlending });
  if (!on || this.defines?.[USE]) return;
  const code = `${this.vertexShader}${this.fragmentShader}${this.onBeforeCompile}`;
  if (/vFogDepth|fogFactor/.test(code)) return;
  if (this.isShaderMaterial && new Set(code.match(/<fog_\w+>/g)).size < 4) return;
  if (this.isShaderMaterial) this.uniforms[NAME] = { value };
  Object.assign(this, { defines: { ...this.defines, [USE]: 1 }, needsUpdate: true });
};
// @if backdrop

// One triangle on the far plane, which blends the fog over whatever no surface covers.
const layer = new THREE.ShaderMaterial({ uniforms: { lab: { value } }, depthWrite: false });
Object.assign(layer, { blending: THREE.CustomBlending, blendSrcAlpha: THREE.OneFactor });
layer.vertexShader = /* glsl */ `varying vec3 lab_ray;
void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 1, 1);
  if (projectionMatrix[3][2] > 0.0) gl_Position.z = 0.0; // The depth buffer is reversed.
  lab_ray = (inverse(projectionMatrix) * gl_Position).xyz * mat3(viewMatrix);
}`;
layer.fragmentShader = /* glsl */ `${MATHS}
void main() {
  vec4 fog = vec4(lab_fogColourAlong(lab_ray), lab_skyAmount(lab_ray, cameraPosition));
  fog.rgb = max(fog.rgb + lab_ditherOffset(gl_FragCoord.xy), 0.0); // @if dither
  gl_FragColor = linearToOutputTexel(sRGBTransferEOTF(fog));
}`;
// @end

/** @param {THREE.Scene} scene one that WebGLRenderer draws */
export function addFog(scene) {
  if (parseFloat(THREE.REVISION) < 170) throw new Error('This fog needs three.js r170 or later.');
  if (fogs.has(scene)) throw new Error('Remove the last fog from this scene first.');
  const { background } = scene; // @if !sky
  // @if backdrop
  const backdrop = new THREE.Mesh(new THREE.BufferGeometry(), layer);
  backdrop.geometry.setDrawRange(0, 3);
  backdrop.layers.enableAll();
  scene.add(Object.assign(backdrop, { frustumCulled: false, renderOrder: Infinity })); // @if sky
  scene.add(Object.assign(backdrop, { frustumCulled: false, renderOrder: -Infinity })); // @if !sky
  // @end
  const values = { ...SETTINGS };
  /** @param {Partial<typeof SETTINGS>} changes */
  function set(changes) {
    for (const [key, given] of Object.entries(changes)) {
      if (!(key in SETTINGS)) throw new Error(`This fog has no setting called ${key}.`);
      const color = /color/i.test(key) && new THREE.Color(/** @type {string} */ (given));
      Object.assign(values, { [key]: color ? color.getRGB(color, THREE.SRGBColorSpace) : given });
    }
    if ('color' in changes) scene.background = new THREE.Color(changes.color); // @if fogBackground
    if ('background' in changes) scene.background = new THREE.Color(changes.background); // @if ownBackground
  }
  function remove() {
    fogs.delete(scene);
    scene.remove(backdrop); // @if backdrop
    scene.background = background; // @if !sky
  }
  set(SETTINGS);
  fogs.set(scene, values);
  return { set, remove };
}
