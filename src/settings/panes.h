#pragma once

#include "settings/settings.h"

namespace foglab {

constexpr int kMaxPanes = 4;

// 1 unless Compare is on.
int paneCount(const Settings& settings);

Engine paneEngine(const Settings& settings, int pane);

// The fog that a pane draws: the settings, then the pane's differences, then its engine.
DrawnFog paneFog(const Settings& settings, int pane);

// Whether `background` is what the engine is given, or else the colour on the screen. Links of the
// first releases mean the second, and the only tone mapping that they have is a plain ACES.
bool isBackgroundGiven(const Settings& settings);

// Whether `time` changes the picture.
bool isAnimated(const Settings& settings);

}  // namespace foglab
