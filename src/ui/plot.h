#pragma once

#include "ui/ui.h"

namespace foglab {

// F against d, with near and far as handles. For a layer of fog, F along the probed ray.
void drawPlot(Page& page, Rect box);

}  // namespace foglab
