// three.js 0.187, WebGPURenderer (either back end) with ACES tone mapping. THREE is from 'three/webgpu'. // @if aces
// three.js 0.187, WebGPURenderer (either back end) without tone mapping. THREE is from 'three/webgpu'. // @if !aces
{
if (!THREE.TSL) throw new Error('This fog is for three/webgpu. For WebGLRenderer, export three-exact.');
const {
  @tslNames@
} = THREE.TSL;

const fog = {};
@tsl@

const toWorld = (direction) => cameraWorldMatrix.mul(vec4(direction, 0)).xyz;
// @if fromSky
// The background as three.js would draw it, but along the ray to a surface.
const skyAlong = (ray) => {
  const { TSL } = THREE;
  let sky = scene.backgroundNode ?? scene.background;
  if (!sky) return lab_lightShownAs(fog.color, toneMappingExposure);
  if (sky.isColor) return TSL.uniform(sky);
  const turned = TSL.backgroundRotation.mul(vec4(ray, 0)).xyz;
  if (sky.isTexture) {
    if (sky.mapping === THREE.UVMapping) {
      sky = TSL.texture(sky, TSL.screenUV.flipY()).setUpdateMatrix(true);
    } else if (scene.backgroundBlurriness > 0 || sky.isPMREMTexture) {
      sky = TSL.pmremTexture(sky);
    } else {
      sky = sky.isCubeTexture ? TSL.cubeTexture(sky) : TSL.texture(sky, TSL.equirectUV(turned));
    }
  }
  const outwards = ['normalWorldGeometry', 'normalLocal', 'positionGeometry', 'positionLocal',
    'positionWorld', 'positionWorldDirection'].map((name) => [TSL[name], ray]);
  return vec4(sky)
    .context({ getUV: () => turned, getTextureLevel: () => TSL.backgroundBlurriness })
    .overrideNodes([...outwards, [TSL.normalWorld, ray.negate()]])
    .rgb.mul(TSL.backgroundIntensity);
};
// @end
scene.fogNode = Fn(() => {
  const ray = toWorld(positionView).toVar();
// @if perVertex
  const point = cameraPosition.add(toWorld(positionView));
  const F = lab_fogAmount(positionView, point, cameraPosition).toVarying().toVar();
// @else
  const F = lab_fogAmount(positionView, cameraPosition.add(ray), cameraPosition).toVar();
// @end
  const colour = lab_shownColourOf(skyAlong(ray.normalize()), toneMappingExposure); // @if fromSky
  const colour = lab_fogColourAlong(ray); // @if !fromSky
  const onScreen = lab_shownMix(lab_shownColourOf(output.rgb, toneMappingExposure), colour, F);
// @if dither
  const noise = lab_ditherOffset(vec2(screenCoordinate.x, screenSize.y.sub(screenCoordinate.y)));
  const light = lab_lightShownAs(onScreen.add(noise), toneMappingExposure).toVar();
// @else
  const light = lab_lightShownAs(onScreen, toneMappingExposure).toVar();
// @end
  return vec4(select(F.greaterThan(0), light, output.rgb), output.a);
})();

scene.getObjectByName('Fog Lab backdrop')?.removeFromParent();
// @if !sky
scene.backgroundNode = null;
scene.background = new THREE.Color(0x@background@);
// @end
// @if exactBackdrop
// A clear colour will not do, and a background node cannot be negative light, so a quad at the far
// plane draws the background. It has no size, which keeps it out of raycasts and bounding boxes.
const corner = uv().mul(2).sub(1);
const cornerRay = toWorld(cameraProjectionMatrixInverse.mul(vec4(corner, 0.5, 1)).xyz);
const behind = lab_shownBackground(cornerRay, cameraPosition);
const backdrop = new THREE.Mesh(new THREE.PlaneGeometry(0, 0), new THREE.NodeMaterial());
Object.assign(backdrop.material, {
  fog: false,
  depthWrite: false,
  allowOverride: false,
  vertexNode: Fn(({ renderer }) => vec4(corner, renderer.reversedDepthBuffer ? 0 : 1, 1))(),
  outputNode: vec4(lab_lightShownAs(behind, toneMappingExposure), 1),
});
Object.assign(backdrop, { name: 'Fog Lab backdrop', frustumCulled: false, renderOrder: -1e9 });
backdrop.geometry.boundingBox = new THREE.Box3();
scene.add(backdrop);
// @end
}
