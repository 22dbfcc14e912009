#pragma once

#include "scenes/own.h"

namespace foglab {

// Makes this the visitor's level. Its fog, sliders and clip planes go by what its first view sees.
Succession adoptLevel(Level level, const FirstView& view);

}  // namespace foglab
