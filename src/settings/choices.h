#pragma once

#include <span>

#include "text/choice.h"

namespace foglab {

// The named values of the settings that have no richer table of their own.
std::span<const Choice> metricChoices();
std::span<const Choice> stageChoices();
std::span<const Choice> mixChoices();
std::span<const Choice> viewChoices();
std::span<const Choice> skyChoices();
std::span<const Choice> fogFromChoices();
std::span<const Choice> spriteFogChoices();
std::span<const Choice> textureChoices();
std::span<const Choice> qualityChoices();

}  // namespace foglab
