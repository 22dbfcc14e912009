#pragma once

#include <array>
#include <span>

#include "engines/atmosphere.h"
#include "scenes/field.h"
#include "settings/panes.h"
#include "world/camera.h"
#include "world/daylight.h"
#include "world/geometry.h"

namespace foglab {

// Device pixels from the canvas's top left.
struct Area {
  int x = 0;
  int y = 0;
  int width = 1;
  int height = 1;

  bool operator==(const Area&) const = default;
};

// One side of a comparison: the picture fills `viewport`, and the part in `window` shows.
struct Pane {
  Area viewport;
  Area window;
  Atmosphere atmosphere;
};

// Everything needed to draw or to probe one picture, in world units. It points into the World that
// made it.
struct Frame {
  Settings settings;
  Area area;
  Camera camera;
  Daylight light;
  CubeTexture texture = CubeTexture::Tile;  // never Auto
  Bounds shadowBounds;                      // what can cast a shadow
  Culling culling;
  LeftOut leftOut{};

  std::array<Pane, kMaxPanes> paneStore;
  std::size_t paneTotal = 0;
  const Geometry* geometry = nullptr;

  [[nodiscard]] std::span<const Pane> panes() const { return {paneStore.data(), paneTotal}; }
  [[nodiscard]] std::span<const Batch> batches() const { return geometry->batches; }
};

}  // namespace foglab
