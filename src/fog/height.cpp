#include "fog/height.h"

#include <algorithm>
#include <cmath>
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

}  // namespace foglab
