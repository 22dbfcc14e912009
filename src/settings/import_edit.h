#pragma once

#include "import/import.h"
#include "settings/editor.h"

namespace foglab {

// Shows the fog that was read, as one undo step. If there is none, the `start` of the text may be a
// link. There is always a message, and the first says which it was.
Messages applyImport(Editor& editor, Import result, std::string_view start);

}  // namespace foglab
