// Fog Lab drop-in for three.js, straight to the canvas, no tone mapping.
// const fog = addFog(scene); // For WebGLRenderer, before or after things are added.
// fog.set({ color: '#b09480' }); // Any of the settings below. fog.remove() takes the fog away.
// react-three-fiber: const { scene } = useThree(); useEffect(() => addFog(scene).remove, [scene]);
import * as THREE from 'three';

const SETTINGS = {
  color: '#cce6ff',
  near: 1.1,
  far: 13.0,
};

const MATHS = /* glsl */ `uniform struct lab_Settings {
  bool on, additive;
  vec3 color;
  float near, far;
} lab;
varying vec3 lab_ray; // From the eye to the surface, in the world.
varying vec3 lab_view; // The same, as the camera sees it.
vec3 lab_fogColourAlong(vec3 ray) { return lab.color; }
float lab_depthOf(vec3 viewPosition) { return -viewPosition.z; }
float lab_linearFog(float d, float near, float far) {
  if (far <= near) return step(near, d);
  return clamp((d - near) / (far - near), 0.0, 1.0);
}
float lab_smoothFog(float d, float near, float far) {
  float t = lab_linearFog(d, near, far);
  return (3.0 - 2.0 * t) * t * t;
}
float lab_fogAmount(vec3 viewPosition, vec3 worldPosition, vec3 eyePosition) {
  float d = max(lab_depthOf(viewPosition), 0.0);
  return lab_smoothFog(d, lab.near, lab.far);
}`;
const MIX = /* glsl */ `if (lab.on) {
  vec4 fog = vec4(lab.additive ? vec3(0.0) : lab_fogColourAlong(lab_ray), gl_FragColor.a);
  float F = lab_fogAmount(lab_view, cameraPosition + lab_ray, cameraPosition);
  bool isLinear = linearToOutputTexel(vec4(0.5)).r < 0.6; // As it is in a render target.
  vec4 srgb = mix(isLinear ? sRGBTransferOETF(gl_FragColor) : gl_FragColor, fog, F);
  gl_FragColor = isLinear ? sRGBTransferEOTF(srgb) : srgb;
} else {`;

// Only materials that define USE get these additions. Each copy of this file has its own names.
const [NAME, USE] = ['lab', 'USE_LAB'].map((name) => name + new THREE.Object3D().id);
const own = (code = '') => `\n#ifdef ${USE}\n${code.replaceAll('lab', NAME)}\n#endif\n`;
THREE.ShaderChunk.fog_pars_vertex += own('varying vec3 lab_ray;');
THREE.ShaderChunk.fog_pars_vertex += own('varying vec3 lab_view;');
THREE.ShaderChunk.fog_vertex += own('lab_view = mvPosition.xyz;');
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

/** @param {THREE.Scene} scene one that WebGLRenderer draws */
export function addFog(scene) {
  if (parseFloat(THREE.REVISION) < 170) throw new Error('This fog needs three.js r170 or later.');
  if (fogs.has(scene)) throw new Error('Remove the last fog from this scene first.');
  const { background } = scene;
  const values = { ...SETTINGS };
  /** @param {Partial<typeof SETTINGS>} changes */
  function set(changes) {
    for (const [key, given] of Object.entries(changes)) {
      if (!(key in SETTINGS)) throw new Error(`This fog has no setting called ${key}.`);
      const color = /color/i.test(key) && new THREE.Color(/** @type {string} */ (given));
      Object.assign(values, { [key]: color ? color.getRGB(color, THREE.SRGBColorSpace) : given });
    }
    if ('color' in changes) scene.background = new THREE.Color(changes.color);
  }
  function remove() {
    fogs.delete(scene);
    scene.background = background;
  }
  set(SETTINGS);
  fogs.set(scene, values);
  return { set, remove };
}
