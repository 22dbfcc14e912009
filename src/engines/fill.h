#pragma once

#include <span>
#include <string>
#include <string_view>

#include "engines/atmosphere.h"

namespace foglab {

struct NamedText {
  std::string_view name;
  std::string text;
};

// Replaces each @name@ with the text of that name, or else with that value of the atmosphere. Any
// other @ stays. Numbers read back as the same floats, and are valid in all our languages.
std::string fillIn(std::string_view pattern, const Atmosphere& atmosphere,
                   std::span<const NamedText> texts = {});

}  // namespace foglab
