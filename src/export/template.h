#pragma once

// Fills the files of templates/. docs/architecture.md describes their marks.

#include <span>
#include <string>

#include "engines/engines.h"
#include "engines/fill.h"
#include "fit/subject.h"

namespace foglab {

// The target's code for a fog that it can draw. `ownTexts` fill slots that only its template has.
std::string fillTemplate(const TargetInfo& target, const ExportSubject& drawn,
                         std::span<const NamedText> ownTexts = {});

// The same for a shader of the visitor's, whose template is all GLSL.
std::string fillOwnShader(const TargetInfo& target, const ExportSubject& drawn);

}  // namespace foglab
