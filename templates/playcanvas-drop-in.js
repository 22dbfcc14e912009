// Fog Lab drop-in for PlayCanvas, @project@.
//   const fog = addFog(app); // In place of app.scene.fog, but not in XR. Sprites need useFog.
//   fog.set({ color: '#b09480' }); // Any of the settings below.
//   fog.remove();
import * as pc from 'playcanvas';

const SETTINGS = {
  color: '#cce6ff', // @settings
};

// In place of the engine's fogPS chunk, for materials, particles, splats and your own shaders.
const FOG = /* glsl */ `@uniforms@
uniform mat4 lab_viewFromClip, lab_camera;
uniform vec4 lab_viewport;
@maths@
#define fog_color lab_srgbToLinear(lab_color)
float dBlendModeFogFactor = 1.0;
vec3 lab_inView() {
#ifdef VERTEXSHADER
  return (lab_viewFromClip * gl_Position).xyz;
#else
  vec3 onScreen = vec3((gl_FragCoord.xy - lab_viewport.xy) / lab_viewport.zw, gl_FragCoord.z);
  return (lab_viewFromClip * vec4(onScreen * 2.0 - 1.0, 1.0)).xyz / gl_FragCoord.w;
#endif
}
vec3 lab_ray() { return mat3(lab_camera) * lab_inView(); }
float getFogFactor() {
  return 1.0 - lab_fogAmount(lab_inView(), lab_camera[3].xyz + lab_ray(), lab_camera[3].xyz);
}
// @if dither
vec3 lab_dithered(vec3 light) {
#ifndef VERTEXSHADER
  vec3 stored = lab_linearToSrgb(max(light, 0.0)) + lab_ditherOffset(gl_FragCoord.xy);
  light = lab_srgbToLinear(max(stored, 0.0));
#endif
  return light;
}
// @end
vec3 addFog(vec3 light) {
  vec3 fog = lab_fogColourAlong(lab_ray()) * dBlendModeFogFactor;
// @if dither
  light = mix(lab_srgbToLinear(fog), light, getFogFactor()); // @if mixLinear
  light = lab_srgbToLinear(mix(fog, lab_linearToSrgb(max(light, 0.0)), getFogFactor())); // @if !mixLinear
  return lab_dithered(light);
// @else
  return mix(lab_srgbToLinear(fog), light, getFogFactor()); // @if mixLinear
  return lab_srgbToLinear(mix(fog, lab_linearToSrgb(max(light, 0.0)), getFogFactor())); // @if !mixLinear
// @end
}
vec3 addFog(vec3 light, float depth) { return addFog(light); }`;
// @if backdrop
// One triangle just in front of the sky, which blends the fog over whatever no surface covers.
const vertexGLSL = 'attribute vec2 at; void main() { gl_Position = vec4(at, 0.9999998, 1.0); }';
const fragmentGLSL = /* glsl */ `#include "gammaPS"
#include "tonemappingPS"
#include "fogPS"
uniform vec3 lab_background; // @if ownBackground
void main() {
  gl_FragColor = vec4(0.0); // For a camera with a fog of its own.
#ifdef fog_color
// @if ownBackground !height
  gl_FragColor = vec4(lab_srgbToLinear(lab_background), 1.0);
// @else
  vec3 light = lab_srgbToLinear(lab_fogColourAlong(lab_ray()));
  light = lab_dithered(light); // @if dither
  float F = lab_skyAmount(lab_ray(), lab_camera[3].xyz);
  gl_FragColor = vec4(gammaCorrectOutput(toneMap(light)), F); // @if !ownBackground
  gl_FragColor = vec4(mix(lab_background, gammaCorrectOutput(toneMap(light)), F), 1.0); // @if ownBackground !post
  gl_FragColor = vec4(mix(lab_srgbToLinear(lab_background), light, F), 1.0); // @if ownBackground post
// @end
#endif
}`;
// @end

