#pragma once

#include "ui/ui.h"

namespace foglab {

void drawEngineTab(Page& page);

}  // namespace foglab
