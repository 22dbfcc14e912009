#include "world/shapes.h"

#include <cmath>
#include <glm/geometric.hpp>
#include <glm/gtc/constants.hpp>

namespace foglab {
namespace {

// `right` and `up` run from the centre to the edges.
void addSquare(Mesh& mesh, glm::vec3 centre, glm::vec3 right, glm::vec3 up,
               glm::vec3 colour = glm::vec3(1)) {
  const glm::vec3 normal = glm::normalize(glm::cross(right, up));
  addPolygon(mesh, {{centre - right - up, normal, {0, 1}, colour},
                    {centre + right - up, normal, {1, 1}, colour},
                    {centre + right + up, normal, {1, 0}, colour},
                    {centre - right + up, normal, {0, 0}, colour}});
}

}  // namespace

Mesh cubeMesh() {
  constexpr glm::vec3 kX{0.5F, 0, 0};
  constexpr glm::vec3 kY{0, 0.5F, 0};
  constexpr glm::vec3 kZ{0, 0, 0.5F};
  Mesh mesh;
  for (const float side : {1.0F, -1.0F}) {
    addSquare(mesh, kZ * side, kX * side, kY);
    addSquare(mesh, kX * side, -kZ * side, kY);
    addSquare(mesh, kY * side, kX, -kZ * side);
  }
  return mesh;
}

Mesh groundMesh() {
  Mesh mesh;
  addSquare(mesh, glm::vec3(0), {1, 0, 0}, {0, 0, -1}, {0.27F, 0.36F, 0.47F});
  return mesh;
}

Mesh spriteMesh(int corners) {
  const float half = glm::pi<float>() / static_cast<float>(corners);
  std::vector<Vertex> outline;
  for (int corner = 0; corner < corners; ++corner) {
    const float angle = half * static_cast<float>(2 * corner + 1);
    const glm::vec2 at = glm::vec2(std::cos(angle), std::sin(angle)) / std::cos(half);
    outline.push_back({.position = {at, 0}, .uv = at});
  }
  Mesh mesh;
  addPolygon(mesh, outline);
  return mesh;
}

}  // namespace foglab
