#pragma once

// What a buffer of light does to colours that ACES is to show. It reaches every one, but the pale
// and the vivid only from light that is partly negative, and the vivid only coarsely.

#include "engines/atmosphere.h"

namespace foglab {

// In 8-bit levels, sampled over the fog's colours and their mixes with black and white.
struct AcesBufferLoss {
  float rounded = 0;  // in half floats
  float clamped = 0;  // if negative light were dropped
};

AcesBufferLoss acesBufferLoss(const Atmosphere& atmosphere);

}  // namespace foglab
