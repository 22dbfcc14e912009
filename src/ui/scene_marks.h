#pragma once

#include "ui/ui.h"

namespace foglab {

// What is drawn into the picture: the ring's guides, the edges and labels of panes, the field's
// count, the floor's outline and the probe's ring. None of it takes input.
void drawSceneMarks(Page& page);

// The strip in which the split can be grabbed; empty unless there are two panes.
Rect splitGrip(const Ui& ui, const Settings& settings);

// Marks in one pane that the ring's cubes stand on a circle around the eye, and labels each with
// the length that its fog goes by. `viewport` is where the pane's whole picture lies.
void drawRingGuides(Page& page, const Pane& pane, Rect viewport);

}  // namespace foglab
