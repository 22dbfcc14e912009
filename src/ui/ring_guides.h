#pragma once

#include "ui/ui.h"

namespace foglab {

// Marks in one pane that the ring's cubes stand on a circle around the eye, and labels each with
// the length that its fog goes by. `viewport` is where the pane's whole picture lies.
void drawRingGuides(Page& page, const Pane& pane, Rect viewport);

}  // namespace foglab
