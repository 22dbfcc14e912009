#pragma once

#include <glm/vec2.hpp>

#include "engines/atmosphere.h"
#include "engines/project.h"

namespace foglab {

// The picture that an export should reproduce: its fog, and the view of it.
struct ExportSubject {
  Atmosphere atmosphere;
  Project project;  // that the code is for
  glm::vec2 tanHalfFov{1};
  float eyeY = 0;     // world heights
  float lowestY = 0;  // of the scene, to which a layer of mist is fitted
  float highestY = 0;
  float pitch = 0;  // radians; looking up is positive
  bool dither = false;
  bool hasSky = false;
  bool skyIsFogged = false;
  bool skyIsFull = false;  // overhead too
  bool hasGlows = false;   // additive sprites
  bool fadesGlows = false;
  float longestEdge = 0;  // of the scene's triangles, for fog that is worked out per vertex
  LeftOut leftOut{};

  bool operator==(const ExportSubject&) const = default;
};

}  // namespace foglab
