#pragma once

#include "ui/ui.h"

namespace foglab {

// The looks' buttons and names. The page lays their pictures over them: see web/page/overlays.css.
void drawLooks(Page& page);

}  // namespace foglab
