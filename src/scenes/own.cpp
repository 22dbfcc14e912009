#include "scenes/own.h"

#include <cmath>
#include <glm/geometric.hpp>

#include "world/sort.h"

namespace foglab {
namespace {

void arrangeLevel(const SceneInputs& inputs, Geometry& geometry) {
  for (const Batch& piece : ownLevel().pieces) {
    Batch& batch = geometry.drawOne(piece);
    // Near ones first spare the pixels behind them, but what is blended must go far to near.
    const Bounds& box = piece.mesh->bounds;
    batch.order = isOpaque(piece.material) ? box.nearestTo(inputs.eye)
                                           : -glm::distance((box.min + box.max) / 2.0F, inputs.eye);
  }
  sortBy(geometry.batches, [](const Batch& a, const Batch& b) {
    if (a.material != b.material) return a.material < b.material;
    return a.order != b.order ? a.order < b.order : a.slot < b.slot;
  });
  geometry.shadowBounds = ownLevel().body;
}

float levelHeight(glm::vec2 at, int /*seed*/) {
  const Level& level = ownLevel();
  const glm::vec3 cell = (glm::vec3(at.x, 0, at.y) - level.body.min) /
                         (level.body.max - level.body.min) * float{Level::kReliefSide};
  const auto isInside = [](float index) { return index >= 0 && index < Level::kReliefSide; };
  if (level.heights.empty() || !isInside(cell.x) || !isInside(cell.z)) return NAN;
  return level.heights[static_cast<int>(cell.z) * Level::kReliefSide + static_cast<int>(cell.x)];
}

}  // namespace

Level& ownLevel() {
  static Level& level = *new Level;
  return level;
}

// Its lengths stand in until a level comes.
constinit SceneInfo ownScene{
    .choice = {"own", "Your level",
               "Drag to turn, and right-drag to pan. Scroll to move in, or double-click a place "
               "to go there."},
    .range = 100,
    .near = 10,
    .far = 80,
    .density = 0.02F,
    .falloff = 0.2F,
    .base = 0,
    .hour = 14,
    .moves = false,
    .textured = false,
    .outdoors = true,
    .pixelCost = 12,
    .viewpoint = [](const SceneInputs&) { return ownLevel().viewpoint; },
    .arrange = arrangeLevel,
    .relief = levelHeight,
    .reliefRadius = HUGE_VALF};

}  // namespace foglab
