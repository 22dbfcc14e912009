#pragma once

// Tone mapping ties the channels together and clips them, so the worst surface can be any colour,
// and often lies on a narrow ridge. No fixed set of surfaces finds it.

#include <span>

#include "engines/envelope.h"

namespace foglab {

// F in both pictures at one length.
struct Amounts {
  Interval wanted;
  Interval drawn;
};

// The fog's colour in both pictures, along one ray.
struct FogColours {
  glm::vec3 wanted;
  glm::vec3 drawn;
};

// The largest difference, in 8-bit levels, that a seeded random climb finds over all surface
// colours. `amounts` are in order of length.
float searchSurfaces(const Fog& wanted, const Fog& drawn, std::span<const Amounts> amounts,
                     std::span<const FogColours> colours);

}  // namespace foglab
