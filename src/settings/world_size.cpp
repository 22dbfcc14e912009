#include "settings/world_size.h"

#include <algorithm>

#include "engines/drawn_fog.h"
#include "settings/panes.h"
#include "settings/setting.h"
#include "settings/window_depth.h"
#include "text/format.h"

namespace foglab {
namespace {

float withinLimits(Key key, double value) {
  const Span limits = setting(key).limits;
  return static_cast<float>(std::clamp(roundTo(value, 2), limits.min, limits.max));
}

}  // namespace

Clip usualClip(const Settings& settings) {
  const Clip clip = sceneInfo(settings.scene).clip;
  return {withinLimits(Key::ClipNear, clip.near * settings.scale),
          withinLimits(Key::ClipFar, clip.far * settings.scale)};
}

float sceneRange(const Settings& settings) {
  return sceneInfo(settings.scene).range * settings.scale;
}

bool keepSceneInClip(Settings& settings) {
  // No scene has anything within a unit of its camera.
  const Clip before = settings.clip;
  if (before.far < sceneRange(settings) ||
      before.near > settings.scale * sceneInfo(settings.scene).unit()) {
    settings.clip = usualClip(settings);
  }
  return settings.clip != before;
}

Settings withWorldFitted(Settings settings) {
  DrawnFog fog = paneFog(settings, 0);
  fog.opacity = 1;
  if (!uses(fog, UsesRange) && !(uses(fog, UsesDensity) && fog.density > 0)) return settings;
  // The middle of the fade goes where the scene's own fog has its middle.
  const float atEye = fogAmount(fog, {0, fog.base, fog.base});
  const float middle =
      depthOfMeasure(fog, distanceOfAmount(fog, (1 + atEye) / 2, 1e7F), settings.clip);
  const SceneInfo& scene = sceneInfo(settings.scene);
  settings.scale = withinLimits(Key::Scale, 2 * middle / (scene.near + scene.far));
  // Fog by window depth would move with the planes.
  if (byWindowDepth(settings)) return settings;
  settings.clip = usualClip(settings);
  settings.windowFog.reset();
  return settings;
}

Settings withFogFitted(Settings settings) {
  const double stretch = settings.scale / withWorldFitted(settings).scale;
  Fog& fog = settings.fog;
  const auto times = [](Key key, float& value, double factor) {
    const Span limits = setting(key).limits;
    value = static_cast<float>(std::clamp(roundTo(value * factor, 3), limits.min, limits.max));
  };
  times(Key::Near, fog.near, stretch);
  times(Key::Far, fog.far, stretch);
  times(Key::Start, fog.start, stretch);
  times(Key::Base, fog.base, stretch);
  times(Key::Density, fog.density, 1 / stretch);
  times(Key::Falloff, fog.falloff, 1 / stretch);
  settings.windowFog.reset();
  return settings;
}

}  // namespace foglab
