#pragma once

#include <array>
#include <vector>

#include "scene/frame.h"
#include "scene/valley.h"

namespace foglab {

// The meshes, built on first use, and room for a frame's instances.
struct World {
  std::array<Mesh, static_cast<std::size_t>(Shape::Chunk)> meshes;
  Valley valley;
  int valleySeed = -1;
  std::vector<Instance> instances;
  Instance single;
  int cubeBudget = 250000;  // the most cubes that this machine draws without stalling
};

// The picture that these settings give in this part of the canvas.
Frame describeFrame(const Settings& settings, Area area, World& world);

}  // namespace foglab
