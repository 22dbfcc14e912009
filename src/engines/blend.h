#pragma once

// mixFog for one colour channel and a ladder of surface values at once, which is what both the
// fit and the bound spend their time on.

#include <array>
#include <cstddef>

#include "fog/fog.h"

namespace foglab {

// From black to white, closer together in the dark, where the mixes differ most.
constexpr std::size_t kSurfaceCount = 21;

using Ladder = std::array<float, kSurfaceCount>;

// Every value is in the space where the mix is a straight line.
struct Blend {
  const float* encoding = nullptr;  // the way back to stored values, if they differ
  float fog = 0;
  Ladder surfaces{};
};

float toMixSpace(Mix mix, float stored);
Blend makeBlend(Mix mix, float fogColour);

// The stored value of each surface under this much fog.
Ladder shadesOf(const Blend& blend, float amount);

}  // namespace foglab
