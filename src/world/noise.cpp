#include "world/noise.h"

#include <glm/common.hpp>
#include <vector>

namespace foglab {
namespace {

// Blends `value(x, y, z)` between the eight lattice points around a cell, which wrap at `period`.
template <typename Value>
float blendLattice(glm::ivec3 cell, glm::vec3 share, int period, Value value) {
  float sum = 0;
  for (int corner = 0; corner < 8; ++corner) {
    const glm::ivec3 step{corner % 2, corner / 2 % 2, corner / 4};
    const glm::vec3 weight = glm::mix(1.0F - share, share, glm::vec3(step));
    const glm::ivec3 at = ((cell + step) % period + period) % period;
    sum += weight.x * weight.y * weight.z * value(at.x, at.y, at.z);
  }
  return sum;
}

float repeatingNoise(glm::vec3 at, int period) {
  at *= static_cast<float>(period);
  return blendLattice(glm::floor(at), glm::smoothstep(0.0F, 1.0F, glm::fract(at)), period,
                      [&](int x, int y, int z) { return hash(x + z * period, y, period); });
}

std::vector<std::uint8_t> makePatches() {
  std::vector<std::uint8_t> texels(std::size_t{kPatchSide} * kPatchSide * kPatchSide);
  for (std::size_t i = 0; i < texels.size(); ++i) {
    const glm::vec3 at =
        glm::vec3(i % kPatchSide, i / kPatchSide % kPatchSide, i / kPatchSide / kPatchSide) /
        float{kPatchSide};
    const float noise = 0.7F * repeatingNoise(at, 5) + 0.3F * repeatingNoise(at, 11);
    texels[i] = static_cast<std::uint8_t>(255 * glm::smoothstep(0.25F, 0.75F, noise));
  }
  return texels;
}

}  // namespace

float hash(int x, int y, int seed) {
  std::uint32_t bits = static_cast<std::uint32_t>(x) * 0x9E3779B1U ^
                       static_cast<std::uint32_t>(y) * 0x85EBCA77U ^
                       static_cast<std::uint32_t>(seed) * 0xC2B2AE3DU;
  bits = (bits ^ bits >> 15U) * 0x2C1B3C6DU;
  bits = (bits ^ bits >> 12U) * 0x297A2D39U;
  return static_cast<float>((bits ^ bits >> 15U) >> 8U) / (1U << 24U);
}

float valueNoise(glm::vec2 at, int seed) {
  // Scalar, because the valley calls this most of a million times.
  const auto x = static_cast<int>(std::floor(at.x));
  const auto y = static_cast<int>(std::floor(at.y));
  const auto ease = [](float t) { return t * t * (3 - 2 * t); };
  const float u = ease(at.x - static_cast<float>(x));
  const float v = ease(at.y - static_cast<float>(y));
  return (hash(x, y, seed) * (1 - u) + hash(x + 1, y, seed) * u) * (1 - v) +
         (hash(x, y + 1, seed) * (1 - u) + hash(x + 1, y + 1, seed) * u) * v;
}

std::span<const std::uint8_t> patchTexels() {
  static const std::vector<std::uint8_t> texels = makePatches();
  return texels;
}

float samplePatches(glm::vec3 at) {
  const auto texels = patchTexels();
  at = glm::fract(at) * float{kPatchSide} - 0.5F;
  return blendLattice(glm::floor(at), glm::fract(at), kPatchSide, [&](int x, int y, int z) {
    return static_cast<float>(texels[(z * kPatchSide + y) * kPatchSide + x]) / 255;
  });
}

}  // namespace foglab
