#pragma once

#include <string_view>

#include "fog/fog.h"

namespace foglab {

// A function of shaders/fog.glsl or three_aces.glsl, from its return type to its closing brace;
// empty if unknown.
std::string_view glslFunction(std::string_view name);

const char* glslNameOf(Mix mix);

}  // namespace foglab
