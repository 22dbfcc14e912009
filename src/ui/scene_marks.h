#pragma once

#include "text/format.h"
#include "ui/ui.h"

namespace foglab {

// What is drawn over the scene: the edges and labels of panes, and the probe's ring.
void drawSceneMarks(Page& page);

// The strip in which the split can be grabbed; empty unless there are two panes.
Rect splitGrip(const Ui& ui, const Settings& settings);

ShortText drawnOfTotal(const Frame& frame);

}  // namespace foglab
