#pragma once

#include <array>
#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>
#include <vector>

namespace foglab {

// In the order that web/level/ numbers them.
enum class Wrap : std::uint8_t { Repeat, Clamp, Mirror };

// A level's base colour texture. It stays in memory for the probe, and to outlive a lost context.
struct ColourMap {
  int id = 0;  // from nextResourceId()
  glm::ivec2 size{1};
  std::array<Wrap, 2> wrap{};
  bool nearest = false;
  std::vector<std::uint8_t> pixels;  // sRGB and straight alpha, from v = 0
};

// Linear light and alpha, for a pixel that spans `footprint` of the texture.
glm::vec4 sample(const ColourMap& map, glm::vec2 uv, float footprint);

}  // namespace foglab
