#pragma once

#include "ui/ui.h"

namespace foglab {

// The scene from above with its lines of equal fog. For a layer of fog, a side view instead.
void drawMap(Page& page, Column& column);

}  // namespace foglab
