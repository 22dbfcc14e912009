#include "instruments/survey.h"

#include <algorithm>
#include <functional>
#include <glm/trigonometric.hpp>

#include "instruments/picking.h"
#include "settings/world_size.h"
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

Succession successionOf(const Level& next, const FirstView& view) {
  if (!hasOwnLevel()) return Succession::First;
  const Level& last = ownLevel();
  const float slack = glm::distance(next.body.min, next.body.max) / 5;
  const bool isAlike = glm::distance(next.body.min, last.body.min) < slack &&
                       glm::distance(next.body.max, last.body.max) < slack &&
                       glm::distance(view.eye, aimCamera(last.viewpoint, {}, 1).eye) < slack &&
                       std::abs(view.fov - ownScene.fov) < 0.01F;
  return next.name == last.name && isAlike ? Succession::Revision : Succession::Other;
}

}  // namespace

Adoption adoptLevel(Level level, const FirstView& view) {
  const Succession succession = successionOf(level, view);
  Level& own = ownLevel() = std::move(level);
  own.viewpoint = {view.eye, 0, glm::radians(view.yaw), glm::radians(view.pitch),
                   glm::radians(view.roll)};
  const float fov = std::clamp(view.fov, 1.0F, 150.0F);
  const Camera camera = aimCamera(own.viewpoint, {.fov = fov, .clip = {view.clipNear}}, 1.2F);
  std::vector<float> seen = distancesSeen(camera, 11);
  const bool isInView = !seen.empty();
  const float farthest = own.body.farthestFrom(view.eye);
  if (seen.size() < 4) seen = {own.body.nearestTo(view.eye), farthest};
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
  // The foreground is clear, and the farthest things nearly gone, unless a wall is in the way.
  scene.near = rounded(0.6F * atPercent(10));
  scene.far = rounded(std::max({1.2F * atPercent(95), 2 * usual, farthest / 10}));
  scene.density = rounded(1.66F / (scene.near + scene.far));  // Exp² is half midway
  scene.range = rounded(std::clamp(farthest, 1.5F * scene.far, 4 * scene.far));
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
  return {succession, isInView};
}

Settings withFogFittedToView(const Frame& frame) {
  const Settings& given = frame.settings;
  Camera camera = frame.camera;
  camera.eye /= given.scale;
  camera.clip.near = 0;
  const std::vector<float> seen = distancesSeen(camera, 11);
  const float farthest = ownLevel().body.farthestFrom(camera.eye);
  // As if the level were so large that its first view reached as far as this one.
  Settings settings = given;
  const float middle = seen.empty() ? farthest : seen[seen.size() / 2];
  settings.scale *= 2.6F * middle / (ownScene.near + ownScene.far);
  settings = withFogFitted(settings);
  settings.scale = given.scale;
  settings.fog.base = given.fog.base;
  settings.fog.falloff = given.fog.falloff;
  const Clip usual = usualClip(given);
  if (given.clip.near > middle * given.scale / 2) settings.clip.near = usual.near;
  if (given.clip.far < farthest * given.scale) {
    settings.clip.far = std::clamp(rounded(2 * farthest * given.scale), usual.far, 1e6F);
  }
  return settings;
}

}  // namespace foglab
