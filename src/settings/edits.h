#pragma once

// Every change that a person can make. Unlike a link, an edit moves related settings along.

#include <variant>

#include "settings/setting.h"
#include "settings/visit.h"

namespace foglab {

// The value is as the table passes it, and is held to the row's limits.
struct SetValue {
  Key key;
  double value;
};

// To the next lesson (1) or the one before (-1). With none open, next is the first; past the last
// the lessons close.
struct StepLesson {
  int step;
};

// One of the open lesson's switches.
struct FlipSwitch {
  std::size_t index;
};

struct Reset {};

// Puts the visitor's image on the cubes, and brings cubes into view if there are none.
struct ShowOwnImage {};

// Valid settings that were worked out elsewhere, as from a link.
struct Replace {
  enum class View : std::uint8_t {
    Kept,        // follows the screen's shape if it did before
    Set,         // stays as given
    Framed,      // is framed now and after each resize
    FramedLater  // stays as given until a resize
  };
  Settings settings;
  View view = View::Kept;
};

using Edit = std::variant<SetValue, StepLesson, FlipSwitch, Reset, ShowOwnImage, Replace>;

// `aspect` is the width over the height of the picture.
void applyEdit(Visit& visit, const Edit& edit, float aspect);

bool isOn(const LessonSwitch& lessonSwitch, const Settings& settings);

}  // namespace foglab
