// All the lines from a ray to the sun lie in one plane. So one slice through the scene finds every
// shadow on the ray, where casting rays to the sun would take a search for each point.

#include "instruments/march.h"

#include <algorithm>
#include <array>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include "instruments/walk.h"

namespace foglab {
namespace {

// In its terms a point has x along the ray, y towards the sun, and z off the plane in world units.
struct Slice {
  glm::vec3 origin;
  glm::mat3 fromWorld;
  std::span<const float> distances;
  std::span<bool> shaded;
};

bool isCut(const Bounds& box, const glm::mat3& axes, glm::vec3 offset) {
  const glm::vec3 normal{axes[0].z, axes[1].z, axes[2].z};
  return std::abs(glm::dot((box.min + box.max) / 2.0F, normal) + offset.z) <=
         glm::dot((box.max - box.min) / 2.0F, glm::abs(normal));
}

void castTriangle(const Slice& slice, const std::array<glm::vec3, 3>& corners) {
  std::array<glm::vec3, 2> ends{};
  std::size_t found = 0;
  for (std::size_t k = 0; k < 3; ++k) {
    const glm::vec3 a = corners[k];
    const glm::vec3 b = corners[(k + 1) % 3];
    if ((a.z < 0) != (b.z < 0)) ends[found++] = glm::mix(a, b, a.z / (a.z - b.z));
  }
  if (ends[0].y > ends[1].y) std::swap(ends[0], ends[1]);
  if (found == 0 || ends[1].y <= 0) return;
  // Only the part on the sun's side of the ray shades it.
  if (ends[0].y < 0) ends[0] = glm::mix(ends[0], ends[1], ends[0].y / (ends[0].y - ends[1].y));
  const auto at = [&](float x) {
    const auto& all = slice.distances;
    return slice.shaded.begin() + (std::lower_bound(all.begin(), all.end(), x) - all.begin());
  };
  std::fill(at(std::min(ends[0].x, ends[1].x)), at(std::max(ends[0].x, ends[1].x)), true);
}

void castInstance(const Slice& slice, const Mesh& mesh, const Instance& instance) {
  const glm::vec3 offset = slice.fromWorld * (instance.transform[3] - slice.origin);
  if (std::abs(offset.z) > mesh.radius * instance.scale()) return;
  const glm::mat3 axes = slice.fromWorld * glm::mat3(instance.transform);
  const auto touches = [&](const Bounds& box) { return isCut(box, axes, offset); };
  const auto placed = [&](const Vertex& vertex) { return axes * vertex.position + offset; };
  forEachTriangle(mesh, touches, [&](const Vertex& a, const Vertex& b, const Vertex& c) {
    castTriangle(slice, {placed(a), placed(b), placed(c)});
  });
}

}  // namespace

void markShade(const Frame& frame, const Ray& ray, std::span<const float> distances,
               std::span<bool> shaded) {
  // A ray in line with the sun makes no plane with it.
  glm::vec3 toSun = frame.light.toSun;
  if (glm::length(glm::cross(ray.direction, toSun)) < 1e-3F) {
    toSun[std::abs(toSun.y) < 0.7F ? 1 : 0] += 4e-3F;
  }
  const glm::mat3 toWorld(ray.direction, toSun, glm::normalize(glm::cross(ray.direction, toSun)));
  const Slice slice{ray.origin, glm::inverse(toWorld), distances, shaded};
  const glm::vec3 offset = slice.fromWorld * -slice.origin;
  const auto touches = [&](const Bounds& box) { return isCut(box, slice.fromWorld, offset); };
  for (const Batch& batch : frame.batches()) {
    if (!isOpaque(batch.material)) continue;
    forEachInstance(batch, touches,
                    [&](const Instance& instance) { castInstance(slice, *batch.mesh, instance); });
  }
}

}  // namespace foglab
