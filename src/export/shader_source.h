#pragma once

#include <string>

#include "engines/drawn_fog.h"

namespace foglab {

// A function of shaders/fog.glsl or tone.glsl, from its return type to its closing brace;
// empty if unknown.
std::string glslFunction(std::string_view name);

const char* glslMixOf(const DrawnFog& fog);

}  // namespace foglab
