#pragma once

#include "ui/ui.h"

namespace foglab {

void drawFogTab(Page& page);

}  // namespace foglab
