#pragma once

#include "ui/ui.h"

namespace foglab {

void drawPanel(Page& page);

// The tab bar, and under it the chosen tab, which scrolls.
void drawTabs(Page& page);
void drawFogTab(Page& page);
void drawEngineTab(Page& page);

// Has the next pass turn to a setting's row.
void reveal(PanelState& panel, Key key);

}  // namespace foglab
