#include "instruments/survey.h"

#include <algorithm>
#include <functional>
#include <glm/trigonometric.hpp>

#include "instruments/picking.h"
#include "text/format.h"
#include "world/sort.h"

namespace foglab {
namespace {

float rounded(float length) { return static_cast<float>(roundTo(length, 2)); }

// How far the level's body is along a square grid of rays, nearest first.
std::vector<float> distancesSeen(const Camera& camera, int side) {
  const Level& level = ownLevel();
  SceneStore store;
  Geometry geometry;
  ownScene.arrange({.store = store, .eye = camera.eye}, geometry);
  const Frame frame{.geometry = &geometry};
  const float farthest = level.body.farthestFrom(camera.eye);
  std::vector<float> distances;
  for (int ray = 0; ray < side * side; ++ray) {
    const glm::vec2 screen =
        (glm::vec2(ray % side, ray / side) * 2.0F + 1.0F) / static_cast<float>(side);
    const auto hit = castRay(frame, rayThrough(camera, screen - 1.0F), camera.clip.near, farthest);
    if (hit) distances.push_back(hit->distance);
  }
  sortBy(distances, std::less());
  return distances;
}

Succession successionOf(const Level& next) {
  if (!hasOwnLevel()) return Succession::First;
  const auto sizeOf = [](const Level& one) { return glm::distance(one.body.min, one.body.max); };
  const bool isAlike = std::abs(sizeOf(next) - sizeOf(ownLevel())) < 0.2F * sizeOf(next);
  return next.name == ownLevel().name && isAlike ? Succession::Revision : Succession::Other;
}

}  // namespace

Succession adoptLevel(Level level, const FirstView& view) {
  const Succession succession = successionOf(level);
  Level& own = ownLevel() = std::move(level);
  own.viewpoint = {view.eye, 0, glm::radians(view.yaw), glm::radians(view.pitch),
                   glm::radians(view.roll)};
  const float fov = std::clamp(view.fov, 1.0F, 150.0F);
  const Camera camera = aimCamera(own.viewpoint, {.fov = fov, .clip = {view.clipNear}}, 1.2F);
  std::vector<float> seen = distancesSeen(camera, 11);
  if (seen.size() < 4) seen = {own.body.nearestTo(view.eye), own.body.farthestFrom(view.eye)};
  const auto atPercent = [&](std::size_t percent) {
    return std::max(seen[seen.size() * percent / 100], 1e-3F);
  };
  // A file's camera circles what it looks at, unless that is a pane close by or the horizon.
  const std::vector<float> ahead = distancesSeen(camera, 1);
  const float usual = atPercent(50);
  const float subject = ahead.empty() ? usual : std::clamp(ahead[0], usual / 4, usual);
  own.viewpoint.distance = view.distance > 0 ? view.distance : subject;
  own.viewpoint.target -= camera.axes[2] * own.viewpoint.distance;

  SceneInfo& scene = ownScene;
  scene.fov = static_cast<float>(roundTo(fov, 5));
  // The foreground is clear, and the farthest things nearly gone.
  scene.near = rounded(0.6F * atPercent(10));
  scene.far = rounded(std::max(1.2F * atPercent(95), 2 * atPercent(50)));
  scene.density = rounded(1.66F / (scene.near + scene.far));  // Exp² is half midway
  scene.range =
      rounded(std::clamp(own.body.farthestFrom(view.eye), 1.5F * scene.far, 4 * scene.far));
  scene.base = glm::mix(own.body.min.y, std::min(own.body.max.y, view.eye.y), 0.5F);
  scene.falloff = rounded(1.5F / std::max(std::abs(view.eye.y - scene.base), scene.far / 20));

  float reach = scene.range;
  for (const Batch& piece : own.pieces) {
    reach = std::max(reach, piece.mesh->bounds.farthestFrom(view.eye));
  }
  // Too near a plane would leave the depth buffer unable to tell far surfaces apart.
  const float near = view.clipNear > 0 ? std::max(view.clipNear, scene.far / 5000)
                                       : std::min(scene.far / 300, atPercent(0) / 2);
  scene.clip = {rounded(near), rounded(4 * reach)};
  return succession;
}

}  // namespace foglab
