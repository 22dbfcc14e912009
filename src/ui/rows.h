#pragma once

// The rows that the settings table generates.

#include "ui/ui.h"
#include "ui/widgets.h"

namespace foglab {

// Label, control and value. Nothing if the setting does not affect the picture, except that near,
// far and density stay, dimmed.
void settingRow(Page& page, Key key);

// Those of a section's rows that `skip` does not list.
void sectionRows(Page& page, Section section, std::span<const Key> skip = {});

// Just the control of a setting with named values.
void choiceControl(Page& page, Key key);

// Shows a value. A click asks the page for a real text field over it, which brings paste, IME and
// phone keyboards.
void valueBox(Page& page, const Setting& setting, const char* text, float width,
              bool dimmed = false);

// A strip of greys and hues, and a swatch that opens the picker.
void colourControl(Page& page, const Setting& setting);

// At the right of the line.
void fitFogButton(Page& page);

}  // namespace foglab
