#pragma once

#include "ui/ui.h"

namespace foglab {

// The sections that fold away under the main controls. One that opens is scrolled into `view`.
void drawFolds(Page& page, Column& column, Rect view);

}  // namespace foglab
