#pragma once

#include <string>
#include <string_view>

#include "engines/engines.h"

namespace foglab {

// Rewrites plain GLSL line for line, comments included. It knows constants and functions of floats
// and vectors, whose statements are one to a line: declarations, assignments, `return` and
// `if (…) return`. Anything else ends the program, because a guess could draw the wrong fog.
// `earlier` is GLSL whose names it may use.
std::string translate(std::string_view glsl, ShadingLanguage language,
                      std::string_view earlier = {});

}  // namespace foglab
