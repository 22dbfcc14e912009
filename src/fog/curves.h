#pragma once

#include <glm/vec2.hpp>
#include <span>

#include "fog/fog.h"
#include "text/choice.h"

namespace foglab {

// The way from the eye to a point: its length by the fog's metric, and the heights of its ends.
struct Path {
  float d = 0;
  float eyeY = 0;
  float pointY = 0;
};

// Distance over depth in the corners of a picture.
float cornerStretch(glm::vec2 tanHalfFov);

// The inputs that a curve reads, as bits. They decide which controls show.
enum CurveInput : unsigned {
  UsesAmount = 1U,
  UsesRange = 2U,    // near, far and ease
  UsesDensity = 4U,  // and start
  UsesExponent = 8U,
  UsesMetric = 16U,
  UsesHeight = 32U,
  UsesMarch = 64U,
  UsesAny = 127U,  // every curve but Off
};

struct CurveInfo {
  Curve id;
  Choice choice;
  unsigned inputs;
  float (*amount)(const Fog&, const Path&);  // before start, ease and opacity
  const char* glsl;                          // the same for shaders
};

std::span<const CurveInfo> curves();
const CurveInfo& curveInfo(Curve curve);
bool uses(const Fog& fog, CurveInput input);

// `start` and `ease` as the curve reads them: 0 and 1 where it does not.
float startOf(const Fog& fog);
float easeOf(const Fog& fog);

// Volumetric fog without its march; any other as it is.
Fog evenLayerOf(Fog fog);

// Whether start, ease or opacity changes this fog.
bool isShaped(const Fog& fog);

// F before the opacity: 0 for clear, 1 for hidden. For volumetric fog, that of its mean density.
float curveAmount(const Fog& fog, const Path& path);

// Height fog: the density at a height, and its integral along a path or from `start` out to the
// sky.
float densityAt(const Fog& fog, float y);
float heightOpticalDepth(const Fog& fog, const Path& path);
float skyOpticalDepth(const Fog& fog, float eyeY, float directionY);

// Functions of shaders/fog.glsl, which explains them.
namespace glsl {
float phase(float cosAngle, float g);
float exposureOf(float cosAngle, float g, float sunShare);
glm::vec3 expose(glm::vec3 colour, float exposure);
}  // namespace glsl

}  // namespace foglab
