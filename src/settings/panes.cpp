#include "settings/panes.h"

namespace foglab {
namespace {

Variant variantOf(const Settings& settings, int pane) {
  return pane == 0 ? Variant{} : settings.variants[pane - 1];
}

}  // namespace

int paneCount(const Settings& settings) {
  if (!settings.compare) return 1;
  int count = kMaxPanes;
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
  return asDrawnBy(paneEngine(settings, pane), fog);
}

}  // namespace foglab
