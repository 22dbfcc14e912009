#include <algorithm>

#include "engines/fill.h"
#include "export/exact/exact.h"
#include "export/exact/fog_functions.h"
#include "export/exact/three_shared.h"
#include "fog/curves.h"
#include "text/format.h"
#include "text/source.h"

namespace foglab {
namespace {

// The chunks go into the project's own shaders too, whose functions may well have our names.
std::string withPrefix(std::string glsl) {
  std::string names;  // " a( b("
  std::size_t start = 0;
  for (std::size_t i = 0; i < glsl.size(); ++i) {
    if (isWordCharacter(glsl[i])) continue;
    const std::string name = join({" ", std::string_view(glsl).substr(start, i + 1 - start)});
    if (glsl[i] == '(' && i > start) {
      const std::string_view before = std::string_view(glsl).substr(0, start);
      if (before.ends_with("\nfloat ") || before.ends_with("\nvec3 ")) names += name;
      if (contains(names, name)) {
        glsl.insert(start, "lab_");
        i += 4;
      }
    }
    start = i + 1;
  }
  return glsl;
}

// Built-in fog that is roughly ours, for shaders that work out their own from three.js's uniforms.
Atmosphere withStandInFog(Atmosphere atmosphere) {
  DrawnFog& fog = atmosphere.fog;
  const Clip clip = atmosphere.clip;
  const float half = fog.opacity / 2;
  float halfway = clip.far;
  if (fog.metric == Metric::FragCoord && uses(fog, UsesMetric)) {
    halfway = depthOfMeasure(fog, distanceOfAmount(fog, half, 1), clip);
  } else if (!uses(fog, UsesAmount)) {
    halfway = std::max(distanceOfAmount(fog, half, 100 * clip.far), clip.near);
  }
  if (!uses(fog, UsesRange) || fog.metric == Metric::FragCoord || fog.far <= fog.near) {
    fog.near = 0;
    fog.far = static_cast<float>(roundTo(2 * halfway, 3));
  }
  constexpr float kHalfwayOfExp2 = 0.8326F;  // sqrt(ln 2)
  if (fog.curve != Curve::Exp2 || fog.metric == Metric::FragCoord) {
    fog.density = static_cast<float>(roundTo(kHalfwayOfExp2 / halfway, 3));
  }
  return atmosphere;
}

// three.js sets the exposure for any shader that declares it. linearToOutputTexel() tells the
// canvas from a buffer of light, as a composer and transmission both use.
constexpr const char* kTargetGlsl =
    "#ifndef TONE_MAPPING\n"
    "uniform float toneMappingExposure;\n"
    "#endif\n"
    "#define LAB_DRAWS_LIGHT (linearToOutputTexel(vec4(0.5)).r < 0.6)\n\n";

constexpr const char* kIfOurScene =
    "#ifdef FOG_EXP2\n"
    "if (fogDensity == @density@)\n"
    "#else\n"
    "if (fogNear == @near@ && fogFar == @far@)\n"
    "#endif\n";

// The varyings are read only in main(): a shader may include the declarations and write none.
std::string chunks(const ExportSubject& subject, const Atmosphere& standIn) {
  const DrawnFog& fog = subject.atmosphere.fog;
  const bool perVertex = fog.stage == Stage::Vertex;
  const bool needsPosition = perVertex || needsWorld(fog) || fog.metric == Metric::Distance;
  const std::string amount = amountFunction(fog);
  const char* amountCall =
      needsWorld(fog) ? "fogAmount(view, cameraPosition + view * mat3(viewMatrix), cameraPosition)"
                      : "fogAmount(view)";
  std::string varyings;
  std::string code;
  if (needsPosition) {
    varyings = join({"varying vec3 vFogView;\n", perVertex ? "varying float vFogAmount;\n" : ""});
    // mvPosition already has the instance's matrix in it.
    append(code, {"extend('fog_pars_vertex', `\n", varyings, perVertex ? selfContained(amount) : "",
                  "`);\nextend('fog_vertex', `\nvFogView = mvPosition.xyz;\n"});
    if (perVertex) append(code, {"{ vec3 view = vFogView; vFogAmount = ", amountCall, "; }\n"});
    code += "`);\n";
  }
  append(
      code,
      {"extend('fog_pars_fragment', `\n", varyings, kTargetGlsl,
       selfContained(
           join({perVertex ? "" : amount, foggedFunction(subject), screenFunctions(subject)})),
       "`);\nextend('fog_fragment', `\n", fillIn(kIfOurScene, standIn), "{\n  vec3 view = ",
       // A shader may write vFogDepth by hand, and nothing else.
       needsPosition ? "vFogView.z < 0.0 ? vFogView : " : "",
       "vec3(0.0, 0.0, -vFogDepth);\n  float F = ", perVertex ? "vFogAmount" : amountCall,
       ";\n"
       "  vec3 onScreen = LAB_DRAWS_LIGHT ? toScreen(lab_clear, toneMappingExposure) : lab_clear;\n"
       "  onScreen = fogged(onScreen, F, view * mat3(viewMatrix), gl_FragCoord.xy);\n"
       "  if (LAB_DRAWS_LIGHT) onScreen = toLight(onScreen, toneMappingExposure);\n"
       "  gl_FragColor.rgb = F > 0.0 ? onScreen : lab_clear;\n"
       "}\n"
       "`, 'vec3 lab_clear = gl_FragColor.rgb;');\n\n"});
  return withPrefix(code);
}

constexpr const char* kSwitchOn =
    "// The chunks know this scene by these numbers: fog with others stays three.js's own.\n"
    "scene.fog = scene.fog?.isFogExp2\n"
    "  ? new THREE.FogExp2(0x@fog@, @density@)\n"
    "  : new THREE.Fog(0x@fog@, @near@, @far@);\n"
    "// Materials that have been drawn already must be compiled again.\n"
    "scene.traverse(({ material }) => [material].flat().forEach((m) => m?.fog && m.dispose()));\n";

std::string backdropMaterial(const ExportSubject& subject) {
  const Atmosphere& atmosphere = subject.atmosphere;
  return withPrefix(join(
      {"new THREE.ShaderMaterial({\n"
       "  vertexShader: `varying vec3 vRay;\n"
       "void main() {\n"
       "  gl_Position = vec4(uv * 2.0 - 1.0, 1.0, 1.0);\n"
       "  vRay = (inverse(projectionMatrix) * vec4(gl_Position.xy, 0.5, 1.0)).xyz * "
       "mat3(viewMatrix);\n"
       "#ifdef USE_REVERSED_DEPTH_BUFFER\n"
       "  gl_Position.z = 0.0;\n"
       "#endif\n"
       "}`,\n"
       "  fragmentShader: `varying vec3 vRay;\n",
       kTargetGlsl,
       selfContained(join({colourFunction(atmosphere.fog), backgroundFunction(atmosphere),
                           screenFunctions(subject)})),
       "void main() {\n"
       "  vec3 colour = fogBackground(vRay, cameraPosition);\n"
       "  gl_FragColor = vec4(LAB_DRAWS_LIGHT ? toLight(colour, toneMappingExposure) : colour, "
       "1.0);\n"
       "}`,\n"
       "})"}));
}

constexpr const char* kPreamble =
    " tone mapping, on the canvas or in an EffectComposer.\n"
    "{\n"
    "const advice = 'This fog is for WebGLRenderer. For WebGPURenderer, export three-tsl.';\n"
    "const chunks = THREE.ShaderChunk;\n"
    "if (!chunks) throw new Error(advice);\n"
    "const { onBeforeRender } = scene;\n"
    "let advised = false;\n"
    "scene.onBeforeRender = (renderer, ...rest) => {\n"
    "  if (renderer.isWebGPURenderer && !advised) console.error(advice);\n"
    "  advised ||= renderer.isWebGPURenderer;\n"
    "  onBeforeRender.call(scene, renderer, ...rest);\n"
    "};\n\n"
    "const extend = (name, after, before = '') => {\n"
    "  chunks[`stock_${name}`] ||= chunks[name];\n"
    "  const ifFog = (glsl) => `#ifdef USE_FOG\\n${glsl}\\n#endif\\n`;\n"
    "  chunks[name] = `${ifFog(before)}#include <stock_${name}>\\n${ifFog(after)}`;\n"
    "};\n";

}  // namespace

std::string threePatchCode(const ExportSubject& subject) {
  const Atmosphere standIn = withStandInFog(subject.atmosphere);
  return fillIn(join({"// three.js 0.187, WebGLRenderer with", hasAces(subject) ? " ACES" : "out",
                      kPreamble, chunks(subject, standIn), fillIn(kSwitchOn, standIn),
                      backgroundCode(subject, backdropMaterial(subject)), "}\n"}),
                subject.atmosphere);
}

}  // namespace foglab
