#pragma once

// surfaceOnScreen() for a set of surface colours at once, which is what both the fit and the bound
// spend their time on.

#include <array>
#include <cstddef>

#include "engines/atmosphere.h"

namespace foglab {

// Without tone mapping each channel goes its own way, so these are greys, closer together in the
// dark, where the mixes differ most. With it they are a 3 x 3 x 3 grid of colours.
constexpr std::size_t kSurfaceCount = 27;

// Red, green and blue of each surface in turn.
using Shades = std::array<float, 3 * kSurfaceCount>;

// Every value is in the space where the mix is a straight line.
struct Blend {
  Mix mix;
  Encoding encoding;
  Tone tone;
  glm::vec3 fog;
  Shades surfaces;
};

// One surface, as the fog of each picture meets it.
struct SurfacePair {
  glm::vec3 wanted;
  glm::vec3 drawn;
};

// `colour` is before any tone mapping. A picture that has none is taken to show the surface as the
// other does.
SurfacePair matchingSurfaces(const DrawnFog& wanted, const DrawnFog& drawn, glm::vec3 colour);

// Two pictures of the same surfaces.
struct Blends {
  Blend wanted;
  Blend drawn;
};

Blends makeBlends(const DrawnFog& wanted, glm::vec3 wantedColour, const DrawnFog& drawn,
                  glm::vec3 drawnColour);

// What the screen shows under this much fog.
Shades shadesOf(const Blend& blend, float amount);

}  // namespace foglab
