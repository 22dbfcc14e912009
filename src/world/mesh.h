#pragma once

#include <cstdint>
#include <glm/mat3x3.hpp>
#include <glm/mat4x3.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <memory>
#include <vector>

namespace foglab {

struct Bounds {
  glm::vec3 min{1e30F};
  glm::vec3 max{-1e30F};

  void include(glm::vec3 point);
  [[nodiscard]] glm::vec3 corner(unsigned index) const;  // 0 to 7
  [[nodiscard]] float nearestTo(glm::vec3 point) const;
  [[nodiscard]] float farthestFrom(glm::vec3 point) const;

  bool operator==(const Bounds&) const = default;
};

struct Vertex {
  glm::vec3 position{0};
  glm::vec3 normal{0, 1, 0};
  glm::vec2 uv{0};      // of Material::Lamplit: x is the lamps' light
  glm::vec3 colour{1};  // of a level: linear light
  float alpha = 1;
};

// Higher than that of any earlier mesh or colour map.
int nextResourceId();

// Triangles are anticlockwise from the front.
struct Mesh {
  static constexpr std::size_t kGroupIndices = 3 * std::size_t{96};

  std::vector<Vertex> vertices;
  std::vector<std::uint32_t> indices;

  // Filled by finishMesh.
  int id = 0;  // from nextResourceId()
  Bounds bounds;
  std::vector<Bounds> groups;  // each bounds a run of kGroupIndices, so that rays can skip it
  float radius = 0;            // about the origin
  float longestEdge = 0;
};

// A finished mesh never changes. The GPU gets a copy when it is first drawn, and loses that once
// its last owner has let go.
using SharedMesh = std::shared_ptr<const Mesh>;
SharedMesh finishMesh(Mesh mesh);

// One copy of a mesh. Its transform only turns, moves and scales evenly.
struct Instance {
  glm::mat4x3 transform{1};
  float shade = 1;  // scales the vertex colours, or a sprite's strength; a chunk's count of cubes

  [[nodiscard]] float scale() const;
  [[nodiscard]] glm::vec3 toWorld(glm::vec3 point) const;
  [[nodiscard]] glm::vec3 toLocal(glm::vec3 point) const;
};

Instance place(glm::vec3 position, const glm::mat3& axes = glm::mat3(1));

// A convex polygon, as a fan from its first corner.
void addPolygon(Mesh& mesh, const std::vector<Vertex>& corners);

}  // namespace foglab
