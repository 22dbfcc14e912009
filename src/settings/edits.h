#pragma once

// Changes made through a control. Unlike a link, they move related settings along.

#include "settings/setting.h"

namespace foglab {

// `aspect` is the width over the height of the scene on screen.
void edit(Settings& settings, const Setting& setting, double value, float aspect);

// Widens the field of view where a narrow screen would cut off the scene's point.
void frameScene(Settings& settings, float aspect);

}  // namespace foglab
