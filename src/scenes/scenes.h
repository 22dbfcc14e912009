#pragma once

#include <cstdint>
#include <span>

#include "text/choice.h"

namespace foglab {

enum class Scene : std::uint8_t { Cube, Row, Ring, Valley, Stone, Floor, Quads, Field, Count };

// What the panel needs to know of a scene. Its geometry is in scene/.
struct SceneInfo {
  Choice choice;  // its help is the panel's caption
  float range;    // the distances worth a slider or a plot

  // Picking the scene in the panel sets these.
  float near;
  float far;
  float density;
  float falloff;
  float base;
  float fov = 60;
  float leastWidth = 0;  // the horizontal field of view, in degrees, that shows its point

  bool moves = true;
  bool textured = true;
  bool outdoors = false;      // lit, under a sky
  bool showsMetrics = false;  // its point is lost on a curve that has no metric
};

std::span<const SceneInfo> scenes();
const SceneInfo& sceneInfo(Scene scene);

}  // namespace foglab
