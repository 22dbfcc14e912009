#include "settings/slider.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "scenes/own.h"
#include "settings/presentation.h"
#include "settings/window_depth.h"
#include "settings/world_size.h"
#include "text/format.h"

namespace foglab {
namespace {

constexpr double kPixel = 0.004;  // of a wide track

// Never falls as the position rises.
double exactValue(const Track& track, double position) {
  const auto [min, max] = track.span;
  // A slider's value keeps far fewer digits than a float has.
  const auto raised = [&](double base) {
    return std::pow(static_cast<float>(base), static_cast<float>(position));
  };
  switch (track.taper) {
    case Taper::Log:
      return min * raised(max / min);
    case Taper::Squared:
      return glm::mix(min, max, position * position);
    case Taper::WindowDepth:
      // It crowds against 1, so each stretch of the track stands for the same ratio of depths.
      return glm::mix(min, max, (1 - 1.0 / raised(track.depthRatio)) / (1 - 1 / track.depthRatio));
    case Taper::Even:
      break;
  }
  return glm::mix(min, max, position);
}

// A level may lie at any height.
Span levelHeights(Span limits, float scale) {
  const Bounds& body = ownLevel().body;
  const float margin = std::max(body.max.y - body.min.y, ownScene.range / 10) / 2;
  const auto held = [&](double y) { return std::clamp(y * scale, limits.min, limits.max); };
  return {held(body.min.y - margin), held(body.max.y + margin)};
}

Track sceneTrack(const Setting& setting, const Settings& settings) {
  const SceneInfo& scene = sceneInfo(settings.scene);
  const double range = sceneRange(settings);
  const auto times = [&](double factor) {
    // In a very large or very small world the span shrinks, or grows, to stay within the limits.
    if (setting.limits.min > 0) factor = std::max(factor, setting.limits.min / setting.slider.min);
    factor = std::min(factor, setting.limits.max / setting.slider.max);
    return Span{setting.slider.min * factor, setting.slider.max * factor};
  };
  switch (setting.spread) {
    case Spread::Log:
      return {setting.slider, Taper::Log};
    case Spread::Distance:
      if (!byWindowDepth(settings)) return {times(range)};
      return {{0, 1}, Taper::WindowDepth, std::max(range / settings.scale / scene.clip.near, 10.0)};
    case Spread::LogDistance:
      return {times(range), Taper::Log};
    case Spread::LogSize:
      return {times(settings.scale * scene.unit()), Taper::Log};
    case Spread::Height: {
      if (settings.scene == Scene::Own) {
        return {setting.id == Key::Base ? levelHeights(setting.limits, settings.scale)
                                        : times(scene.range)};
      }
      const double root = std::sqrt(scene.range);
      return {times(root * std::max(1.0, root / 12) * 0.8 *
                    (setting.id == Key::Lift ? 1 : settings.scale))};
    }
    case Spread::Density:
      return {times(1 / (byWindowDepth(settings) ? 4 : range)), Taper::Squared};
    case Spread::PerRange:
      return {times(1 / range), Taper::Squared};
    case Spread::Even:
    case Spread::Clock:
      break;
  }
  return {setting.slider};
}

}  // namespace

Track usualTrack(const Setting& setting, const Settings& settings) {
  Track track = sceneTrack(setting, settings);
  if (settings.lesson && !byWindowDepth(settings)) {
    const LessonInfo& lesson = lessonInfo(*settings.lesson);
    if (lesson.span && *lesson.controls.begin() == setting.id) track.span = *lesson.span;
  }
  return track;
}

Track trackFor(const Setting& setting, const Settings& settings) {
  Track track = usualTrack(setting, settings);
  auto& [min, max] = track.span;
  const double value = controlValue(setting, settings);
  if (setting.spread == Spread::Clock) {
    const double start = value == 0 ? 0 : (std::ceil(value / max) - 1) * max;
    return {{start, start + max}};
  }
  const bool shared = setting.id == Key::Near || setting.id == Key::Far;
  const FogNumbers numbers = fogNumbers(settings);
  const Span held = shared ? Span{numbers.near, numbers.far} : Span{value, value};
  // Floats round, so a value at an end can lie just past it.
  const double slack = 1e-6 * std::max(std::abs(min), std::abs(max));
  const bool tooSmallToDrag = min == 0 && held.max > 0 && setting.spread != Spread::Even &&
                              held.max < sliderValue(setting, track, kPixel) / 2;
  if (held.max > max + slack || tooSmallToDrag) max = std::min(held.max * 2, setting.limits.max);
  if (held.min < min - slack) {
    min = std::max(held.min < 0 ? held.min * 2 : held.min / 2, setting.limits.min);
  }
  return track;
}

double sliderValue(const Setting& setting, const Track& track, double position) {
  position = std::clamp(position, 0.0, 1.0);
  const double value = exactValue(track, position);
  const double pixel = std::abs(exactValue(track, position + kPixel) - value);
  double unit = powerOfTen(std::floor(std::log10(std::max(pixel, 1e-12))));
  if (setting.kind == Kind::Integer) unit = std::max(unit * 10, 1.0);
  const double rounded =
      unit < 1 ? std::round(value / unit) / std::round(1 / unit) : std::round(value / unit) * unit;
  // Rounded past the end, a value would stretch the track.
  const double onTrack = rounded > track.span.max * (1 + 1e-9) ? rounded - unit : rounded;
  return std::clamp(onTrack + 0.0, setting.limits.min, setting.limits.max);
}

double sliderPosition(const Track& track, double value) {
  double low = 0;
  double high = 1;
  for (int step = 0; step < 12; ++step) {
    const double middle = (low + high) / 2;
    (exactValue(track, middle) < value ? low : high) = middle;
  }
  return (low + high) / 2;
}

double nudgedValue(const Setting& setting, const Settings& settings, int direction) {
  const Track track = trackFor(setting, settings);
  const double value = controlValue(setting, settings);
  const double position = sliderPosition(track, value);
  for (int steps = 1; steps <= 10; ++steps) {
    const double next = sliderValue(setting, track, position + 0.01 * steps * direction);
    if ((next - value) * direction > std::abs(value) * 1e-6) return next;
  }
  return value;
}

}  // namespace foglab
