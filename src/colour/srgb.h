#pragma once

#include <cstdint>
#include <glm/vec3.hpp>

namespace foglab {

// An 8-bit sRGB colour, 0xRRGGBB.
struct Colour {
  std::uint32_t hex = 0;
  bool operator==(const Colour&) const = default;
};

// Stored (not linear) values from 0 to 1.
glm::vec3 toRgb(Colour colour);
Colour toColour(glm::vec3 rgb);

float srgbToLinear(float stored);
float linearToSrgb(float light);

}  // namespace foglab
