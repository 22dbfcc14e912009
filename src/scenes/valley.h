#pragma once

#include <vector>

#include "world/mesh.h"

namespace foglab {

// A lake at the origin, with its surface at height 0, inside rings of ever higher ridges.
struct Valley {
  Mesh terrain;
  Mesh tree;
  Mesh lake;
  std::vector<Instance> trees;
};

constexpr float kValleyRadius = 1080;

Valley buildValley(int seed);

// The ground's height at (x, z).
float valleyHeight(glm::vec2 at, int seed);

}  // namespace foglab
