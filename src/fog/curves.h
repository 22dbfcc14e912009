#pragma once

#include <span>

#include "text/choice.h"
#include "fog/fog.h"

namespace foglab {

// The way from the eye to a point: its length by the fog's metric, and the heights of its ends.
struct Path {
  float d = 0;
  float eyeY = 0;
  float pointY = 0;
};

// The inputs that a curve reads, as bits. They decide which controls show.
enum CurveInput : unsigned {
  UsesAmount = 1U,
  UsesRange = 2U,
  UsesDensity = 4U,
  UsesExponent = 8U,
  UsesMetric = 16U,
  UsesHeight = 32U,
  UsesMarch = 64U,
};

struct CurveInfo {
  Choice choice;
  unsigned inputs;
  float (*amount)(const Fog&, const Path&);
  const char* glsl;  // the same F as an expression that calls into shaders/fog.glsl
};

std::span<const CurveInfo> curves();
const CurveInfo& curveInfo(Curve curve);
bool uses(const Fog& fog, CurveInput input);

// F: 0 for clear, 1 for hidden. For volumetric fog, that of its mean density.
float fogAmount(const Fog& fog, const Path& path);

// The least d at which a level path has at least this much fog; `limit` if it never does.
float distanceOfAmount(const Fog& fog, float amount, float limit);

// density x visibility, where visibility is the d that leaves 5% of a surface's contrast.
float visibilityFactor(const Fog& fog);

}  // namespace foglab
