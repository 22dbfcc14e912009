#include "world/colour_map.h"

#include <algorithm>
#include <glm/common.hpp>

#include "colour/srgb.h"

namespace foglab {
namespace {

std::size_t wrapped(float at, float size, Wrap wrap) {
  if (wrap != Wrap::Clamp) at = glm::mod(at, wrap == Wrap::Mirror ? 2 * size : size);
  if (wrap == Wrap::Mirror && at >= size) at = 2 * size - 1 - at;
  return at > 0 ? static_cast<std::size_t>(std::min(at, size - 1)) : 0;
}

glm::vec4 texel(const ColourMap& map, glm::vec2 at) {
  const glm::vec2 size = map.size;
  const std::size_t index =
      wrapped(at.y, size.y, map.wrap[1]) * map.size.x + wrapped(at.x, size.x, map.wrap[0]);
  const std::uint8_t* rgba = &map.pixels[4 * index];
  const glm::vec4 stored = glm::vec4(rgba[0], rgba[1], rgba[2], rgba[3]) / 255.0F;
  return {toLight(stored), stored.a};
}

glm::vec4 filtered(const ColourMap& map, glm::vec2 at) {
  if (map.nearest) return texel(map, glm::floor(at));
  const glm::vec2 corner = glm::floor(at - 0.5F);
  const glm::vec2 blend = at - 0.5F - corner;
  const auto row = [&](float y) {
    return glm::mix(texel(map, corner + glm::vec2(0, y)), texel(map, corner + glm::vec2(1, y)),
                    blend.x);
  };
  return glm::mix(row(0), row(1), blend.y);
}

}  // namespace

glm::vec4 sample(const ColourMap& map, glm::vec2 uv, float footprint) {
  const glm::vec2 size = map.size;
  if (footprint * std::max(size.x, size.y) <= 1) return filtered(map, uv * size);
  // Only the GPU has the mipmaps, so average over about what they would.
  constexpr int kTaps = 8;
  glm::vec4 sum{0};
  for (int tap = 0; tap < kTaps * kTaps; ++tap) {
    const glm::vec2 offset = (glm::vec2(tap % kTaps, tap / kTaps) + 0.5F) / float{kTaps} - 0.5F;
    sum += filtered(map, (uv + offset * footprint) * size);
  }
  return sum / float{kTaps * kTaps};
}

}  // namespace foglab
