#pragma once

#include "ui/ui.h"

namespace foglab {

void drawEngineTab(Page& page);

ExportTarget chosenTarget(const ExportChoice& choice, const Settings& settings);

}  // namespace foglab
