#pragma once

#include "import/import.h"

namespace foglab {

// Our exports name the project that they are for in their first line: see describeProject().
void readTitle(const Source& source, ImportedFog& found);

}  // namespace foglab
