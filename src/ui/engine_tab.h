#pragma once

#include "ui/ui.h"

namespace foglab {

// Code for an engine, with its error and notes.
void drawExportCard(Page& page, Column& column);

}  // namespace foglab
