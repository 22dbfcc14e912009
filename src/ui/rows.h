#pragma once

// The widgets that the settings table generates.

#include "ui/widgets.h"

namespace foglab {

void change(Page& page, const Setting& setting, double value);

// Label, control and value. Nothing if the setting does not affect the picture.
void settingRow(Page& page, Column& column, const Setting& setting);
void sectionRows(Page& page, Column& column, Section section);

// Just the control of a setting with named values.
void choiceControl(Page& page, Rect rect, const Setting& setting);

// Asks the page for a real text field over `rect`, which brings paste, IME and phone keyboards.
void askForTyping(Page& page, const Setting& setting, Rect rect);

// Shows a value, and takes a typed one when clicked.
void valueBox(Page& page, const Setting& setting, Rect rect, const char* text);

}  // namespace foglab
