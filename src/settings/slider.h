#pragma once

#include "settings/setting.h"

namespace foglab {

// A slider's position, 0 to 1, against its setting's value. The span suits the scene and metric.
double sliderValue(const Setting& setting, const Settings& settings, double position);
double sliderPosition(const Setting& setting, const Settings& settings);

// The value one keyboard step up (1) or down (-1).
double nudgedValue(const Setting& setting, const Settings& settings, int direction);

}  // namespace foglab
