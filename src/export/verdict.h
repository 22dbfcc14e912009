#pragma once

#include "export/export.h"

namespace foglab {

// How an export will look beside the picture: the largest difference, in at most 45 characters.
const char* verdictOn(Engine engine, const ExportSubject& subject, const Export& result);

}  // namespace foglab
