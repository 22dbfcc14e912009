#pragma once

#include "export/export.h"

namespace foglab {

// How an export will look beside the picture: the largest difference, in at most 45 characters.
const char* verdictOn(CodeKind kind, const ExportSubject& subject, const Export& result);

}  // namespace foglab
