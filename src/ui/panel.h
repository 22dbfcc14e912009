#pragma once

#include "ui/ui.h"

namespace foglab {

void drawPanel(Page& page);

}  // namespace foglab
