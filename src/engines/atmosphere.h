#pragma once

#include <glm/vec3.hpp>

#include "fog/fog.h"

namespace foglab {

// Everything that decides a pixel's fog, with the engine and the light already applied.
// Colours are stored sRGB values from 0 to 1, and directions are in world space.
struct Atmosphere {
  Fog fog;
  Clip clip;
  glm::vec3 colour{0};  // the fog's: `fog.colour` under the scene's light, or the horizon's
  glm::vec3 background{0};
  bool backgroundIsFog = true;  // and so shares its glow
  glm::vec3 toSun{0, 1, 0};
  glm::vec3 sunColour{1};
  glm::vec3 zenith{0};  // for FogFrom::Sky, where the sky runs from `colour` up to this
  float sunHalo = 0;    // and has this much of a halo round the sun, 0 to 1
  bool fogsSky = true;  // no export does

  bool operator==(const Atmosphere&) const = default;
};

// The fog's colour seen along a unit ray, with the sun's glow, or the sky's.
glm::vec3 fogColourAlong(const Atmosphere& atmosphere, glm::vec3 ray);

// Volumetric fog, as in shaders/volume.glsl: how brightly it is lit at an angle to the sun, 1 being
// even and unshaded, and its colour under that much light.
float exposureOf(const Fog& fog, float cosAngle, float sunShare);
glm::vec3 expose(glm::vec3 colour, float exposure);

float mixFog(Mix mix, float surface, float fogColour, float amount);
glm::vec3 mixFog(Mix mix, glm::vec3 surface, glm::vec3 fogColour, float amount);

// On the screen: a surface under this fog's mix and tone mapping, and the fog's colour alone.
glm::vec3 shownSurface(const Fog& fog, glm::vec3 surface, glm::vec3 fogColour, float amount);
glm::vec3 shownColour(const Fog& fog, glm::vec3 fogColour);

}  // namespace foglab
