#pragma once

#include "ui/theme.h"
#include "ui/ui.h"

namespace foglab {

// F against d, with near and far as handles. For a layer of fog, F along the probed ray.
// Of each pane's curve, and of its label in the picture.
constexpr std::array kPaneInks{ink::kAccent, ink::kKeyword, rgba(0x8fe0a8), rgba(0xf2a0d0)};

void drawPlot(Page& page, Rect box);

}  // namespace foglab
