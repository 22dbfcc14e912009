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
inline glm::vec3 toEightBits(glm::vec3 rgb) { return toRgb(toColour(rgb)); }

float srgbToLinear(float stored);
float linearToSrgb(float light);

// How light is stored: by sRGB's curve, or to the power 1 / 2.2.
enum class Encoding : std::uint8_t { Srgb, Gamma };

// Values above 1 are kept. Negative light is stored as none.
glm::vec3 toLight(glm::vec3 stored, Encoding encoding = Encoding::Srgb);
glm::vec3 toStored(glm::vec3 light, Encoding encoding = Encoding::Srgb);

}  // namespace foglab
