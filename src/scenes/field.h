#pragma once

// The field: cubes on a plain, in square chunks that are drawn or skipped whole.

#include "world/camera.h"
#include "world/geometry.h"

namespace foglab {

constexpr int kChunkSide = 8;
constexpr int kChunkCubes = kChunkSide * kChunkSide;
constexpr float kCubeSpacing = 3;

// How the field was thinned. A cube is kept if it is within either that depth or that distance.
struct Culling {
  float depth = 0;
  float distance = 0;
  const char* frustumOnly = nullptr;  // why fog hides nothing
  int drawn = 0;
  bool limited = false;  // more were asked for than this machine can draw
};

// A chunk's cubes, all at the origin: the shader places them, and drops those that the chunk lacks.
// It is one instance a chunk, since a software rasteriser pays for each instance as for a draw
// call.
SharedMesh chunkMesh();

// A cube of a chunk, as shaders/surface.vert.glsl places it.
Instance cubeOfChunk(const Instance& chunk, int cube);
Bounds chunkBounds(const Instance& chunk);

struct ChunkRequest {
  int count = 0;
  int budget = 0;  // the most cubes to draw
  bool cull = true;
  bool shadows = false;  // keep what casts them, even out of view
  Culling cut;
};

// Puts the chunks to draw into the arranged field, nearest first. Only the last can be short.
Culling selectChunks(const ChunkRequest& request, Camera camera, Geometry& geometry);

}  // namespace foglab
