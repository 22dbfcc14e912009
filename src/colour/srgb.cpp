#include "colour/srgb.h"

#include <algorithm>
#include <cmath>

namespace foglab {

glm::vec3 toRgb(Colour colour) {
  return glm::vec3(colour.hex >> 16U, (colour.hex >> 8U) & 255U, colour.hex & 255U) / 255.0F;
}

Colour toColour(glm::vec3 rgb) {
  const auto level = [](float value) {
    return static_cast<std::uint32_t>(std::lround(std::clamp(value, 0.0F, 1.0F) * 255));
  };
  return {level(rgb.r) << 16U | level(rgb.g) << 8U | level(rgb.b)};
}

float srgbToLinear(float stored) {
  return stored <= 0.04045F ? stored / 12.92F : std::pow((stored + 0.055F) / 1.055F, 2.4F);
}

float linearToSrgb(float light) {
  return light <= 0.0031308F ? light * 12.92F : 1.055F * std::pow(light, 1 / 2.4F) - 0.055F;
}

glm::vec3 toLight(glm::vec3 stored, Encoding encoding) {
  for (int i = 0; i < 3; ++i) {
    stored[i] = encoding == Encoding::Gamma ? std::pow(stored[i], 2.2F) : srgbToLinear(stored[i]);
  }
  return stored;
}

glm::vec3 toStored(glm::vec3 light, Encoding encoding) {
  for (int i = 0; i < 3; ++i) {
    const float value = light[i] < 0 ? 0 : light[i];
    light[i] = encoding == Encoding::Gamma ? std::pow(value, 1 / 2.2F) : linearToSrgb(value);
  }
  return light;
}

}  // namespace foglab
