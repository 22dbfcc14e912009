#pragma once

#include "ui/ui.h"

namespace foglab {

// From the top of the toolbar to the bottom of the picture.
constexpr float kToolbarRoom = 46;

// Along the bottom of the picture: pause, the instruments, Compare and sharing.
void drawToolbar(Page& page);

}  // namespace foglab
