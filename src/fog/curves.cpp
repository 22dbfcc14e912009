#include "fog/curves.h"

#include <algorithm>
#include <array>
#include <cmath>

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
    {{"smoothstep", "Smooth", "Smoothstep: eases in at near and is opaque at far."},
     UsesRange | UsesMetric,
     smoothFog,
     "smoothFog(d, fogNear, fogFar)"},
    {{"exp2", "Exp²", "Exponential squared: clear close by, then thickens fast, set by density."},
     UsesDensity | UsesMetric,
     exp2Fog,
     "exp2Fog(d, fogDensity)"},
    {{"linear", "Linear", "A straight ramp from clear at near to opaque at far."},
     UsesRange | UsesMetric,
     linearFog,
     "linearFog(d, fogNear, fogFar)"},
    {{"exp", "Exp", "Exponential: each unit hides the same share, as even haze really does."},
     UsesDensity | UsesMetric,
     expFog,
     "expFog(d, fogDensity)"},
    {{"power", "Power", "Exponential with an exponent of your own: 1 is Exp and 2 is Exp²."},
     UsesDensity | UsesExponent | UsesMetric,
     powerFog,
     "powerFog(d, fogDensity, fogExponent)"},
    {{"height", "Height", "A layer of mist that thins with height, summed along each ray."},
     UsesDensity | UsesHeight,
     heightFog,
     kHeightGlsl},
    {{"volumetric", "Volume", "Volumetric: marches through the layer, with noise and shadows."},
     UsesDensity | UsesHeight | UsesMarch,
     heightFog,
     kHeightGlsl},
    {{"constant", "Constant", "The same amount of fog everywhere."},
     UsesAmount,
     constantFog,
     "fogConstant"},
    {{"off", "Off", "No fog."}, 0, noFog, "0.0"},
});

}  // namespace

std::span<const CurveInfo> curves() { return kCurves; }

const CurveInfo& curveInfo(Curve curve) { return kCurves[static_cast<std::size_t>(curve)]; }

bool uses(const Fog& fog, CurveInput input) { return (curveInfo(fog.curve).inputs & input) != 0; }

float fogAmount(const Fog& fog, const Path& path) {
  const float amount = curveInfo(fog.curve).amount(fog, path);
  return fog.transmittancePower == 1 ? amount : 1 - std::pow(1 - amount, fog.transmittancePower);
}

float distanceOfAmount(const Fog& fog, float amount, float limit) {
  float clear = 0;
  float fogged = limit;
  for (int step = 0; step < 40; ++step) {
    const float middle = (clear + fogged) / 2;
    (fogAmount(fog, {middle, fog.base, fog.base}) >= amount ? fogged : clear) = middle;
  }
  return fogged;
}

float visibilityFactor(const Fog& fog) {
  Fog unit = fog;
  if (!uses(fog, UsesDensity)) unit.curve = Curve::Exp;
  unit.density = 1;
  return distanceOfAmount(unit, 0.95F, 1e5F);
}

}  // namespace foglab
