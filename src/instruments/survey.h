#pragma once

// Sizes fog by what a view of the visitor's level sees.

#include "frame/frame.h"
#include "scenes/own.h"

namespace foglab {

struct Adoption {
  Succession succession;
  bool isInView;  // a file's camera may face away
};

// Makes this the visitor's level. Its fog, sliders and clip planes go by its first view.
Adoption adoptLevel(Level level, const FirstView& view);

// The same fog, stretched so that its fade is in this view, and clip planes that show the level.
Settings withFogFittedToView(const Frame& frame);

}  // namespace foglab
