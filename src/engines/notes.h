#pragma once

#include <string>

#include "engines/export.h"

namespace foglab {

// Why an export differs from the picture, where to go instead, and what its code assumes.
std::string exportNotes(const ExportTargetInfo& target, const ExportSubject& subject,
                        const Export& result);

}  // namespace foglab
