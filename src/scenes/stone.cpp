#include <glm/trigonometric.hpp>

#include "scenes/scenes.h"

namespace foglab {
namespace {

void arrangeStone(const SceneInputs& inputs, Geometry& geometry) {
  geometry.putCube(place(glm::vec3(0), turnY(glm::radians(60 * inputs.time))));
  geometry.drawCubes().spins = true;
}

}  // namespace

constexpr SceneInfo kStoneScene{
    .choice = {"stone", "Stone", "A stone cube turns ten units away, seen through a long lens."},
    .range = 24,
    .near = 8,
    .far = 12,
    .density = 0.07F,
    .falloff = 3,
    .base = 0,
    .fov = 12,
    .leastWidth = 12,
    .texture = CubeTexture::Stone,
    .viewpoint = [](const SceneInputs&) { return Viewpoint{.distance = 10}; },
    .arrange = arrangeStone};

}  // namespace foglab
