#pragma once

#include "ui/ui.h"

namespace foglab {

// The density of a layer of fog, in the upright plane of the probed ray.
void drawSideMap(Page& page, Rect box);

}  // namespace foglab
