#pragma once

// How a setting is put to people. With an engine's own fog, that is in the engine's terms.

#include "settings/setting.h"
#include "text/format.h"

namespace foglab {

// Near, far and density stay on show, dimmed, under a curve that does not read them. So does
// what only the drop-in would draw.
bool isOffered(const Setting& setting, const Settings& settings);

const char* labelOf(const Setting& setting, const Settings& settings);

// An engine has one plain colour, so the light is part of the value that it would be given.
bool controlHoldsLitColour(const Settings& settings);

// The value that the setting's control holds, which an engine may bend.
double controlValue(const Setting& setting, const Settings& settings);

// What the panel says above its controls.
const char* captionOf(const Settings& settings);

// A link named this key. If the curve does not read it and another key, as yet unset, would do
// what was meant, a sentence that names that key; otherwise null.
const char* hintFor(Key named, const Settings& settings);

// A choice's label, or null if it is not on offer.
const char* choiceLabel(const Setting& setting, const Settings& settings, double value);

// "The import set World size to 8 and Draw as to Godot." Empty if no setting differs.
std::string sayChanges(const char* subject, const Settings& before, const Settings& after);

// Names a pane by what sets it apart from the others.
ShortText paneLabel(const Settings& settings, int pane);

}  // namespace foglab
