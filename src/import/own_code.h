#pragma once

#include "import/import.h"

namespace foglab {

// Reads a drop-in or a shader that the lab wrote, perhaps with its numbers edited by hand. Gives
// neither fog nor messages if the text is something else. `project` is the visitor's.
Import importOwnCode(const Source& source, Project project);

}  // namespace foglab
