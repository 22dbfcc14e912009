#pragma once

// Finished pictures to start tuning from. A look is no setting: picking one sets the others.

#include <span>

#include "settings/settings.h"

namespace foglab {

struct Look {
  Choice choice;
  Settings settings;
};

// In the order of their pictures in assets/pictures/looks.webp, which scripts/docs draws.
std::span<const Look> looks();

// The look whose scene, fog and hour these are, or null.
const Look* lookOf(const Settings& settings);

// The look's own settings. Pause, the panel, quality, the texture and the project stay.
void setUpLook(Settings& settings, const Look& look);

}  // namespace foglab
