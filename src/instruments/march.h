#pragma once

// Volumetric fog as the instruments see it: the march of shaders/march.frag.glsl, in fine steps
// and with shadow rays in place of a shadow map.

#include <span>
#include "frame/frame.h"

namespace foglab {

// A point's place in the patch texture is position * scale + drift.
struct Patches {
  glm::vec3 scale;
  glm::vec3 drift;
};

Patches patchesOf(const Settings& settings);

// How far a ray is marched, from the fog's start. Fog beyond that is even and fully lit.
float marchLength(const Settings& settings);

// The density at a point, with the patches of any noise.
float patchyDensityAt(const Frame& frame, const Fog& fog, glm::vec3 point);

// The optical depth from `from` to `to` units along a ray, of which what lies before the start is
// clear.
float opticalDepthAlong(const Frame& frame, const Fog& fog, const Ray& ray, float from, float to);

struct Scattering {
  float amount = 0;    // F
  float sunShare = 1;  // of the fog that shows, how much the sun reaches
};

Scattering marchRay(const Frame& frame, const Fog& fog, const Ray& ray, float distance);

// The fog's colour along a ray, under the phase function and that much sun.
glm::vec3 scatteredColour(const Atmosphere& atmosphere, glm::vec3 ray, float sunShare);

// For each of the rising `distances` along `ray`, sets `shaded` if something there hides the sun.
void markShade(const Frame& frame, const Ray& ray, std::span<const float> distances,
               std::span<bool> shaded);

}  // namespace foglab
