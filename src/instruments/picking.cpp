#include "instruments/picking.h"

#include <algorithm>
#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>

#include "instruments/walk.h"

namespace foglab {
namespace {

struct Search {
  Ray ray;
  float from;
  float to;  // shrinks to the nearest hit so far
  bool forShadow = false;
  std::optional<Hit> hit;
};

struct Crossing {
  glm::vec3 weights;
  float distance;
  bool front;
};

// Moller-Trumbore, against the whole plane. A ray that lies in the plane gets no weight above 0.
Crossing crossPlane(const Ray& ray, glm::vec3 a, glm::vec3 b, glm::vec3 c) {
  const glm::vec3 p = glm::cross(ray.direction, c - a);
  const float determinant = glm::dot(b - a, p);
  if (determinant == 0) return {glm::vec3(-1), 0, false};
  const glm::vec3 q = glm::cross(ray.origin - a, b - a);
  const float u = glm::dot(ray.origin - a, p) / determinant;
  const float v = glm::dot(ray.direction, q) / determinant;
  return {{1 - u - v, u, v}, glm::dot(c - a, q) / determinant, determinant > 0};
}

bool passesThrough(const Ray& ray, const Bounds& box, float from, float to) {
  for (int axis = 0; axis < 3; ++axis) {
    const float step = ray.direction[axis] == 0 ? 1e-20F : ray.direction[axis];
    const float low = (box.min[axis] - 1e-3F - ray.origin[axis]) / step;
    const float high = (box.max[axis] + 1e-3F - ray.origin[axis]) / step;
    from = std::max(from, std::min(low, high));
    to = std::min(to, std::max(low, high));
  }
  return from <= to;
}

bool isHole(const Hit& hit, const Ray& ray) {
  if (hit.material != Material::Masked && hit.material != Material::Blended) return false;
  return baseColourAt(hit, ray, 0).a < (isOpaque(hit.material) ? kMaskCutoff : kBlendCutoff);
}

void searchInstance(Search& search, const Batch& batch, const Instance& instance) {
  if (search.forShadow && search.hit) return;
  const Mesh& mesh = *batch.mesh;
  const float scale = instance.scale();
  const glm::vec3 aside =
      glm::cross(instance.transform[3] - search.ray.origin, search.ray.direction);
  if (glm::length(aside) > mesh.radius * scale) return;

  // The direction keeps its scale, so distances along the local ray are the world's.
  const glm::mat3 axes(instance.transform);
  const Ray ray{instance.toLocal(search.ray.origin), search.ray.direction * axes / (scale * scale)};
  const auto touches = [&](const Bounds& box) {
    return passesThrough(ray, box, search.from, search.to);
  };
  const auto placed = [&](const Vertex& vertex) -> Vertex {
    return {instance.toWorld(vertex.position), axes * vertex.normal / scale, vertex.uv,
            vertex.colour * instance.shade, vertex.alpha};
  };
  forEachTriangle(mesh, touches, [&](const Vertex& a, const Vertex& b, const Vertex& c) {
    const auto [weights, distance, front] = crossPlane(ray, a.position, b.position, c.position);
    const bool inside = std::min({weights.x, weights.y, weights.z}) >= -1e-6F;
    if (!inside || distance < search.from || distance > search.to) return;
    if (!front && !batch.doubleSided && !search.forShadow) return;
    const Hit hit{distance, batch.material, {placed(a), placed(b), placed(c)}, &batch, front};
    if (isHole(hit, search.ray)) return;
    search.to = distance;
    search.hit = hit;
  });
}

std::optional<Hit> searchFrame(const Frame& frame, Search search) {
  const auto touches = [&](const Bounds& box) {
    return passesThrough(search.ray, box, search.from, search.to);
  };
  for (const Batch& batch : frame.batches()) {
    if (isSprite(batch.material) || (search.forShadow && !isOpaque(batch.material))) continue;
    forEachInstance(batch, touches,
                    [&](const Instance& instance) { searchInstance(search, batch, instance); });
  }
  return search.hit;
}

}  // namespace

std::optional<Hit> castRay(const Frame& frame, const Ray& ray, float from, float to) {
  return searchFrame(frame, {ray, from, to});
}

std::optional<Hit> castRay(const Batch& batch, const Instance& instance, const Ray& ray, float from,
                           float to) {
  Search search{ray, from, to};
  searchInstance(search, batch, instance);
  return search.hit;
}

bool isShadowed(const Frame& frame, glm::vec3 point) {
  const float scale = frame.settings.scale * sceneInfo(frame.settings.scene).unit();
  return searchFrame(frame, {{point, frame.light.toSun}, 0.02F * scale, 1e4F * scale, true})
      .has_value();
}

glm::vec3 cornerWeights(const Hit& hit, const Ray& ray) {
  const auto& [a, b, c] = hit.corners;
  return crossPlane(ray, a.position, b.position, c.position).weights;
}

glm::vec2 uvAt(const Hit& hit, const Ray& ray) {
  return interpolate(hit, ray, [](const Vertex& corner) { return corner.uv; });
}

glm::vec4 baseColourAt(const Hit& hit, const Ray& ray, float footprint) {
  const glm::vec4 tint = interpolate(
      hit, ray, [](const Vertex& corner) { return glm::vec4(corner.colour, corner.alpha); });
  return hit.batch->map ? tint * sample(*hit.batch->map, uvAt(hit, ray), footprint) : tint;
}

}  // namespace foglab
