#pragma once

#include <string>
#include <string_view>

#include "engines/atmosphere.h"

namespace foglab {

// Replaces each @name@ with that value of the atmosphere, and @mode@ with `mode`.
// Numbers read back as the same floats, and are valid in GLSL, JavaScript, GDScript and C#.
std::string fillIn(std::string_view pattern, const Atmosphere& atmosphere, const char* mode = "");

}  // namespace foglab
