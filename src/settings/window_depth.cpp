#include "settings/window_depth.h"

#include <algorithm>

#include "engines/drawn_fog.h"
#include "text/format.h"

namespace foglab {
namespace {

FogNumbers numbersOf(const Fog& fog) { return {fog.near, fog.far, fog.density, fog.start}; }

FogNumbers convert(FogNumbers numbers, Metric from, Metric to, const Settings& settings) {
  return numbersOf(
      inOwnUnits({withNumbers({.metric = to}, numbers)}, {{.metric = from}}, settings));
}

}  // namespace

bool byWindowDepth(const Settings& settings) {
  return asDrawnBy(settings.engine, settings.fog, settings.project).metric == Metric::FragCoord;
}

FogNumbers fogNumbers(const Settings& settings) {
  const FogNumbers inScene = numbersOf(settings.fog);
  if (!byWindowDepth(settings)) return inScene;
  if (settings.windowFog) return *settings.windowFog;
  return convert(inScene, Metric::Depth, Metric::FragCoord, settings);
}

void setFogNumbers(Settings& settings, FogNumbers numbers) {
  const FogNumbers before = fogNumbers(settings);
  if (numbers == before) return;
  settings.windowFog.reset();
  if (byWindowDepth(settings)) {
    settings.windowFog = numbers;
    // Converting rounds, so what was not touched keeps its exact value in scene units.
    const FogNumbers converted = convert(numbers, Metric::FragCoord, Metric::Depth, settings);
    const Fog& kept = settings.fog;
    numbers = {numbers.near == before.near ? kept.near : converted.near,
               numbers.far == before.far ? kept.far : converted.far,
               numbers.density == before.density ? kept.density : converted.density,
               numbers.start == before.start ? kept.start : converted.start};
    if (numbers.far < numbers.near) {
      numbers = {converted.near, converted.far, numbers.density, numbers.start};
    }
  }
  settings.fog = withNumbers(settings.fog, numbers);
}

void followClipPlanes(Settings& settings, const Settings& before) {
  if (settings.clip == before.clip) return;
  settings.windowFog.reset();
  if (!byWindowDepth(settings) || !byWindowDepth(before)) return;
  settings.windowFog = fogNumbers(before);
  settings.fog = withNumbers(
      settings.fog, convert(*settings.windowFog, Metric::FragCoord, Metric::Depth, settings));
}

Fog withNumbers(Fog fog, FogNumbers numbers) {
  fog.near = numbers.near;
  fog.far = numbers.far;
  fog.density = numbers.density;
  fog.start = numbers.start;
  return fog;
}

DrawnFog inOwnUnits(DrawnFog fog, const DrawnFog& from, const Settings& settings) {
  if ((from.metric == Metric::FragCoord) == (fog.metric == Metric::FragCoord)) return fog;
  const Clip clip = settings.clip;
  const int digits = fog.metric == Metric::FragCoord ? 6 : 3;
  // Window depth rises so steeply that fog starting at the eye would hide the whole scene.
  if (fog.metric == Metric::FragCoord && fog.near < fog.far / 20) fog.near = fog.far / 4;
  const float clear = fog.start > 0 ? depthOfMeasure(from, fog.start, clip) : 0;
  for (float* end : {&fog.near, &fog.far, &fog.start}) {
    if (end == &fog.start && clear == 0) continue;
    const float d = measure(fog, {0, 0, -depthOfMeasure(from, *end, clip)}, clip);
    *end = static_cast<float>(roundTo(std::min(d, 1e5F), digits));
  }
  // Density can only keep the fog at one depth: take the middle of the scene's range, past the
  // start.
  const SceneInfo& scene = sceneInfo(settings.scene);
  const float middle = std::max((scene.near + scene.far) / 2 * settings.scale, clip.near * 2);
  const auto inFog = [&](const DrawnFog& by) {
    const float length =
        measure(by, {0, 0, -clear - middle}, clip) - measure(by, {0, 0, -clear}, clip);
    return std::max(length, 1e-9F);
  };
  const float ratio = inFog(from) / inFog(fog);
  fog.density = static_cast<float>(roundTo(std::min(fog.density * ratio, 100.0F), 3));
  return fog;
}

}  // namespace foglab
