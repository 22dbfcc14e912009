#pragma once

// Tone mapping ties the channels together and clips them, so the worst surface can be any colour,
// and often lies on a narrow ridge. No fixed set of surfaces finds it.

#include <span>

#include "fit/envelope.h"

namespace foglab {

// The fog's colour in both pictures, along one ray.
struct FogColours {
  glm::vec3 wanted;
  glm::vec3 drawn;
};

// The largest difference, in 8-bit levels, that a seeded random climb finds over all surface
// colours and lengths. `suspect` is a length not to miss.
float searchSurfaces(const ExportSubject& subject, const DrawnFog& drawn,
                     std::span<const FogColours> colours, float suspect);

}  // namespace foglab
