#include "engines/shader.h"

#include <array>
#include <cctype>

#include "engines/code.h"
#include "engines/envelope.h"
#include "engines/shader_source.h"
#include "fog/curves.h"

namespace foglab {
namespace {

// In the order of Metric and of Mix.
constexpr std::array kMetricCalls{
    "depthOf(viewPosition)",
    "distanceOf(viewPosition)",
    "windowDepthOf(viewPosition, @clipNear@, @clipFar@)",
    "clipDepthOf(viewPosition, @clipNear@, @clipFar@)",
};

// The names in CurveInfo::glsl.
struct Input {
  CurveInput usedBy;
  const char* declaration;
};
constexpr auto kInputs = std::to_array<Input>({
    {UsesAmount, "  const float fogConstant = @amount@;\n"},
    {UsesRange, "  const float fogNear = @near@;\n  const float fogFar = @far@;\n"},
    {UsesDensity, "  const float fogDensity = @density@;\n"},
    {UsesExponent, "  const float fogExponent = @exponent@;\n"},
    {UsesHeight,
     "  const float fogFalloff = @falloff@;\n  const float fogBase = @base@;\n"
     "  float eyeY = eyePosition.y;\n  float pointY = worldPosition.y;\n"},
});

// Appends the definitions of the lab's functions that `code` calls, each after those it needs.
void appendCalled(std::string& out, std::string_view code) {  // NOLINT(misc-no-recursion)
  std::size_t start = 0;
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (std::isalnum(static_cast<unsigned char>(code[i])) != 0) continue;
    const std::string_view name = code.substr(start, i - start);
    start = i + 1;
    if (code[i] != '(' || name.empty()) continue;
    const std::string_view function = glslFunction(name);
    if (function.empty() || out.find(function) != std::string::npos) continue;
    appendCalled(out, function.substr(function.find('{')));
    out.append(function).append("\n\n");
  }
}

std::string selfContained(std::string_view code) {
  std::string out;
  appendCalled(out, code);
  return out += code;
}

// Appends the pieces in turn: far less code than a chain of +.
void append(std::string& out, std::initializer_list<const char*> pieces) {
  for (const char* piece : pieces) out += piece;
}

bool needsWorld(const Fog& fog) { return uses(fog, UsesHeight) || fog.glow > 0; }

const char* parameters(const Fog& fog) {
  return needsWorld(fog) ? "vec3 viewPosition, vec3 worldPosition, vec3 eyePosition"
                         : "vec3 viewPosition";
}

std::string amountFunction(const Fog& fog) {
  std::string code;
  append(code, {"float fogAmount(", parameters(fog), ") {\n"});
  for (const Input& input : kInputs) {
    if (uses(fog, input.usedBy)) code += input.declaration;
  }
  if (uses(fog, UsesMetric) || uses(fog, UsesHeight)) {
    // Unlike a pixel, a vertex can be behind the eye.
    const bool clamp = fog.stage == Stage::Vertex;
    append(code, {"  float d = ", clamp ? "max(" : "",
                  kMetricCalls[static_cast<std::size_t>(fog.metric)], clamp ? ", 0.0);\n" : ";\n"});
  }
  const char* curve = curveInfo(fog.curve).glsl;
  if (fog.transmittancePower == 1) {
    append(code, {"  return ", curve, ";\n}\n"});
  } else {
    append(code, {"  return 1.0 - pow(max(1.0 - ", curve, ", 0.0), @transmittancePower@);\n}\n"});
  }
  return code;
}

constexpr const char* kGlowFunction =
    "vec3 fogColourAlong(vec3 worldRay) {\n"
    "  const vec3 fogColour = @fogVec@;\n"
    "  const vec3 sunColour = @sunVec@;\n"
    "  const vec3 toSun = @toSun@;\n"
    "  return sunGlow(fogColour, sunColour, normalize(worldRay), toSun, @glow@);\n"
    "}\n";

// With `perVertex`, F comes from the vertex shader and fogAmount() is left out.
std::string applyFunction(const ExportSubject& subject, bool perVertex) {
  const Fog& fog = subject.atmosphere.fog;
  std::string code;
  if (!perVertex) code = amountFunction(fog) += '\n';
  if (fog.glow > 0) append(code, {kGlowFunction, "\n"});
  append(code, {"vec3 applyFog(vec3 colour, ", parameters(fog), ") {\n  float F = "});
  if (perVertex) {
    code += "vFogAmount";
  } else {
    append(code,
           {"fogAmount(viewPosition", needsWorld(fog) ? ", worldPosition, eyePosition)" : ")"});
  }
  append(code, {";\n  vec3 fogColour = ",
                fog.glow > 0 ? "fogColourAlong(worldPosition - eyePosition)" : "@fogVec@",
                ";\n  return ", glslNameOf(fog.mix), "(colour, fogColour, F)",
                subject.dither ? " + ditherOffset(gl_FragCoord.xy)" : "", ";\n}\n"});
  return code;
}

void appendChunk(std::string& out, const char* name, std::initializer_list<const char*> pieces) {
  append(out, {"THREE.ShaderChunk.fog_", name, " = `\n#ifdef USE_FOG\n"});
  append(out, pieces);
  out += "#endif`;\n";
}

// Defines fogBackground(), for a background that varies; it calls fogColourAlong() for any glow.
std::string backgroundFunction(const Atmosphere& atmosphere) {
  const Fog& fog = atmosphere.fog;
  std::string code = "vec3 fogBackground(vec3 worldRay, vec3 eyePosition) {\n";
  const char* colour = fog.glow > 0 ? "fogColourAlong(worldRay)" : "@fogVec@";
  if (atmosphere.backgroundIsFog) {
    append(code, {"  return ", colour, ";\n}\n"});
  } else {
    code +=
        "  float opticalDepth = skyOpticalDepth(eyePosition.y, normalize(worldRay).y,\n"
        "                                       @density@, @falloff@, @base@);\n";
    append(code, {"  vec3 fogColour = ", colour, ";\n  return ", glslNameOf(fog.mix),
                  "(@backgroundVec@, fogColour, 1.0 - exp(-opticalDepth));\n}\n"});
  }
  return code;
}

void appendBackdrop(std::string& out, const Atmosphere& atmosphere) {
  std::string functions = atmosphere.fog.glow > 0 ? kGlowFunction : "";
  functions += backgroundFunction(atmosphere);
  append(out, {"// This background is no plain colour, so a quad behind everything draws it.\n"
               "const fogBackdrop = new THREE.Mesh(new THREE.PlaneGeometry(2, 2), "
               "new THREE.ShaderMaterial({\n"
               "  depthWrite: false,\n"
               "  vertexShader: `varying vec3 vRay;\n"
               "void main() {\n"
               "  gl_Position = vec4(position.xy, 1.0, 1.0);\n"
               "  vec3 viewRay = vec3(position.xy / vec2(projectionMatrix[0].x, "
               "projectionMatrix[1].y), -1.0);\n"
               "  vRay = viewRay * mat3(viewMatrix);\n"
               "}`,\n"
               "  fragmentShader: `varying vec3 vRay;\n",
               selfContained(functions).c_str(),
               "void main() { gl_FragColor = vec4(fogBackground(vRay, cameraPosition), 1.0); }`,\n"
               "}));\n"
               "fogBackdrop.frustumCulled = false;\n"
               "scene.add(fogBackdrop);\n"});
}

}  // namespace

