#pragma once

#include "ui/ui.h"

namespace foglab {

// A strip of greys and hues, and a swatch that opens the picker.
void colourControl(Page& page, const Setting& setting);

}  // namespace foglab
