#pragma once

// A lake at the origin, with its surface at height 0, inside rings of ever higher ridges.

#include <glm/vec2.hpp>

namespace foglab {

constexpr float kValleyRadius = 1080;

// The ground's height at (x, z), in the scene's own units.
float valleyHeight(glm::vec2 at, int seed);

}  // namespace foglab
