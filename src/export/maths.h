#pragma once

#include <span>
#include <string>
#include <string_view>

#include "export/conditions.h"

namespace foglab {

// A function of shaders/fog.glsl or tone.glsl, from its return type to its closing brace;
// empty if unknown.
std::string_view glslFunction(std::string_view name);

// The GLSL of every function that `code` calls as lab_name(), from templates/pieces.glsl and the
// page's own shaders. Each comes after those that it calls, and has `prefix` before its name.
std::string mathsFor(std::string_view code, std::span<const Flag> flags,
                     std::string_view prefix = "lab_");

// As mathsFor(), for code that is all GLSL: the functions keep their names, comments and layout.
// A comment that names one, as in fogAdditive(), brings it in as a call does.
std::string commentedMathsFor(std::string_view code, std::span<const Flag> flags);

}  // namespace foglab
