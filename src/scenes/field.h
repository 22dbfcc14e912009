#pragma once

// The field: cubes on a plain, in square chunks that are drawn or skipped whole.

#include <vector>

#include "frame/frame.h"

namespace foglab {

constexpr int kChunkSide = 8;
constexpr int kChunkCubes = kChunkSide * kChunkSide;
constexpr float kCubeSpacing = 3;

float fieldHalfWidth(int count);
Viewpoint fieldViewpoint(const Settings& settings);
Bounds fieldShadowBounds(const Camera& camera);

// A cube of a chunk, as shaders/surface.vert.glsl places it.
Instance cubeOfChunk(const Instance& chunk, int cube);
Bounds chunkBounds(const Instance& chunk);

// Adds the chunks to draw, nearest first, with at most `budget` cubes. Only the last can be short.
Culling selectChunks(const Frame& frame, int budget, std::vector<Instance>& chunks);

}  // namespace foglab
