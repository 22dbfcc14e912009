#include "world/mesh.h"

#include <algorithm>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>

namespace foglab {

void Bounds::include(glm::vec3 point) {
  min = glm::min(min, point);
  max = glm::max(max, point);
}

glm::vec3 Bounds::corner(unsigned index) const {
  return {(index & 1U) != 0 ? max.x : min.x, (index & 2U) != 0 ? max.y : min.y,
          (index & 4U) != 0 ? max.z : min.z};
}

float Bounds::nearestTo(glm::vec3 point) const {
  return glm::distance(point, glm::clamp(point, min, max));
}

float Bounds::farthestFrom(glm::vec3 point) const {
  return glm::length(glm::max(point - min, max - point));
}

float Instance::scale() const { return glm::length(transform[0]); }

glm::vec3 Instance::toWorld(glm::vec3 point) const { return transform * glm::vec4(point, 1); }

glm::vec3 Instance::toLocal(glm::vec3 point) const {
  return (point - transform[3]) * glm::mat3(transform) / glm::dot(transform[0], transform[0]);
}

Instance place(glm::vec3 position, const glm::mat3& axes) {
  return {glm::mat4x3(axes[0], axes[1], axes[2], position)};
}

void addPolygon(Mesh& mesh, const std::vector<Vertex>& corners) {
  const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
  mesh.vertices.insert(mesh.vertices.end(), corners.begin(), corners.end());
  for (std::uint32_t i = 2; i < corners.size(); ++i) {
    mesh.indices.insert(mesh.indices.end(), {first, first + i - 1, first + i});
  }
}

SharedMesh finishMesh(Mesh mesh) {
  static int lastId = 0;
  mesh.id = ++lastId;
  for (std::size_t i = 0; i < mesh.indices.size(); ++i) {
    if (i % Mesh::kGroupIndices == 0) mesh.groups.emplace_back();
    const glm::vec3 point = mesh.vertices[mesh.indices[i]].position;
    const glm::vec3 next = mesh.vertices[mesh.indices[i % 3 == 2 ? i - 2 : i + 1]].position;
    mesh.groups.back().include(point);
    mesh.bounds.include(point);
    mesh.radius = std::max(mesh.radius, glm::length(point));
    mesh.longestEdge = std::max(mesh.longestEdge, glm::distance(point, next));
  }
  return std::make_shared<const Mesh>(std::move(mesh));
}

}  // namespace foglab
