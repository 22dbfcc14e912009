#include "settings/panes.h"

#include <algorithm>

#include "fog/metrics.h"
#include "scenes/scenes.h"
#include "text/format.h"

namespace foglab {
namespace {

Variant variantOf(const Settings& settings, int pane) {
  return pane == 0 ? Variant{} : settings.variants[pane - 1];
}

}  // namespace

int paneCount(const Settings& settings) {
  if (!settings.compare) return 1;
  int count = settings.variants[0].fit ? 2 : kMaxPanes;
  while (count > 2 && variantOf(settings, count - 1) == Variant{}) --count;
  return count;
}

Engine paneEngine(const Settings& settings, int pane) {
  return variantOf(settings, pane).engine.value_or(settings.engine);
}

Fog paneFog(const Settings& settings, int pane) {
  const Variant variant = variantOf(settings, pane);
  Fog fog = settings.fog;
  fog.curve = variant.curve.value_or(fog.curve);
  fog.metric = variant.metric.value_or(fog.metric);
  fog.stage = variant.stage.value_or(fog.stage);
  fog.mix = variant.mix.value_or(fog.mix);
  fog = asDrawnBy(paneEngine(settings, pane), fog);
  return pane == 0 ? fog
                   : inOwnUnits(fog, asDrawnBy(settings.engine, settings.fog).metric, settings);
}

bool isAnimated(const Settings& settings) {
  for (int pane = 0; pane < paneCount(settings); ++pane) {
    if (paneFog(settings, pane).noise > 0) return true;
  }
  return sceneInfo(settings.scene).moves;
}

Fog inOwnUnits(Fog fog, Metric from, const Settings& settings) {
  if ((from == Metric::FragCoord) == (fog.metric == Metric::FragCoord)) return fog;
  const Clip clip = settings.clip;
  const int digits = fog.metric == Metric::FragCoord ? 6 : 3;
  // Window depth rises so steeply that fog starting at the eye would hide the whole scene.
  if (fog.metric == Metric::FragCoord && fog.near < fog.far / 20) fog.near = fog.far / 4;
  for (float* end : {&fog.near, &fog.far}) {
    const float d = measure(fog.metric, {0, 0, -depthOfMeasure(from, *end, clip)}, clip);
    *end = static_cast<float>(roundTo(std::min(d, 1e5F), digits));
  }
  // Density can only keep the fog at one depth: take the middle of the scene's range.
  const SceneInfo& scene = sceneInfo(settings.scene);
  const glm::vec3 middle{0, 0, -std::max((scene.near + scene.far) / 2, clip.near * 2)};
  const float ratio = measure(from, middle, clip) / measure(fog.metric, middle, clip);
  fog.density = static_cast<float>(roundTo(std::min(fog.density * ratio, 100.0F), 3));
  return fog;
}

}  // namespace foglab
