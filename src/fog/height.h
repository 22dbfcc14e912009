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

}  // namespace foglab
