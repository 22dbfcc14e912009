#pragma once

#include "frame/frame.h"

namespace foglab {

enum class Coverage : std::uint8_t { Fades, AllClear, AllHidden, BaseTooLow, BaseTooHigh };

// Whether the first pane's numbers miss the scene. For AllClear and AllHidden, withWorldFitted()
// would help. Fog that is off, constant or without density is as it was meant, and counts as Fades.
Coverage coverageOf(const Frame& frame);

}  // namespace foglab
