#pragma once

#include "ui/ui.h"

namespace foglab {

// The numbers behind the probed pixel.
void drawProbeCard(Page& page, Column& column);

}  // namespace foglab
