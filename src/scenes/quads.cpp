#include <algorithm>

#include "scenes/scenes.h"

namespace foglab {
namespace {

Mesh quadsMesh() {
  // The article's vertices, turned from z up to y up.
  const auto corner = [](float x, float y, float z, glm::vec3 colour) {
    return Vertex{.position = {x, z, -y}, .colour = colour};
  };
  const Vertex origin = corner(0, 0, 0, {0.1F, 0.9F, 0.1F});
  const Vertex hinge = corner(1, 0, 0, {0.9F, 0.2F, 0.9F});
  const std::vector<Vertex> upright{origin, corner(0, 0, 1, {0.2F, 0.1F, 0.9F}),
                                    corner(1, 0, 1, {0.7F, 0.9F, 0.1F}), hinge};
  const std::vector<Vertex> level{origin, hinge, corner(1, 1, 0, {0.9F, 0.2F, 0.9F}),
                                  corner(0.5F, 5, 0, {0.9F, 0.9F, 0.1F})};
  Mesh mesh;
  for (std::vector<Vertex> polygon : {upright, level}) {
    addPolygon(mesh, polygon);
    std::reverse(polygon.begin() + 1, polygon.end());  // the same triangles, from behind
    addPolygon(mesh, polygon);
  }
  return mesh;
}

void arrangeQuads(const SceneInputs& /*inputs*/, Geometry& geometry) {
  static const SharedMesh quads = finishMesh(quadsMesh());
  geometry.drawOne({quads, Material::Painted, MapMark::Triangles});
  geometry.shadowBounds = quads->bounds;
}

}  // namespace

constexpr SceneInfo kQuadsScene{
    .choice = {"quads", "Quads",
               "Two polygons with a colour at each corner. Zoom out until the fog takes them."},
    .range = 40,
    .near = 10,
    .far = 20,
    .density = 0.06F,
    .falloff = 2,
    .base = 1,
    .fov = 24,
    .leastWidth = 26,
    .moves = false,
    .textured = false,
    .viewpoint =
        [](const SceneInputs&) {
          return Viewpoint{
              .target = {0.5F, 0.3F, -1.9F}, .distance = 12, .yaw = 0.85F, .pitch = -0.5F};
        },
    .arrange = arrangeQuads};

}  // namespace foglab
