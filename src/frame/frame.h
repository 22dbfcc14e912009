#pragma once

#include <array>
#include <span>

#include "fog/atmosphere.h"
#include "settings/panes.h"
#include "world/camera.h"
#include "world/daylight.h"
#include "world/mesh.h"

namespace foglab {

// Device pixels from the canvas's top left.
struct Area {
  int x = 0;
  int y = 0;
  int width = 1;
  int height = 1;

  bool operator==(const Area&) const = default;
};

// Each shape has its own buffers on the GPU.
enum class Shape : std::uint8_t { Cube, Ground, Quads, Chunk, Terrain, Tree, Lake, Count };
enum class Material : std::uint8_t { Textured, Painted, Lit, Water };

// One draw call.
struct Batch {
  Shape shape = Shape::Cube;
  Material material = Material::Textured;
  const Mesh* mesh = nullptr;
  std::span<const Instance> instances;  // of Shape::Chunk: one for each chunk of cubes
  int copies = 0;                       // of the mesh
  int edition = 0;                      // changes when the mesh does
  bool fixed = false;                   // the instances change only with the edition
  bool spins = false;                   // each instance turns about its own origin
};

// One side of a comparison: the picture fills `viewport`, and the part in `window` shows.
struct Pane {
  Area viewport;
  Area window;
  Atmosphere atmosphere;
};

// How the field was thinned. A cube is kept if it is within either reach.
struct Culling {
  float depth = 0;
  float distance = 0;
  const char* frustumOnly = nullptr;  // why fog hides nothing
  int drawn = 0;
  bool limited = false;  // more were asked for than this machine can draw
};

// Everything needed to draw or to probe one picture. It points into the World that made it.
struct Frame {
  Settings settings;
  Area area;
  Camera camera;
  Daylight light;
  CubeTexture texture = CubeTexture::Tile;  // never Auto
  Bounds shadowBounds;                      // what can cast a shadow
  Culling culling;

  std::array<Pane, kMaxPanes> paneStore;
  std::array<Batch, 3> batchStore;  // translucent ones last
  std::size_t paneTotal = 0;
  std::size_t batchTotal = 0;

  [[nodiscard]] std::span<const Pane> panes() const { return {paneStore.data(), paneTotal}; }
  [[nodiscard]] std::span<const Batch> batches() const { return {batchStore.data(), batchTotal}; }
};

}  // namespace foglab
