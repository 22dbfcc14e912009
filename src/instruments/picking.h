#pragma once

#include <array>
#include <optional>

#include "frame/frame.h"

namespace foglab {

// Where a ray meets a triangle. The corners are in world space.
struct Hit {
  float distance = 0;
  Material material = Material::Textured;
  std::array<Vertex, 3> corners;
  const Batch* batch = nullptr;
  bool front = true;
};

// The nearest face that is drawn, from `from` to `to` units along the ray. Sprites do not count.
std::optional<Hit> castRay(const Frame& frame, const Ray& ray, float from, float to);

// The same for one instance, which may be a sprite.
std::optional<Hit> castRay(const Batch& batch, const Instance& instance, const Ray& ray, float from,
                           float to);

// Whether anything opaque stands between a point and the sun.
bool isShadowed(const Frame& frame, glm::vec3 point);

// Each corner's share in the point where a ray meets the triangle's plane.
glm::vec3 cornerWeights(const Hit& hit, const Ray& ray);

// Works a value out at each corner and spreads it to where the ray lands, as the GPU does.
template <typename AtCorner>
auto interpolate(const Hit& hit, const Ray& ray, AtCorner value) {
  const glm::vec3 weights = cornerWeights(hit, ray);
  const auto& [a, b, c] = hit.corners;
  return value(a) * weights.x + value(b) * weights.y + value(c) * weights.z;
}

glm::vec2 uvAt(const Hit& hit, const Ray& ray);

// A level's linear light and alpha there, for a pixel that spans `footprint` of its texture.
glm::vec4 baseColourAt(const Hit& hit, const Ray& ray, float footprint);

}  // namespace foglab
