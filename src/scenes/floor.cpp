#include "scenes/scenes.h"

namespace foglab {
namespace {

// Small cubes, whose fog is right at any stage, show up what is wrong with the floor's.
void arrangeFloor(const SceneInputs& inputs, Geometry& geometry) {
  for (int i = 0; i < 14; ++i) {
    const glm::vec3 position{i % 2 == 0 ? -2.6 : 2.6, 0.5, -4.5 - 2.2 * i};
    geometry.putCube(place(position, turnY(0.3 * inputs.time + i)));
  }
  geometry.drawCubes().spins = true;
  geometry.put({.transform = glm::mat4x3(40), .shade = 0.4F});
  geometry.draw({groundMesh(), Material::Painted, MapMark::Triangles});
}

}  // namespace

constexpr SceneInfo kFloorScene{
    .choice = {"floor", "Floor",
               "A wide floor of just two triangles: hard on fog that is worked out per vertex."},
    .range = 80,
    .near = 2,
    .far = 34,
    .density = 0.06F,
    .falloff = 1,
    .base = 1,
    .viewpoint =
        [](const SceneInputs&) {
          return Viewpoint{.target = {0, 1, -6}, .distance = 6, .pitch = -0.17F};
        },
    .arrange = arrangeFloor};

}  // namespace foglab
