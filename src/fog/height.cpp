#include "fog/height.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/exponential.hpp>
#include <numbers>

// shaders/fog.glsl has the same functions, and explains their limits.

namespace foglab {

float densityAt(const Fog& fog, float y) {
  return fog.density * std::exp(std::min(fog.falloff * (fog.base - y), 60.0F));
}

float heightOpticalDepth(const Fog& fog, const Path& path) {
  const float x = fog.falloff * std::abs(path.pointY - path.eyeY);
  const float mean = x < 0.05F ? 1 - x / 2 + x * x / 6 : (1 - std::exp(-x)) / x;
  return densityAt(fog, std::min(path.eyeY, path.pointY)) * mean * path.d;
}

float skyOpticalDepth(const Fog& fog, float eyeY, float directionY) {
  constexpr float kOpaque = 1e4F;
  if (fog.density <= 0) return 0;
  const float startY = eyeY + directionY * fog.start;
  const float climb = fog.falloff * directionY;
  return climb < 1e-9F ? kOpaque : std::min(densityAt(fog, startY) / climb, kOpaque);
}

float phase(float cosAngle, float anisotropy) {
  const float g = anisotropy;
  const float k = 1 + g * g - 2 * g * cosAngle;
  return (1 - g * g) / (4 * std::numbers::pi_v<float> * k * std::sqrt(k));
}

float exposureOf(const Fog& fog, float cosAngle, float sunShare) {
  const float sun = 4 * std::numbers::pi_v<float> * phase(cosAngle, fog.anisotropy) * sunShare;
  return std::sqrt(0.12F + 0.88F * sun);
}

glm::vec3 expose(glm::vec3 colour, float exposure) {
  if (exposure <= 1) return colour * exposure;
  return 1.0F - glm::pow(glm::max(1.0F - colour, 0.0F), glm::vec3(exposure));
}

}  // namespace foglab
