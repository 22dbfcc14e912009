#pragma once

#include "frame/frame.h"

namespace foglab {

// The depth and the distance past which no cube of the field can change a pixel of any pane by more
// than half a level. Where fog hides nothing they are the far plane, with the reason.
Culling findFogCut(const Frame& frame);

}  // namespace foglab
