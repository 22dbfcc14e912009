#pragma once

// Every change that a person can make. Unlike a link, an edit may move other settings along, and
// then it says so.

#include <string>
#include <variant>

#include "settings/faults.h"
#include "settings/setting.h"
#include "settings/visit.h"

namespace foglab {

// The value is as the table passes it, and is held to the row's limits.
struct SetValue {
  Key key;
  double value;
};

// The fog's colour, typed with an alpha.
struct SetColourAndOpacity {
  double colour;
  double opacity;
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

struct PickLook {
  const Look* look;
};

// The visitor's level has been replaced.
struct NewLevel {
  bool keepsFog;
};

struct Reset {};

struct CureFault {
  Fault fault;
};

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
  std::string line;       // says what changed that the visitor did not ask for
  bool isNewFog = false;  // and so is imported only if this says so:
  std::optional<ImportNotes> imported;
};

using Edit = std::variant<SetValue, SetColourAndOpacity, StepLesson, FlipSwitch, PickLook, NewLevel,
                          Reset, CureFault, Replace>;

// Returns the line that says what else it changed, or nothing. `aspect` is the width over the
// height of the picture.
std::string applyEdit(Visit& visit, const Edit& edit, float aspect);

bool isOn(const LessonSwitch& lessonSwitch, const Settings& settings);

}  // namespace foglab
