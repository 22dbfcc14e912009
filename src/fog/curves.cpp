#include "fog/curves.h"

#include <array>
#include <cmath>

#include "colour/glsl.h"

namespace foglab {
namespace glsl {
#include "shaders/fog.glsl"
}
namespace {

float layerAmount(const Fog& fog, const Path& path) {
  return glsl::heightFog(path.d, path.eyeY, path.pointY, fog.density, fog.falloff, fog.base);
}

constexpr const char* kHeightGlsl = "heightFog(d, eyeY, pointY, fogDensity, fogFalloff, fogBase)";

constexpr auto kCurves = std::to_array<CurveInfo>({
    {Curve::Smoothstep,
     {"smoothstep", "Smooth", "Smoothstep: eases in at near and is opaque at far."},
     UsesRange | UsesMetric,
     [](const Fog& fog, const Path& path) { return glsl::smoothFog(path.d, fog.near, fog.far); },
     "smoothFog(d, fogNear, fogFar)"},
    {Curve::Exp2,
     {"exp2", "Exp²", "Exponential squared: clear close by, then thickens fast, set by density."},
     UsesDensity | UsesMetric,
     [](const Fog& fog, const Path& path) { return glsl::exp2Fog(path.d, fog.density); },
     "exp2Fog(d, fogDensity)"},
    {Curve::Linear,
     {"linear", "Linear", "A straight ramp from clear at near to opaque at far."},
     UsesRange | UsesMetric,
     [](const Fog& fog, const Path& path) { return glsl::linearFog(path.d, fog.near, fog.far); },
     "linearFog(d, fogNear, fogFar)"},
    {Curve::Exp,
     {"exp", "Exp", "Exponential: each unit hides the same share, as even haze really does."},
     UsesDensity | UsesMetric,
     [](const Fog& fog, const Path& path) { return glsl::expFog(path.d, fog.density); },
     "expFog(d, fogDensity)"},
    {Curve::Power,
     {"power", "Power", "Exponential with an exponent of your own: 1 is Exp and 2 is Exp²."},
     UsesDensity | UsesExponent | UsesMetric,
     [](const Fog& fog, const Path& path) {
       return glsl::powerFog(path.d, fog.density, fog.exponent);
     },
     "powerFog(d, fogDensity, fogExponent)"},
    {Curve::Height,
     {"height", "Height", "A layer of mist that thins with height, summed along each ray."},
     UsesDensity | UsesHeight,
     layerAmount,
     kHeightGlsl},
    {Curve::Volumetric,
     {"volumetric", "Volume", "Volumetric: marches through the layer, with noise and shadows."},
     UsesDensity | UsesHeight | UsesMarch,
     layerAmount,
     kHeightGlsl},
    {Curve::Constant,
     {"constant", "Constant", "The same amount of fog everywhere."},
     UsesAmount,
     [](const Fog& fog, const Path&) { return fog.amount; },
     "fogConstant"},
    {Curve::Off, {"off", "Off", "No fog."}, 0, [](const Fog&, const Path&) { return 0.0F; }, "0.0"},
});
static_assert(followsEnum(kCurves));

}  // namespace

float cornerStretch(glm::vec2 tanHalfFov) { return glm::length(glm::vec3(tanHalfFov, 1)); }

std::span<const CurveInfo> curves() { return kCurves; }

const CurveInfo& curveInfo(Curve curve) { return kCurves[static_cast<std::size_t>(curve)]; }

bool uses(const Fog& fog, CurveInput input) { return (curveInfo(fog.curve).inputs & input) != 0; }

float startOf(const Fog& fog) { return uses(fog, UsesDensity) ? fog.start : 0; }

float easeOf(const Fog& fog) { return uses(fog, UsesRange) ? fog.ease : 1; }

Fog evenLayerOf(Fog fog) {
  if (uses(fog, UsesMarch)) fog.curve = Curve::Height;
  return fog;
}

bool isShaped(const Fog& fog) { return startOf(fog) > 0 || easeOf(fog) != 1 || fog.opacity < 1; }

float curveAmount(const Fog& fog, const Path& path) {
  const float start = startOf(fog);
  const float startY = glsl::heightAtStart(path.d, path.eyeY, path.pointY, start);
  const float amount =
      curveInfo(fog.curve).amount(fog, {glsl::pastStart(path.d, start), startY, path.pointY});
  return easeOf(fog) == 1 ? amount : glsl::easeFog(amount, fog.ease);
}

float densityAt(const Fog& fog, float y) {
  return glsl::densityAt(y, fog.density, fog.falloff, fog.base);
}

float heightOpticalDepth(const Fog& fog, const Path& path) {
  return glsl::heightOpticalDepth(path.d, path.eyeY, path.pointY, fog.density, fog.falloff,
                                  fog.base);
}

float skyOpticalDepth(const Fog& fog, float eyeY, float directionY) {
  return glsl::skyOpticalDepth(eyeY + directionY * fog.start, directionY, fog.density, fog.falloff,
                               fog.base);
}

}  // namespace foglab
