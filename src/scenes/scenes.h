#pragma once

#include <span>

#include "text/choice.h"
#include "settings/settings.h"

namespace foglab {

// What the panel needs to know of a scene. Its geometry is in scene/.
struct SceneInfo {
  Choice choice;  // its help is the panel's caption
  float reach;    // the distances worth a slider or a plot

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

// Whether `time` changes the picture.
bool isAnimated(const Settings& settings);

}  // namespace foglab
