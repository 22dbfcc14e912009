#pragma once

#include "frame/frame.h"

namespace foglab {

enum class Coverage : std::uint8_t { Fades, AllClear, AllHidden };

// Whether the first pane's numbers miss the scene, so that withWorldFitted() would help. Fog that
// is off, constant or without density is as it was meant, and counts as Fades.
Coverage coverageOf(const Frame& frame);

}  // namespace foglab
