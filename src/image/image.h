#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <vector>

namespace foglab {

// A square, opaque RGBA picture whose side is a power of two. The top row comes first.
struct Image {
  int side = 0;
  std::vector<std::uint8_t> pixels;
};

// An image and its halvings down to one texel. The GPU and the probe sample the same levels.
using Mipmaps = std::vector<Image>;

Mipmaps buildMipmaps(Image image);

// Trilinear and repeating, as GL samples. `footprint` is a pixel's extent in texture coordinates.
glm::vec3 sample(const Mipmaps& mipmaps, glm::vec2 uv, float footprint);

}  // namespace foglab
