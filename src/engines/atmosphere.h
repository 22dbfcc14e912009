#pragma once

#include <glm/vec3.hpp>
#include <optional>

#include "engines/drawn_fog.h"

namespace foglab {

// Everything that decides a pixel's fog, with the engine and the light already applied.
// Colours are stored sRGB values from 0 to 1, and directions are in world space.
struct Atmosphere {
  DrawnFog fog;
  Clip clip;
  glm::vec3 colour{0};      // the fog's: `fog.colour` under the scene's light, or the horizon's
  glm::vec3 background{0};  // on the screen
  std::optional<glm::vec3> givenBackground;  // before tone mapping, if that is known
  bool backgroundIsFog = true;               // and so shares its glow
  glm::vec3 toSun{0, 1, 0};
  glm::vec3 sunColour{1};
  glm::vec3 zenith{0};  // for FogFrom::Sky, where the sky runs from `colour` up to this
  float sunHalo = 0;    // and has this much of a halo round the sun, 0 to 1
  bool fogsSky = true;  // no engine's own fog does

  bool operator==(const Atmosphere&) const = default;
};

// The fog's colour seen along a unit ray, with the sun's glow, or the sky's.
glm::vec3 fogColourAlong(const Atmosphere& atmosphere, glm::vec3 ray);

// Sets the background to what the engine makes of this clear colour.
void giveBackground(Atmosphere& atmosphere, glm::vec3 given);

// The clear colour that gives this background, or the fog's colour where that is the background.
glm::vec3 clearColourOf(const Atmosphere& atmosphere);

// The background under an amount of fog, as in shaders/backdrop.frag.glsl.
glm::vec3 backgroundOnScreen(const Atmosphere& atmosphere, glm::vec3 fogColour, float amount);

}  // namespace foglab
