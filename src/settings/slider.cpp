#include "settings/slider.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "fog/metrics.h"
#include "scenes/scenes.h"
#include "settings/panes.h"

namespace foglab {
namespace {

bool byWindowDepth(const Settings& settings) {
  return paneFog(settings, 0).metric == Metric::FragCoord;
}

// Never falls as the position rises.
double exactValue(const Setting& setting, const Settings& settings, double position) {
  const auto [min, max] = setting.slider;
  const double reach = sceneInfo(settings.scene).range;
  const double even = glm::mix(min, max, position);
  const double squared = glm::mix(min, max, position * position);
  switch (setting.scale) {
    case Scale::Log:
      return min * std::pow(max / min, position);
    case Scale::Distance: {
      if (setting.derived) return reach * min * std::pow(max / min, position);
      if (!byWindowDepth(settings)) return even * reach;
      // Window depth crowds against 1, so spread the slider by the depth that it stands for.
      const Clip clip = settings.clip;
      const double depth =
          clip.near + std::min<double>(reach, clip.far - clip.near) * position * position;
      return measure(Metric::FragCoord, {0, 0, -depth}, clip);
    }
    case Scale::Height:
      return even * std::sqrt(reach) * std::max(1.0, std::sqrt(reach) / 12) * 0.8;
    case Scale::Density:
      return squared / (byWindowDepth(settings) ? 4 : reach);
    case Scale::PerReach:
      return squared / reach;
    case Scale::Clock:
      // The track shows the current minute.
      return even + std::max(std::ceil(settings.time / max) - 1, 0.0) * max +
             (settings.time > max ? 0.1 * (1 - position) : 0);
    case Scale::Even:
      break;
  }
  return even;
}

}  // namespace

double sliderValue(const Setting& setting, const Settings& settings, double position) {
  position = std::clamp(position, 0.0, 1.0);
  const double value = exactValue(setting, settings, position);
  // Keep only the digits that a pixel of dragging can tell apart.
  const double pixel = std::abs(exactValue(setting, settings, position + 0.004) - value);
  double unit = std::pow(10, std::floor(std::log10(std::max(pixel, 1e-7))));
  if (setting.kind == Kind::Integer) unit = std::max(unit * 10, 1.0);
  const double rounded =
      unit < 1 ? std::round(value / unit) / std::round(1 / unit) : std::round(value / unit) * unit;
  return std::clamp(rounded + 0.0, setting.limits.min, setting.limits.max);
}

double sliderPosition(const Setting& setting, const Settings& settings) {
  const double value = setting.field.get(settings);
  double low = 0;
  double high = 1;
  for (int step = 0; step < 12; ++step) {
    const double middle = (low + high) / 2;
    (exactValue(setting, settings, middle) < value ? low : high) = middle;
  }
  return (low + high) / 2;
}

double nudgedValue(const Setting& setting, const Settings& settings, int direction) {
  const double value = setting.field.get(settings);
  const double position = sliderPosition(setting, settings);
  for (int steps = 1; steps <= 10; ++steps) {
    const double next = sliderValue(setting, settings, position + 0.01 * steps * direction);
    if ((next - value) * direction > std::abs(value) * 1e-6) return next;
  }
  return value;
}

}  // namespace foglab
