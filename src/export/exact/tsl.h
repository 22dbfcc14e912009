#pragma once

// Translates our GLSL to TSL, three.js's shading language, so that the maths is written once.

#include <string>
#include <string_view>

namespace foglab {

// `glsl` is a list of functions, each after those that it calls. Their bodies may hold
// declarations, assignments, `if (...) return ...;` and a last return. Anything else ends the
// program. The result is JavaScript that takes from THREE.TSL what it needs, and `alsoImport`: "a,
// b".
std::string translateToTsl(std::string_view glsl, std::string_view alsoImport);

}  // namespace foglab
