#pragma once

// The exports that carry the functions of shaders/fog.glsl with them.

#include <string>

#include "engines/export.h"

namespace foglab {

// GLSL ES 3.00 that defines fogAmount() and applyFog().
std::string glslCode(const ExportSubject& subject);

// JavaScript that puts the same functions into three.js's fog chunks.
std::string threePatchCode(const ExportSubject& subject);

}  // namespace foglab
