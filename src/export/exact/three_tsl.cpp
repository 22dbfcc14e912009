#include "engines/fill.h"
#include "export/exact/exact.h"
#include "export/exact/fog_functions.h"
#include "export/exact/three_shared.h"
#include "export/exact/tsl.h"
#include "text/source.h"

namespace foglab {
namespace {

constexpr const char* kTslPreamble =
    " tone mapping. THREE is from 'three/webgpu'.\n"
    "{\n"
    "if (!THREE.TSL) throw new Error('This fog is for three/webgpu. For WebGLRenderer, export "
    "three-exact.');\n";

// A background node could not be negative, as the light that ACES shows as a pale blue is.
constexpr const char* kBackdropNodes =
    "Object.assign(new THREE.NodeMaterial(), {\n"
    "  fog: false,\n"
    "  vertexNode: Fn(({ renderer }) => vec4(corner, renderer.reversedDepthBuffer ? 0 : 1, 1))(),\n"
    "  outputNode: vec4(toLight(fogBackground(cornerRay, cameraPosition), toneMappingExposure), "
    "1),\n"
    "})";

// The background as three.js would draw it, but along the ray to a surface.
constexpr const char* kSkyAlong =
    "const skyAlong = (ray) => {\n"
    "  const { TSL } = THREE;\n"
    "  let sky = scene.backgroundNode ?? scene.background;\n"
    "  if (!sky) return toLight(TSL.vec3(@fogXyz@), toneMappingExposure);\n"
    "  if (sky.isColor) return TSL.uniform(sky);\n"
    "  const turned = TSL.backgroundRotation.mul(vec4(ray, 0)).xyz;\n"
    "  if (sky.isTexture) {\n"
    "    if (sky.mapping === THREE.UVMapping) {\n"
    "      sky = TSL.texture(sky, TSL.screenUV.flipY()).setUpdateMatrix(true);\n"
    "    } else if (scene.backgroundBlurriness > 0 || sky.isPMREMTexture) {\n"
    "      sky = TSL.pmremTexture(sky);\n"
    "    } else {\n"
    "      sky = sky.isCubeTexture ? TSL.cubeTexture(sky) : TSL.texture(sky, "
    "TSL.equirectUV(turned));\n"
    "    }\n"
    "  }\n"
    "  const outwards = ['normalWorldGeometry', 'normalLocal', 'positionGeometry', "
    "'positionLocal',\n"
    "    'positionWorld', 'positionWorldDirection'].map((name) => [TSL[name], ray]);\n"
    "  return vec4(sky)\n"
    "    .context({ getUV: () => turned, getTextureLevel: () => TSL.backgroundBlurriness })\n"
    "    .overrideNodes([...outwards, [TSL.normalWorld, ray.negate()]])\n"
    "    .rgb.mul(TSL.backgroundIntensity);\n"
    "};\n";

}  // namespace

std::string threeTslCode(const ExportSubject& subject) {
  const Atmosphere& atmosphere = subject.atmosphere;
  const DrawnFog& fog = atmosphere.fog;
  const bool fromSky = fog.from == FogFrom::Sky;
  const bool backdrop = needsBackdrop(subject);
  const std::string functions =
      selfContained(join({amountFunction(fog), foggedFunction(subject), screenFunctions(subject),
                          backdrop ? backgroundFunction(atmosphere) : ""}));
  std::string code = join(
      {"// three.js 0.187, WebGPURenderer (either back end) with",
       hasAces(subject) ? " ACES" : "out", kTslPreamble,
       translateToTsl(fillIn(functions, atmosphere),
                      "cameraPosition, cameraProjectionMatrixInverse, cameraWorldMatrix, output,\n"
                      "  positionView, screenCoordinate, screenSize, toneMappingExposure, uv,\n"
                      "  select, vec2, vec4")});
  code += "\nconst toWorld = (direction) => cameraWorldMatrix.mul(vec4(direction, 0)).xyz;\n";
  if (fromSky) code += kSkyAlong;
  code +=
      "scene.fogNode = Fn(() => {\n"
      "  const ray = toWorld(positionView).toVar();\n"
      "  const F = fogAmount(positionView";
  if (needsWorld(fog)) code += ", cameraPosition.add(toWorld(positionView)), cameraPosition";
  if (fog.stage == Stage::Vertex) code += ").toVarying(";
  code +=
      ").toVar();\n"
      "  const pixel = vec2(screenCoordinate.x, screenSize.y.sub(screenCoordinate.y));\n"
      "  const onScreen = fogged(toScreen(output.rgb, toneMappingExposure), F, ray, pixel";
  if (fromSky) code += ",\n    toScreen(skyAlong(ray.normalize()), toneMappingExposure)";
  code +=
      ");\n"
      "  const light = toLight(onScreen, toneMappingExposure).toVar();\n"
      "  return vec4(select(F.greaterThan(0), light, output.rgb), output.a);\n"
      "})();\n\n";
  if (!subject.hasSky) code += "scene.backgroundNode = null;\n";
  if (backdrop) {
    code +=
        "const corner = uv().mul(2).sub(1);\n"
        "const cornerRay = toWorld(cameraProjectionMatrixInverse.mul(vec4(corner, 0.5, 1)).xyz);\n";
  }
  append(code, {backgroundCode(subject, kBackdropNodes), "}\n"});
  return fillIn(code, atmosphere);
}

}  // namespace foglab
