#pragma once

// What follows from `scale`.

#include "settings/settings.h"

namespace foglab {

// The distances worth a slider or a plot, in world units.
float sceneRange(const Settings& settings);

// The scene's own, scaled.
Clip usualClip(const Settings& settings);

// Where the clip planes would cut the scene off, puts the usual ones in their place.
// Returns whether they moved.
bool keepSceneInClip(Settings& settings);

// The same fog, with a scale and clip planes at which its fade is in view. Fog that does not fade
// with distance changes nothing.
Settings withWorldFitted(Settings settings);

// The other way round: the same world, with the fog's lengths stretched so that its fade is in
// view.
Settings withFogFitted(Settings settings);

}  // namespace foglab
