#include "export/exact/fog_functions.h"

#include <array>

#include "text/source.h"

namespace foglab {
namespace {

const char* metricCall(const DrawnFog& fog) {
  if (fog.metric == Metric::Distance) return "distanceOf(viewPosition)";
  if (fog.metric == Metric::FragCoord) return "windowDepthOf(viewPosition, @clipNear@, @clipFar@)";
  return fog.quirks.fromNearPlane ? "clipDepthOf(viewPosition, @clipNear@, @clipFar@)"
                                  : "depthOf(viewPosition)";
}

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

void appendCalled(std::string& out, std::string_view code) {  // NOLINT(misc-no-recursion)
  std::size_t start = 0;
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (isWordCharacter(code[i])) continue;
    const std::string_view name = code.substr(start, i - start);
    start = i + 1;
    if (code[i] != '(' || name.empty()) continue;
    const std::string_view function = glslFunction(name);
    if (function.empty() || contains(out, function)) continue;
    appendCalled(out, function.substr(function.find('{')));
    append(out, {function, "\n\n"});
  }
}

std::string colourAlong(const DrawnFog& fog, const char* worldRay) {
  if (fog.from == FogFrom::Sky) return "skyColour";
  return fog.glow > 0 ? join({"fogColourAlong(", worldRay, ")"}) : "vec3(@fogXyz@)";
}

const char* timesOpacity(const DrawnFog& fog) { return fog.opacity < 1 ? "@opacity@ * " : ""; }

}  // namespace

const char* glslMixOf(const DrawnFog& fog) {
  if (fog.mix == Mix::Srgb) return "mixFog";
  return fog.quirks.mixEncoding == Encoding::Gamma ? "mixFogGamma" : "mixFogLinear";
}

bool needsWorld(const DrawnFog& fog) { return uses(fog, UsesHeight) || fog.glow > 0; }

const char* amountParameters(const DrawnFog& fog) {
  return needsWorld(fog) ? "vec3 viewPosition, vec3 worldPosition, vec3 eyePosition"
                         : "vec3 viewPosition";
}

const char* amountArguments(const DrawnFog& fog) {
  return needsWorld(fog) ? "viewPosition, worldPosition, eyePosition" : "viewPosition";
}

const char* skyParameter(const DrawnFog& fog) {
  return fog.from == FogFrom::Sky ? ", vec3 skyColour" : "";
}

std::string amountFunction(const DrawnFog& fog) {
  std::string code = join({"float fogAmount(", amountParameters(fog), ") {\n"});
  for (const Input& input : kInputs) {
    if (uses(fog, input.usedBy)) code += input.declaration;
  }
  if (uses(fog, UsesMetric) || uses(fog, UsesHeight)) {
    // Unlike a pixel, a vertex can be behind the eye.
    const bool clamp = fog.stage == Stage::Vertex;
    append(code,
           {"  float d = ", clamp ? "max(" : "", metricCall(fog), clamp ? ", 0.0);\n" : ";\n"});
  }
  if (startOf(fog) > 0) {
    if (uses(fog, UsesHeight)) code += "  eyeY = heightAtStart(d, eyeY, pointY, @start@);\n";
    code += "  d = pastStart(d, @start@);\n";
  }
  append(code, {"  float F = ", curveInfo(fog.curve).glsl, ";\n"});
  if (easeOf(fog) != 1) code += "  F = easeFog(F, @ease@);\n";
  if (transmittancePowerOf(fog) != 1) {
    code += "  F = 1.0 - pow(max(1.0 - F, 0.0), @transmittancePower@);\n";
  }
  append(code, {"  return ", timesOpacity(fog), "F;\n}\n\n"});
  return code;
}

std::string colourFunction(const DrawnFog& fog) {
  if (fog.glow == 0) return {};
  return "vec3 fogColourAlong(vec3 worldRay) {\n"
         "  const vec3 fogColour = vec3(@fogXyz@);\n"
         "  const vec3 sunColour = vec3(@sunXyz@);\n"
         "  const vec3 toSun = vec3(@toSunXyz@);\n"
         "  return sunGlow(fogColour, sunColour, normalize(worldRay), toSun, @glow@);\n"
         "}\n\n";
}

std::string mixStatements(const ExportSubject& subject, const char* worldRay, const char* pixel) {
  const DrawnFog& fog = subject.atmosphere.fog;
  std::string code = join({"  vec3 fogColour = ", colourAlong(fog, worldRay), ";\n  return ",
                           glslMixOf(fog), "(colour, fogColour, F)"});
  if (subject.dither) append(code, {" + ditherOffset(", pixel, ")"});
  return code += ";\n";
}

std::string backgroundFunction(const Atmosphere& atmosphere) {
  const DrawnFog& fog = atmosphere.fog;
  std::string code = "vec3 fogBackground(vec3 worldRay, vec3 eyePosition) {\n";
  const std::string colour = colourAlong(fog, "worldRay");
  if (atmosphere.backgroundIsFog) {
    append(code, {"  return ", colour});
  } else if (uses(fog, UsesHeight)) {
    append(code,
           {"  float climb = normalize(worldRay).y;\n  float y = eyePosition.y",
            fog.start > 0 ? " + climb * @start@" : "",
            ";\n  float opticalDepth = skyOpticalDepth(y, climb, @density@, @falloff@, @base@);\n",
            "  float F = ", timesOpacity(fog), "(1.0 - exp(-opticalDepth));\n  vec3 fogColour = ",
            colour, ";\n  return ", glslMixOf(fog), "(vec3(@backgroundXyz@), fogColour, F)"});
  } else {
    code += "  return vec3(@backgroundXyz@)";
  }
  return code += ";\n}\n\n";
}

std::string selfContained(std::string_view code) {
  std::string out;
  appendCalled(out, code);
  return out += code;
}

}  // namespace foglab
