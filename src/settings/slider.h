#pragma once

#include "settings/setting.h"

namespace foglab {

enum class Taper : std::uint8_t { Even, Log, Squared, WindowDepth };

// How a slider's positions, 0 to 1, stand for values.
struct Track {
  Span span;
  Taper taper = Taper::Even;
  double depthRatio = 0;  // for window depth: the scene's range over the usual near plane

  bool operator==(const Track&) const = default;
};

// The track that suits the scene, the metric and the lesson, whatever the value is.
Track usualTrack(const Setting& setting, const Settings& settings);

// The usual track, stretched or shrunk where the value would be off it. Near and Far share theirs.
Track trackFor(const Setting& setting, const Settings& settings);

// With only the digits that a pixel of dragging can tell apart.
double sliderValue(const Setting& setting, const Track& track, double position);
double sliderPosition(const Track& track, double value);

// The value one keyboard step up (1) or down (-1).
double nudgedValue(const Setting& setting, const Settings& settings, int direction);

}  // namespace foglab
