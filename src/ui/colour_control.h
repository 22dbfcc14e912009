#pragma once

#include "ui/ui.h"

namespace foglab {

// A strip of hues to drag, and a swatch that opens the full picker. A colour that can follow the
// fog gets a button in the column, while it does not, to make it follow again.
void colourControl(Page& page, Column& column, Rect rect, const Setting& setting);

}  // namespace foglab
