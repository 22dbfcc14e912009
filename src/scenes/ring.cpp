#include <cmath>
#include <numbers>

#include "scenes/scenes.h"

namespace foglab {
namespace {

constexpr float kRingRadius = 5;

Viewpoint ringViewpoint(const SceneInputs& inputs) {
  return {.yaw = static_cast<float>(std::fmod(inputs.time, 2 * std::numbers::pi))};
}

void arrangeRing(const SceneInputs& /*inputs*/, Geometry& geometry) {
  for (int i = 0; i < 8; ++i) {
    const glm::mat3 axes = turnY(2 * std::numbers::pi * i / 8);
    geometry.putCube(place(axes * glm::vec3(0, 0, -kRingRadius), axes));
  }
  geometry.drawCubes();
}

}  // namespace

constexpr SceneInfo kRingScene{
    .choice =
        {"ring", "Ring",
         "All eight cubes are equally far away. By Depth they clear at the edges; try Distance."},
    .distanceCaption =
        "By Distance all eight cubes have the same fog, however you turn. Compare with Depth.",
    .captionNeedsMetric = true,
    .range = 8,
    .near = 3.5F,
    .far = 5.3F,
    .density = 0.27F,
    .falloff = 2,
    .base = 0,
    .leastWidth = 92,
    .pickedWidth = 104,
    .orbits = false,
    .showsMetrics = true,
    .ringRadius = kRingRadius,
    .viewpoint = ringViewpoint,
    .arrange = arrangeRing};

}  // namespace foglab
