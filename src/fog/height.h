#pragma once

#include "fog/curves.h"

namespace foglab {

// Height fog: the density at a height, and its integral along a path or from `start` out to
// the sky.
float densityAt(const Fog& fog, float y);
float heightOpticalDepth(const Fog& fog, const Path& path);
float skyOpticalDepth(const Fog& fog, float eyeY, float directionY);

// Henyey-Greenstein: the share of light scattered per steradian at an angle to its way.
float phase(float cosAngle, float anisotropy);

// Volumetric fog, as in shaders/volume.glsl: how brightly it is lit at an angle to the sun, 1 being
// even and unshaded, and its colour under that much light.
float exposureOf(const Fog& fog, float cosAngle, float sunShare);
glm::vec3 expose(glm::vec3 colour, float exposure);

}  // namespace foglab
