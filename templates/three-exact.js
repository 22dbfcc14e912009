// three.js 0.187, WebGLRenderer with ACES tone mapping, on the canvas or in an EffectComposer. // @if aces
// three.js 0.187, WebGLRenderer without tone mapping, on the canvas or in an EffectComposer. // @if !aces
{
const advice = 'This fog is for WebGLRenderer. For WebGPURenderer, export three-tsl.';
const chunks = THREE.ShaderChunk;
if (!chunks) throw new Error(advice);
const { onBeforeRender } = scene;
let advised = false;
scene.onBeforeRender = (renderer, ...rest) => {
  if (renderer.isWebGPURenderer && !advised) console.error(advice);
  advised ||= renderer.isWebGPURenderer;
  onBeforeRender.call(scene, renderer, ...rest);
};

// The chunks go into your own shaders too, so every name here has a prefix.
const maths = `
@constants@
@maths@
`;
// three.js sets the exposure for any shader that declares it. linearToOutputTexel() tells the
// canvas from a buffer of light, as a composer and transmission both use.
const target = `
#ifndef TONE_MAPPING
uniform float toneMappingExposure;
#endif
#define LAB_DRAWS_LIGHT (linearToOutputTexel(vec4(0.5)).r < 0.6)
`;

const extend = (name, after, before = '') => {
  chunks[`stock_${name}`] ||= chunks[name];
  const ifFog = (glsl) => `#ifdef USE_FOG\n${glsl}\n#endif\n`;
  chunks[name] = `${ifFog(before)}#include <stock_${name}>\n${ifFog(after)}`;
};
const amount = 'lab_fogAmount(view, cameraPosition + view * mat3(viewMatrix), cameraPosition)';
// @if perVertex
const varyings = 'varying vec3 vFogView;\nvarying float vFogAmount;';
extend('fog_pars_vertex', varyings + maths);
extend('fog_vertex', `{ vec3 view = vFogView = mvPosition.xyz; vFogAmount = ${amount}; }`);
extend('fog_pars_fragment', varyings + target + maths);
// @else
// @if needsView
extend('fog_pars_vertex', 'varying vec3 vFogView;');
extend('fog_vertex', 'vFogView = mvPosition.xyz;');
extend('fog_pars_fragment', `varying vec3 vFogView;${target}${maths}`);
// @else
extend('fog_pars_fragment', target + maths);
// @end
// @end
extend('fog_fragment', `
#ifdef FOG_EXP2
if (fogDensity == @standInDensity@)
#else
if (fogNear == @standInNear@ && fogFar == @standInFar@)
#endif
{
// @if needsView
  // A shader may write vFogDepth by hand, and nothing else.
  vec3 view = vFogView.z < 0.0 ? vFogView : vec3(0.0, 0.0, -vFogDepth);
// @else
  vec3 view = vec3(0.0, 0.0, -vFogDepth);
// @end
  float F = vFogAmount; // @if perVertex
  float F = ${amount}; // @if !perVertex
  vec3 onScreen = LAB_DRAWS_LIGHT ? lab_shownColourOf(lab_clear, toneMappingExposure) : lab_clear;
  onScreen = lab_shownMix(onScreen, lab_fogColourAlong(view * mat3(viewMatrix)), F);
  onScreen += lab_ditherOffset(gl_FragCoord.xy); // @if dither
  if (LAB_DRAWS_LIGHT) onScreen = lab_lightShownAs(onScreen, toneMappingExposure);
  gl_FragColor.rgb = F > 0.0 ? onScreen : lab_clear;
}
`, 'vec3 lab_clear = gl_FragColor.rgb;');

// The chunks know this scene by these numbers: fog with others stays three.js's own.
scene.fog = scene.fog?.isFogExp2
  ? new THREE.FogExp2(0x@fog@, @standInDensity@)
  : new THREE.Fog(0x@fog@, @standInNear@, @standInFar@);
// Materials that have been drawn already must be compiled again.
scene.traverse(({ material }) => [material].flat().forEach((m) => m?.fog && m.dispose()));
scene.getObjectByName('Fog Lab backdrop')?.removeFromParent();
scene.background = new THREE.Color(0x@background@); // @if !sky
// @if exactBackdrop
// A clear colour will not do, so a quad at the far plane draws the background.
// It has no size of its own, which keeps it out of raycasts and bounding boxes.
const backdrop = new THREE.Mesh(new THREE.PlaneGeometry(0, 0), new THREE.ShaderMaterial({
  vertexShader: `varying vec3 vRay;
void main() {
  gl_Position = vec4(uv * 2.0 - 1.0, 1.0, 1.0);
  vRay = (inverse(projectionMatrix) * vec4(gl_Position.xy, 0.5, 1.0)).xyz * mat3(viewMatrix);
#ifdef USE_REVERSED_DEPTH_BUFFER
  gl_Position.z = 0.0;
#endif
}`,
  fragmentShader: `varying vec3 vRay;${target}${maths}
void main() {
  vec3 colour = lab_shownBackground(vRay, cameraPosition);
  if (LAB_DRAWS_LIGHT) colour = lab_lightShownAs(colour, toneMappingExposure);
  gl_FragColor = vec4(colour, 1.0);
}`,
}));
Object.assign(backdrop.material, { depthWrite: false, allowOverride: false });
Object.assign(backdrop, { name: 'Fog Lab backdrop', frustumCulled: false, renderOrder: -1e9 });
backdrop.geometry.boundingBox = new THREE.Box3();
scene.add(backdrop);
// @end
}
