#include "scenes/scenes.h"

namespace foglab {
namespace {

void arrangeCube(const SceneInputs& inputs, Geometry& geometry) {
  geometry.putCube(place(glm::vec3(0), turnX(-0.4 * inputs.time) * turnY(-0.7 * inputs.time)));
  geometry.drawCubes().spins = true;
}

}  // namespace

constexpr SceneInfo kCubeScene{
    .choice = {"cube", "Cube",
               "One cube. Fog is only a blend from its own colour towards the fog's."},
    .range = 4,
    .near = 1,
    .far = 2.6F,
    .density = 0.45F,
    .falloff = 3,
    .base = 0,
    .leastWidth = 56,
    .viewpoint = [](const SceneInputs&) { return Viewpoint{.distance = 2}; },
    .arrange = arrangeCube};

}  // namespace foglab
