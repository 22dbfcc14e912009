#pragma once

#include "import/import.h"

namespace foglab {

// Our exports name the project that they are for in their first line: see describeProject().
void readTitle(const Source& source, ImportedFog& found);

// The same for that line alone. False if it names no project, which then stays as it was.
bool readProject(std::string_view title, Project& project);

}  // namespace foglab
