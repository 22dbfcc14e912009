#pragma once

#include "ui/ui.h"

namespace foglab {

// The scene from above with its lines of equal fog. For a layer of fog, a side view instead.
// In the top left corner.
void drawMapTitle(Rect box, const char* text);

void drawMap(Page& page, Rect box);

}  // namespace foglab
