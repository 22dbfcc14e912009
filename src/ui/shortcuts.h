#pragma once

#include <string_view>

#include "ui/ui.h"

namespace foglab {

// `key` is a KeyboardEvent.key. False if it means nothing here, so that the browser keeps it.
// A key that `repeats` is being held down, and adds to the same undo step.
bool onKey(Ui& ui, Editor& editor, std::string_view key, bool repeats, bool shift);

// The setting that a widget such as "far:value" belongs to; null if none.
const Setting* settingOfWidget(std::string_view name);

// The arrow keys on a widget that has the focus. `step` is right and down, in hundredths.
void stepWidget(Ui& ui, Editor& editor, std::string_view name, ImVec2 step, bool repeats);

}  // namespace foglab
