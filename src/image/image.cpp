#include "image/image.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

namespace foglab {
namespace {

std::size_t offsetOf(const Image& image, int x, int y) {
  const int wrap = image.side - 1;
  return (static_cast<std::size_t>(y & wrap) * image.side + (x & wrap)) * 4;
}

Image halve(const Image& image) {
  Image half{image.side / 2, std::vector<std::uint8_t>(image.pixels.size() / 4)};
  const std::size_t stride = static_cast<std::size_t>(image.side) * 4;
  std::uint8_t* out = half.pixels.data();
  for (int y = 0; y < image.side; y += 2) {
    const std::uint8_t* in = &image.pixels[y * stride];
    for (int x = 0; x < image.side; x += 2, in += 4) {
      for (int channel = 0; channel < 4; ++channel, ++in) {
        *out++ = static_cast<std::uint8_t>((in[0] + in[4] + in[stride] + in[stride + 4] + 2) / 4);
      }
    }
  }
  return half;
}

glm::vec3 bilinear(const Image& image, glm::vec2 uv) {
  const glm::vec2 at = glm::fract(uv) * static_cast<float>(image.side) - 0.5F;
  const glm::ivec2 corner(glm::floor(at));
  const glm::vec2 blend = glm::fract(at);
  const auto texel = [&](int dx, int dy) {
    const std::uint8_t* rgb = &image.pixels[offsetOf(image, corner.x + dx, corner.y + dy)];
    return glm::vec3(rgb[0], rgb[1], rgb[2]) / 255.0F;
  };
  return glm::mix(glm::mix(texel(0, 0), texel(1, 0), blend.x),
                  glm::mix(texel(0, 1), texel(1, 1), blend.x), blend.y);
}

}  // namespace

Mipmaps buildMipmaps(Image image) {
  Mipmaps levels;
  levels.push_back(std::move(image));
  while (levels.back().side > 1) levels.push_back(halve(levels.back()));
  return levels;
}

glm::vec3 sample(const Mipmaps& mipmaps, glm::vec2 uv, float footprint) {
  const float texels = footprint * static_cast<float>(mipmaps.front().side);
  const std::size_t last = mipmaps.size() - 1;
  const float level = std::min(std::log2(std::max(1.0F, texels)), static_cast<float>(last));
  const auto lower = static_cast<std::size_t>(level);
  return glm::mix(bilinear(mipmaps[lower], uv), bilinear(mipmaps[std::min(lower + 1, last)], uv),
                  glm::fract(level));
}

}  // namespace foglab
