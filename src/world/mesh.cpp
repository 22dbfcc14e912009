#include "world/mesh.h"

#include <algorithm>
#include <cmath>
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
  for (const Vertex& corner : corners) mesh.vertices.push_back(corner);
  for (std::uint32_t i = 2; i < corners.size(); ++i) {
    for (const std::uint32_t corner : {0U, i - 1, i}) mesh.indices.push_back(first + corner);
  }
}

int nextResourceId() {
  static int last = 0;
  return ++last;
}

SharedMesh finishMesh(Mesh mesh) {
  mesh.id = nextResourceId();
  const auto squared = [](glm::vec3 way) { return glm::dot(way, way); };
  float radius = 0;
  float edge = 0;
  for (std::size_t first = 0; first < mesh.indices.size(); first += Mesh::kGroupIndices) {
    const std::size_t end = std::min(first + Mesh::kGroupIndices, mesh.indices.size());
    Bounds group;
    for (std::size_t i = first; i < end; i += 3) {
      glm::vec3 last = mesh.vertices[mesh.indices[i + 2]].position;
      for (std::size_t k = i; k < i + 3; ++k) {
        const glm::vec3 point = mesh.vertices[mesh.indices[k]].position;
        group.include(point);
        radius = std::max(radius, squared(point));
        edge = std::max(edge, squared(point - last));
        last = point;
      }
    }
    mesh.groups.push_back(group);
    mesh.bounds.include(group.min);
    mesh.bounds.include(group.max);
  }
  mesh.radius = std::sqrt(radius);
  mesh.longestEdge = std::sqrt(edge);
  return std::make_shared<const Mesh>(std::move(mesh));
}

}  // namespace foglab