/** @param {pc.AppBase} app */
export function addFog(app) {
  const { scene, graphicsDevice: device } = app;
  const [major, minor] = pc.version.split('.').map(Number);
  const isFit = major * 1000 + minor >= 2024 && device.isWebGL2;
  if (!isFit) throw new Error('This fog needs PlayCanvas 2.24 or later, on WebGL 2.');
  if (/^LAB/.test(scene.fog.type)) throw new Error('Remove the last fog from this scene first.');
  /** @param {string} name @param {unknown} value */
  const give = (name, value) => device.scope.resolve(`lab_${name}`).setValue(value);

  // A new type of fog makes every material ask for a new shader, and leaves the others as they are.
  const chunks = pc.ShaderChunks.get(device, pc.SHADERLANGUAGE_GLSL);
  const before = { type: scene.fog.type, chunk: chunks.get('fogPS') ?? '' };
  const type = `LAB${pc.guid.create().slice(0, 8).toUpperCase()}`;
  chunks.set('fogPS', `#if FOG == ${type}\n${FOG}\n#else\n${before.chunk}\n#endif`);
  scene.fog.type = type;
  // @if backdrop

  const attributes = { at: pc.SEMANTIC_POSITION };
  const layer = new pc.ShaderMaterial({ uniqueName: type, attributes, vertexGLSL, fragmentGLSL });
  Object.assign(layer, { blendType: pc.BLEND_NORMAL, depthWrite: false, cull: pc.CULLFACE_NONE });
  const mesh = new pc.Mesh(device);
  mesh.setPositions([-1, -1, 0, 3, -1, 0, -1, 3, 0]);
  mesh.update();
  const backdrop = new pc.MeshInstance(mesh, layer, new pc.GraphNode());
  // The highest bucket is drawn first: after the sky, and before other transparent things.
  Object.assign(backdrop, { cull: false, pick: false, drawBucket: 255 });
  const world = scene.layers.getLayerById(pc.LAYERID_WORLD);
  world?.addMeshInstances([backdrop], true);
  // @end
  // @if !sky !backdrop

  const skybox = scene.layers.getLayerById(pc.LAYERID_SKYBOX);
  const hidden = skybox?.enabled && Object.assign(skybox, { enabled: false });
  const clearColor = new pc.Color();
  const cleared = new Map(); // Each camera's own clear colour.
  const onFrame = app.on('prerender', () => {
    for (const camera of app.systems.camera?.cameras.filter((it) => !it.fog) ?? []) {
      if (!cleared.has(camera)) cleared.set(camera, camera.clearColor.clone());
      camera.clearColor = clearColor;
    }
  });
  // @end

  const onLayer = scene.on('prerender:layer', (/** @type {pc.CameraComponent} */ camera) => {
    const target = device.getRenderTarget();
    const { width, height } = target ?? device;
    const { x, y, z, w } = camera.rect;
    const viewFromClip = camera.projectionMatrix.clone().invert().data;
    if (target?.flipY) viewFromClip[5] *= -1;
    const [position, rotation] = [camera.entity.getPosition(), camera.entity.getRotation()];
    give('viewFromClip', viewFromClip);
    give('camera', new pc.Mat4().setTRS(position, rotation, pc.Vec3.ONE).data);
    give('viewport', [x * width, y * height, z * width, w * height].map(Math.floor));
  });

  /** @param {Partial<typeof SETTINGS>} changes */
  function set(changes) {
    for (const [key, value] of Object.entries(changes)) {
      if (!(key in SETTINGS)) throw new Error(`This fog has no setting called ${key}.`);
      const isHex = /^#[\da-f]{6}$/i.test(`${value}`);
      if (/color|ground/i.test(key) && !isHex) throw new Error(`Give ${key} as '#rrggbb'.`);
      const color = typeof value === 'string' && new pc.Color().fromString(value);
      give(key, color ? [color.r, color.g, color.b] : value);
      if (color && key === 'color') clearColor.copy(color); // @if fogBackground !backdrop
      if (color && key === 'background') clearColor.copy(color); // @if ownBackground !backdrop
    }
  }
  function remove() {
    onLayer.off();
    // @if !sky !backdrop
    onFrame.off();
    if (hidden) hidden.enabled = true;
    for (const [camera, color] of cleared) camera.clearColor = color;
    // @end
    world?.removeMeshInstances([backdrop]); // @if backdrop
    backdrop.destroy(); // @if backdrop
    scene.fog.type = before.type;
    chunks.set('fogPS', before.chunk);
  }
  set(SETTINGS);
  return { set, remove };
}
