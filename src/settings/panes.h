#pragma once

#include "settings/settings.h"

namespace foglab {

constexpr int kMaxPanes = 4;

// 1 unless Compare is on.
int paneCount(const Settings& settings);

Engine paneEngine(const Settings& settings, int pane);

// The fog that a pane draws: the settings, then the pane's differences, then its engine.
Fog paneFog(const Settings& settings, int pane);

// Whether `time` changes the picture.
bool isAnimated(const Settings& settings);

// Window depth runs from 0 to 1, and the other metrics are in scene units. This converts numbers
// that were meant for `from` to the fog's own metric, so that the fog stays where it was.
Fog inOwnUnits(Fog fog, Metric from, const Settings& settings);

}  // namespace foglab
