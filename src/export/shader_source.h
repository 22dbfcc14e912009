#pragma once

#include <string_view>

#include "engines/drawn_fog.h"

namespace foglab {

// A function of shaders/fog.glsl or tone.glsl, from its return type to its closing brace;
// empty if unknown.
std::string_view glslFunction(std::string_view name);

const char* glslMixOf(const DrawnFog& fog);

}  // namespace foglab
