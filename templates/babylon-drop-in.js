// Fog Lab drop-in for Babylon, @project@.
//   const fog = addFog(scene); // In place of scene.fogMode. Particles need applyFog = true.
//   fog.set({ color: '#b09480' }); // Any of the settings below.
//   fog.remove();
import { Engine } from '@babylonjs/core/Engines/engine.js';
import { ShaderStore } from '@babylonjs/core/Engines/shaderStore.js';
import * as Grading from '@babylonjs/core/Materials/imageProcessingConfiguration.functions.js'; // @if backdrop toneMapped !post
import { Color3 } from '@babylonjs/core/Maths/math.color.js';
import '@babylonjs/core/Shaders/particles.fragment.js'; // It registers the includes used below.

const SETTINGS = {
  color: '#cce6ff', // @settings
};

const MATHS = /* glsl */ `@uniforms@
uniform mat4 lab_camera;
@maths@`;
const MIX = /* glsl */ `if (vFogInfos.x == lab_MODE) {
  vec3 eye = lab_camera[3].xyz, ray = mat3(lab_camera) * vFogDistance;
  float F = lab_fogAmount(vec3(vFogDistance.xy, -abs(vFogDistance.z)), eye + ray, eye);
// @if mixLinear
  if (!lab_IS_LINEAR) color.rgb = pow(max(color.rgb, 0.0), vec3(2.2));
  color.rgb = mix(color.rgb, pow(lab_fogColourAlong(ray), vec3(2.2)), F);
// @if dither
  color.rgb = pow(max(color.rgb, 0.0), vec3(1.0 / 2.2));
// @else
  if (!lab_IS_LINEAR) color.rgb = pow(color.rgb, vec3(1.0 / 2.2));
// @end
// @else
  if (lab_IS_LINEAR) color.rgb = pow(max(color.rgb, 0.0), vec3(1.0 / 2.2));
  color.rgb = mix(color.rgb, lab_fogColourAlong(ray), F);
  if (lab_IS_LINEAR) color.rgb = pow(color.rgb, vec3(2.2)); // @if !dither
// @end
// @if dither
  color.rgb = max(color.rgb + lab_ditherOffset(gl_FragCoord.xy), 0.0);
  if (lab_IS_LINEAR) color.rgb = pow(color.rgb, vec3(2.2));
// @end
}`;
// @if backdrop
// One triangle over the whole view, which blends the fog over what lies behind the scene.
const vertexSource = /* glsl */ `uniform mat4 projection; varying vec3 inView; void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1);
  inView = (inverse(projection) * gl_Position).xyz;
}`;
// @if toneMapped !post
const BACKDROP = /* glsl */ `${MATHS}
#include<helperFunctions>
#include<imageProcessingDeclaration>
#include<imageProcessingFunctions>
varying vec3 inView; void main() {
// @else
const BACKDROP = /* glsl */ `${MATHS} varying vec3 inView; void main() {
// @end
  vec3 ray = mat3(lab_camera) * inView;
  gl_FragColor = vec4(lab_fogColourAlong(ray), lab_skyAmount(ray, lab_camera[3].xyz));
  gl_FragColor = applyImageProcessing(toLinearSpace(gl_FragColor)); // @if toneMapped !post
  gl_FragColor.rgb += lab_ditherOffset(gl_FragCoord.xy); // @if dither
  gl_FragColor.rgb = pow(max(gl_FragColor.rgb, 0.0), vec3(2.2)); // @if post
}`;
// @end

/** @param {import('@babylonjs/core/scene.js').Scene} scene */
export function addFog(scene) {
  const engine = /** @type {Engine} */ (scene.getEngine());
  const isFit = Number.parseInt(Engine.Version, 10) >= 9 && engine.webGLVersion === 2;
  if (!isFit) throw new Error('This fog needs Babylon 9 or later, on WebGL 2.');
  if (scene.fogMode > 3) throw new Error('Remove the last fog from this scene first.');
  const before = { fogMode: scene.fogMode }; // @if sky
  const before = { fogMode: scene.fogMode, clearColor: scene.clearColor }; // @if !sky
  // Scenes share shaders, so each fog has a fog mode and GLSL names of its own.
  const mode = 4 + scene.getUniqueId();
  const own = (code = '') => code.replaceAll('lab_', `lab${mode}_`);
  const names = ['camera', ...Object.keys(SETTINGS)].map((key) => own(`lab_${key}`));
  const values = new Map();
  function bind(/** @type {import('@babylonjs/core/Materials/effect.js').Effect} */ effect) {
    if (scene.getViewMatrix()) effect.setMatrix(names[0], scene.getViewMatrix().clone().invert());
    for (const [name, it] of values) effect[Array.isArray(it) ? 'setArray3' : 'setFloat'](name, it);
  }

  // Sprites, lines and particles take no material plugin, so this adds to Babylon's fog includes.
  // They act only under this mode. A NodeMaterial needs the GLSL of Your own shader instead.
  const includes = ShaderStore.IncludesShadersStore;
  includes[own('lab_maths')] = own(MATHS);
  includes.fogFragmentDeclaration += own('#ifdef lab_MODE\n#include<lab_maths>\n#endif\n');
  includes.fogFragment += own(`#ifdef lab_MODE\n${MIX}\n#endif\n`);
  const createEffect = /** @type {Function} */ (engine.createEffect).bind(engine);
  engine.createEffect = (/** @type {any[]} */ ...args) => {
    const [shader, options, uniforms, , defines = options.defines] = args;
    if (scene.fogMode !== mode || !/^#define FOG$/m.test(defines)) return createEffect(...args);
    const linear = /^#define PBR$/m.test(defines) || ['openpbr', 'background'].includes(shader); // @if !post
// @if post
    const takenAsLight = ['openpbr', 'background', 'sprites', 'color'];
    const linear = /^#define PBR$/m.test(defines) || takenAsLight.includes(shader);
// @end
    args[4] = defines + own(`\n#define lab_MODE ${mode}.0\n#define lab_IS_LINEAR ${linear}\n`);
    const uniformsNames = [...(options.uniformsNames ?? uniforms), ...names];
    if (Array.isArray(options)) args[2] = uniformsNames;
    else args[1] = { ...options, uniformsNames, defines: args[4] };
    const effect = createEffect(...args);
    effect.onBindObservable.removeCallback(bind); // The effect may come from the cache.
    effect.onBindObservable.add(bind);
    return effect;
  };
  // Changes the scene, and has all that is in it ask for its shader again.
  function switchTo(/** @type {object} */ state) {
    Object.assign(scene, state);
    for (const it of /** @type {any[]} */ ([scene, ...scene.particleSystems])) it.resetDrawCache();
    for (const it of /** @type {any[]} */ (scene.materials)) it.setDefine?.(own('lab_'), true);
    for (const it of /** @type {any[]} */ (scene.spriteManagers ?? [])) {
      for (const on of [!it.fogEnabled, it.fogEnabled]) it.fogEnabled = on;
    }
  }

// @if backdrop
  const source = { vertexSource, fragmentSource: own(BACKDROP), fragmentToken: own('lab_') };
// @if toneMapped !post
  function getBackdrop() {
    const [flags, uniforms, samplers] = /** @type {any[]} */ ([{}, [...names, 'projection'], []]);
    scene.imageProcessingConfiguration.prepareDefines(flags);
    Grading.PrepareUniformsForImageProcessing(uniforms, flags);
    Grading.PrepareSamplersForImageProcessing(samplers, flags);
    const defines = Object.entries(flags).map(([key, it]) => (it ? `#define ${key} ${+it}` : ''));
    return engine.createEffect(source, [], uniforms, samplers, defines.join('\n'));
  }
  const loading = { isReady: () => getBackdrop().isReady() };
  scene.addIsReadyCheck(loading);
// @else
  const backdrop = engine.createEffect(source, [], [...names, 'projection'], []);
  scene.addIsReadyCheck(backdrop);
// @end
// @end
  const changed = new Set(); // Skyboxes, which are the meshes with infiniteDistance.
  const observer = scene.onBeforeDrawPhaseObservable.add(() => {
    const skies = scene.meshes.filter((mesh) => mesh.infiniteDistance && scene.isActiveMesh(mesh));
    for (const sky of skies) if (sky.applyFog) changed.add(Object.assign(sky, { applyFog: false })); // @if sky
    for (const sky of skies) changed.add(Object.assign(sky, { isVisible: false })); // @if !sky
// @if sky backdrop
    // A skybox is drawn now, under the backdrop, and writes no colour when its own turn comes.
    for (const part of skies.flatMap((sky) => sky.subMeshes)) part.render(true);
    const materials = skies.flatMap((sky) => sky.material ?? []);
    for (const material of materials) material.disableColorWrite = true;
    scene.onAfterDrawPhaseObservable.addOnce(() => {
      for (const material of materials) material.disableColorWrite = false;
    });
// @end
// @if backdrop
    const backdrop = getBackdrop(); // @if toneMapped !post
    if (!backdrop.isReady()) return;
    engine.enableEffect(backdrop);
    bind(backdrop.setMatrix('projection', scene.getProjectionMatrix()));
    scene.imageProcessingConfiguration.bind(backdrop); // @if toneMapped !post
    engine.setState(false);
    engine.setDepthBuffer(false);
    engine.setAlphaMode(Engine.ALPHA_COMBINE);
    engine.drawArraysType(0, 0, 3);
    engine.setAlphaMode(Engine.ALPHA_DISABLE);
    engine.setDepthBuffer(true);
// @else
    engine.wipeCaches(); // Or a scene's only shader would never be bound again.
// @end
  });

  /** @param {Partial<typeof SETTINGS>} changes */
  function set(changes) {
    for (const [key, value] of Object.entries(changes)) {
      if (!(key in SETTINGS)) throw new Error(`This fog has no setting called ${key}.`);
      const isHex = /^#[\da-f]{6}$/i.test(`${value}`);
      if (/color|ground/i.test(key) && !isHex) throw new Error(`Give ${key} as '#rrggbb'.`);
      const color = typeof value === 'string' && Color3.FromHexString(value);
      values.set(own(`lab_${key}`), color ? color.asArray() : value);
      if (color && key === 'color') scene.clearColor = color.toColor4(); // @if fogBackground !post !backdrop
      if (color && key === 'color') scene.clearColor = color.toLinearSpace().toColor4(); // @if fogBackground post !backdrop
      if (color && key === 'background') scene.clearColor = color.toColor4(); // @if ownBackground !post
      if (color && key === 'background') scene.clearColor = color.toLinearSpace().toColor4(); // @if ownBackground post
    }
  }
  function remove() {
    observer.remove();
    scene.removeIsReadyCheck(loading); // @if backdrop toneMapped !post
    for (const sky of changed) sky.applyFog = true; // @if sky
    for (const sky of changed) sky.isVisible = true; // @if !sky
    switchTo(before);
  }
  set(SETTINGS);
  switchTo({ fogMode: mode });
  return { set, remove };
}
