#include "fog/curves.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "fog/height.h"

namespace foglab {
namespace {

float linearFog(const Fog& fog, const Path& path) {
  if (fog.far <= fog.near) return path.d >= fog.near ? 1 : 0;
  return std::clamp((path.d - fog.near) / (fog.far - fog.near), 0.0F, 1.0F);
}

float smoothFog(const Fog& fog, const Path& path) {
  const double t = linearFog(fog, path);
  return static_cast<float>(t * t * (3 - 2 * t));
}

float expFog(const Fog& fog, const Path& path) { return 1 - std::exp(-fog.density * path.d); }

float exp2Fog(const Fog& fog, const Path& path) {
  const float x = fog.density * path.d;
  return 1 - std::exp(-x * x);
}

float powerFog(const Fog& fog, const Path& path) {
  return 1 - std::exp(-std::pow(fog.density * path.d, fog.exponent));
}

float heightFog(const Fog& fog, const Path& path) {
  return 1 - std::exp(-heightOpticalDepth(fog, path));
}

float constantFog(const Fog& fog, const Path& /*path*/) { return fog.amount; }

float noFog(const Fog& /*fog*/, const Path& /*path*/) { return 0; }

constexpr const char* kHeightGlsl = "heightFog(d, eyeY, pointY, fogDensity, fogFalloff, fogBase)";

constexpr auto kCurves = std::to_array<CurveInfo>({
    {Curve::Smoothstep,
     {"smoothstep", "Smooth", "Smoothstep: eases in at near and is opaque at far."},
     UsesRange | UsesMetric,
     smoothFog,
     "smoothFog(d, fogNear, fogFar)"},
    {Curve::Exp2,
     {"exp2", "Exp²", "Exponential squared: clear close by, then thickens fast, set by density."},
     UsesDensity | UsesMetric,
     exp2Fog,
     "exp2Fog(d, fogDensity)"},
    {Curve::Linear,
     {"linear", "Linear", "A straight ramp from clear at near to opaque at far."},
     UsesRange | UsesMetric,
     linearFog,
     "linearFog(d, fogNear, fogFar)"},
    {Curve::Exp,
     {"exp", "Exp", "Exponential: each unit hides the same share, as even haze really does."},
     UsesDensity | UsesMetric,
     expFog,
     "expFog(d, fogDensity)"},
    {Curve::Power,
     {"power", "Power", "Exponential with an exponent of your own: 1 is Exp and 2 is Exp²."},
     UsesDensity | UsesExponent | UsesMetric,
     powerFog,
     "powerFog(d, fogDensity, fogExponent)"},
    {Curve::Height,
     {"height", "Height", "A layer of mist that thins with height, summed along each ray."},
     UsesDensity | UsesHeight,
     heightFog,
     kHeightGlsl},
    {Curve::Volumetric,
     {"volumetric", "Volume", "Volumetric: marches through the layer, with noise and shadows."},
     UsesDensity | UsesHeight | UsesMarch,
     heightFog,
     kHeightGlsl},
    {Curve::Constant,
     {"constant", "Constant", "The same amount of fog everywhere."},
     UsesAmount,
     constantFog,
     "fogConstant"},
    {Curve::Off, {"off", "Off", "No fog."}, 0, noFog, "0.0"},
});
static_assert(followsEnum(kCurves));

// The part of a path that lies past `start`.
Path pathPast(const Path& path, float start) {
  if (start <= 0) return path;
  if (path.d <= start) return {0, path.pointY, path.pointY};
  return {path.d - start, glm::mix(path.eyeY, path.pointY, start / path.d), path.pointY};
}

}  // namespace

float cornerStretch(glm::vec2 tanHalfFov) { return glm::length(glm::vec3(tanHalfFov, 1)); }

std::span<const CurveInfo> curves() { return kCurves; }

const CurveInfo& curveInfo(Curve curve) { return kCurves[static_cast<std::size_t>(curve)]; }

bool uses(const Fog& fog, CurveInput input) { return (curveInfo(fog.curve).inputs & input) != 0; }

float startOf(const Fog& fog) { return uses(fog, UsesDensity) ? fog.start : 0; }

float easeOf(const Fog& fog) { return uses(fog, UsesRange) ? fog.ease : 1; }

bool isShaped(const Fog& fog) { return startOf(fog) > 0 || easeOf(fog) != 1 || fog.opacity < 1; }

float curveAmount(const Fog& fog, const Path& path) {
  const float amount = curveInfo(fog.curve).amount(fog, pathPast(path, startOf(fog)));
  return easeOf(fog) == 1 ? amount : std::pow(amount, fog.ease);
}

}  // namespace foglab
