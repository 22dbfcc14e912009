#pragma once

// A lake at the origin, with its surface at height 0, inside rings of ever higher ridges.

#include "world/mesh.h"

namespace foglab {

// All that grows from the seed.
struct Valley {
  int seed = -1;
  SharedMesh terrain;
  SharedMesh tree;
  std::vector<Instance> trees;
  SharedMesh coarseLand;  // both in one, for drafts
};

}  // namespace foglab
