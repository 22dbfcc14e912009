#pragma once

// A canvas is blank to keyboards and screen readers, so the page keeps an HTML control over each
// widget (web/page/widgets.js). This is how it learns of them. Nothing is kept between passes.

#include <string_view>

#include "ui/layout.h"

namespace foglab {

// One fact about the widget that is being drawn.
struct Trait {
  const char* name;
  std::string_view value;
};

// Set only for the passes that the page asks for.
struct Access {
  void (*onWidget)(const char* name, Rect rect) = nullptr;
  void (*onTrait)(Trait trait) = nullptr;
  std::string_view target;  // the widget to scroll into view
  ImVec2 step;              // of the arrow keys on it: right and down, in hundredths
};
Access& keyboardAccess();

// Starts the description of a widget. `role` is one of those in web/page/widgets.js.
void describe(const char* role, const char* name, Rect rect);

// Adds to the last description. Null text adds nothing.
void describe(const char* trait, const char* text);
void describeState(const char* trait, bool on);

// A widget that has no text of its own is known by what is then drawn on it.
void describeDrawn(Rect rect, std::string_view text);

// How far the arrow keys have just moved this widget, as shares of its size.
ImVec2 takeStep(const char* name);

}  // namespace foglab
