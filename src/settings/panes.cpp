#include "settings/panes.h"

#include "scenes/scenes.h"
#include "settings/window_depth.h"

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

DrawnFog paneFog(const Settings& settings, int pane) {
  const Variant variant = variantOf(settings, pane);
  Fog fog = withNumbers(settings.fog, fogNumbers(settings));
  fog.curve = variant.curve.value_or(fog.curve);
  fog.metric = variant.metric.value_or(fog.metric);
  fog.stage = variant.stage.value_or(fog.stage);
  fog.mix = variant.mix.value_or(fog.mix);
  const DrawnFog drawn = asDrawnBy(paneEngine(settings, pane), fog, settings.project);
  return pane == 0 ? drawn
                   : inOwnUnits(drawn, asDrawnBy(settings.engine, settings.fog, settings.project),
                                settings);
}

bool isBackgroundGiven(const Settings& settings) {
  const Project plainAces{.post = settings.project.post, .tonemap = ToneMap::Aces};
  return settings.backgroundAs == BackgroundAs::Given || settings.project != plainAces;
}

bool isAnimated(const Settings& settings) {
  for (int pane = 0; pane < paneCount(settings); ++pane) {
    if (paneFog(settings, pane).noise > 0) return true;
  }
  return sceneInfo(settings.scene).moves;
}

}  // namespace foglab
