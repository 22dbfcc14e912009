#pragma once

// Settings::fog is always in scene units. Under the Z-buffer metric, links and controls speak of
// near, far, density and start in window depth instead, so those have a place of their own.
// Changing the metric, the curve or the engine only changes which of the two is read.

#include "settings/keys.h"
#include "settings/settings.h"

namespace foglab {

constexpr bool isFogNumber(Key key) {
  return key == Key::Near || key == Key::Far || key == Key::Density || key == Key::Start;
}

// An engine or a layer of mist measures in scene units, whatever the metric says.
bool byWindowDepth(const Settings& settings);

// As links and controls give them. Setting them moves those of the other unit along.
FogNumbers fogNumbers(const Settings& settings);
void setFogNumbers(Settings& settings, FogNumbers numbers);

// After the clip planes have changed: numbers in window depth stay, so the fog moves.
void followClipPlanes(Settings& settings, const Settings& before);

Fog withNumbers(Fog fog, FogNumbers numbers);

// Converts numbers that were meant for `from` to the fog's own metric, so that it stays in place.
DrawnFog inOwnUnits(DrawnFog fog, const DrawnFog& from, const Settings& settings);

}  // namespace foglab
