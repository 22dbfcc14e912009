#pragma once

#include <string>
#include <string_view>

#include "engines/dialect.h"

namespace foglab {

// Replaces each @name@ with that value of the atmosphere, and @mode@ with `mode`.
// Numbers read back as the same floats, and are valid in GLSL, JavaScript, GDScript and C#.
std::string fillIn(std::string_view pattern, const Atmosphere& atmosphere, const char* mode = "");

// The engine's name for the mode that draws a curve; null if it has none.
const char* modeName(const EngineInfo& engine, Curve curve);

// The statements that give an engine's built-in fog these values.
std::string engineCode(const Dialect& dialect, const EngineInfo& engine, const Atmosphere& fitted);

}  // namespace foglab
