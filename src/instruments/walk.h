#pragma once

// Walks geometry on the CPU. `touches(bounds)` lets a search skip all that lies in a box.

#include <algorithm>

#include "frame/frame.h"
#include "scenes/field.h"

namespace foglab {

// Calls visit(instance) for each copy in the batch, a chunk's cubes too. Bounds are in the world.
template <typename Touches, typename Visit>
void forEachInstance(const Batch& batch, Touches touches, Visit visit) {
  if (!batch.chunked) {
    for (const Instance& instance : batch.instances) visit(instance);
    return;
  }
  int left = batch.copies;
  for (const Instance& chunk : batch.instances) {
    if (touches(chunkBounds(chunk))) {
      for (int cube = 0; cube < std::min(left, kChunkCubes); ++cube) {
        visit(cubeOfChunk(chunk, cube));
      }
    }
    left -= kChunkCubes;
  }
}

// Calls visit(a, b, c) with each triangle's vertices. Bounds are in the mesh's own space.
template <typename Touches, typename Visit>
void forEachTriangle(const Mesh& mesh, Touches touches, Visit visit) {
  const auto vertex = [&](std::size_t i) -> const Vertex& {
    return mesh.vertices[mesh.indices[i]];
  };
  if (!touches(mesh.bounds)) return;
  for (std::size_t group = 0; group < mesh.groups.size(); ++group) {
    if (!touches(mesh.groups[group])) continue;
    const std::size_t end = std::min((group + 1) * Mesh::kGroupIndices, mesh.indices.size());
    for (std::size_t i = group * Mesh::kGroupIndices; i < end; i += 3) {
      visit(vertex(i), vertex(i + 1), vertex(i + 2));
    }
  }
}

}  // namespace foglab
