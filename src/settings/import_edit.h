#pragma once

#include "import/lexer.h"
#include "settings/editor.h"

namespace foglab {

// Previews the fog in an engine's code or file, or opens a link, as one undo step. Text with no fog
// changes nothing. There is always a message, and the first says which it was.
Messages importText(Editor& editor, const Source& source);

}  // namespace foglab
