#pragma once

#include <span>
#include <string>
#include <string_view>

#include "export/conditions.h"

namespace foglab {

// The GLSL of every function that `code` calls as lab_name(), from templates/pieces.glsl and the
// page's own shaders. Each comes after those that it calls, and has `prefix` before its name.
std::string mathsFor(std::string_view code, std::span<const Flag> flags,
                     std::string_view prefix = "lab_");

}  // namespace foglab
