#pragma once

#include "ui/ui.h"

namespace foglab {

// The numbers behind the probed pixel.
float probeCardHeight(const Page& page);
void drawProbeCard(Page& page, Rect box);

}  // namespace foglab
