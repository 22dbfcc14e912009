#pragma once

#include <string_view>

#include "ui/ui.h"

namespace foglab {

// `key` is a KeyboardEvent.key. False if it means nothing here, so that the browser keeps it.
// A key that `repeats` is being held down, and adds to the same undo step.
bool onKey(Ui& ui, Editor& editor, std::string_view key, bool repeats);

}  // namespace foglab