std::string glslCode(const ExportSubject& subject) {
  std::string functions = applyFunction(subject, false);
  std::string code = "// Fog from Fog Lab. It needs highp floats.\n";
  if (backgroundVaries(subject)) {
    code += "// Fill the background with fogBackground().\n\n";
    append(functions, {"\n", backgroundFunction(subject.atmosphere).c_str()});
  } else {
    code += "// Clear the background to #@background@.\n\n";
  }
  return fillIn(code += selfContained(functions), subject.atmosphere);
}

std::string threePatchCode(const ExportSubject& subject) {
  const Fog& fog = subject.atmosphere.fog;
  const bool perVertex = fog.stage == Stage::Vertex;
  const char* varyings = perVertex ? "varying vec3 vFogView;\nvarying float vFogAmount;\n"
                                   : "varying vec3 vFogView;\n";
  const char* arguments =
      needsWorld(fog) ? "vFogView, cameraPosition + vFogView * mat3(viewMatrix), cameraPosition);\n"
                      : "vFogView);\n";
  std::string code;
  appendChunk(code, "pars_vertex",
              {varyings, perVertex ? selfContained(amountFunction(fog)).c_str() : ""});
  // mvPosition already has the instance's matrix in it.
  appendChunk(code, "vertex",
              {"vFogView = mvPosition.xyz;\n", perVertex ? "vFogAmount = fogAmount(" : "",
               perVertex ? arguments : ""});
  appendChunk(code, "pars_fragment",
              {varyings, "\n", selfContained(applyFunction(subject, perVertex)).c_str()});
  appendChunk(code, "fragment", {"gl_FragColor.rgb = applyFog(gl_FragColor.rgb, ", arguments});
  code +=
      "// Any fog switches the chunks on; the values are baked into them.\n"
      "scene.fog = new THREE.Fog(0x@fog@);\n"
      "scene.background = new THREE.Color(0x@background@);\n";
  if (backgroundVaries(subject)) appendBackdrop(code, subject.atmosphere);
  return fillIn(code, subject.atmosphere);
}

}  // namespace foglab
