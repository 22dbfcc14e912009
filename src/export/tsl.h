#pragma once

// Translates our GLSL to TSL, three.js's shading language, so that the maths is written once.

#include <string>
#include <string_view>

namespace foglab {

// `glsl` is a list of constants and functions, each after those that it needs. A function may hold
// declarations, assignments, `if (...) return ...;` and a last return. Anything else ends the
// program. Functions become arrow functions of nodes, and the setting lab_near becomes fog.near.
// If `typed`, each has a JSDoc type in terms of Float, Vec2 and Vec3.
std::string translateToTsl(std::string_view glsl, bool typed);

// Completes a template in TSL: @tsl@ becomes `glsl`, translated, and @tslNames@ a list of what the
// code needs from TSL. Calls lose their lab_.
std::string withTsl(std::string_view text, std::string_view glsl, bool typed);

}  // namespace foglab
