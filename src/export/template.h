#pragma once

// Fills the files of templates/. docs/architecture.md describes their marks.

#include <string>

#include "engines/engines.h"
#include "fit/subject.h"

namespace foglab {

// The target's code for a fog that it can draw.
std::string fillTemplate(const TargetInfo& target, const ExportSubject& drawn);

// The same for a shader of the visitor's, whose template is all GLSL.
std::string fillOwnShader(const TargetInfo& target, const ExportSubject& drawn);

}  // namespace foglab
