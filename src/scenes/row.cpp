#include "scenes/scenes.h"

namespace foglab {
namespace {

void arrangeRow(const SceneInputs& inputs, Geometry& geometry) {
  for (int i = 0; i < 40; ++i) {
    const glm::mat3 tumble =
        turnX(-0.4 * inputs.time + 0.1 * i) * turnY(-0.7 * inputs.time + 0.1 * i);
    geometry.putCube(place({-2 + 1.1 * i, 0, -1.4 * i}, tumble));
  }
  geometry.drawCubes().spins = true;
}

}  // namespace

constexpr SceneInfo kRowScene{.choice = {"row", "Row",
                                         "Forty cubes fade into fog. Drag Near, Far or Density, "
                                         "then pick Ring to catch fog cheating."},
                              .captionNeedsMetric = true,
                              .range = 30,
                              .near = 1.1F,
                              .far = 13,
                              .density = 0.092F,
                              .falloff = 1,
                              .base = 0,
                              .leastWidth = 66,
                              .viewpoint =
                                  [](const SceneInputs&) {
                                    return Viewpoint{.target = {0, 0, -2.5F}, .distance = 4.5F};
                                  },
                              .arrange = arrangeRow};

}  // namespace foglab
