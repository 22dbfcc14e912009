#pragma once

#include "import/import.h"
#include "import/set_up.h"

namespace foglab {

// An import's first message: the fog, and what the text says of its project.
std::string summarise(const Syntax& syntax, const Reading& reading, const SetUp& setUp,
                      const ImportedFog& found);

}  // namespace foglab
