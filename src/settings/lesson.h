#pragma once

// What a lesson is. The lessons themselves are in lessons/lessons.cpp.

#include <initializer_list>
#include <span>

#include "settings/keys.h"
#include "settings/settings.h"

namespace foglab {

enum class Instrument : std::uint8_t { Plot, Map, Probe, Count };

// Where a lesson's instrument stands: under the panel if it would hide the subject.
enum class Dock : std::uint8_t { OverPicture, UnderPanel };

struct Span {
  double min = 0;
  double max = 1;

  bool operator==(const Span&) const = default;
};

// A setting that a switch sets. Fog numbers are in scene units, whatever the metric.
struct Flip {
  template <typename Value>
  constexpr Flip(Key setting, Value whenOn, Value whenOff)
      : key(setting), on(static_cast<double>(whenOn)), off(static_cast<double>(whenOff)) {}

  Key key;
  double on;
  double off;
};

// A switch on a lesson's card. Its first flip decides whether it is on.
struct LessonSwitch {
  const char* label;
  std::initializer_list<Flip> flips;
};

struct LessonInfo {
  Choice choice;  // name, title and text
  const char* group;
  Settings settings;
  std::initializer_list<const char*> functions;  // quoted beside the text: see quotes.cpp
  std::initializer_list<LessonSwitch> switches;
  // What the text talks about. The panel shows the first, and the card has a slider for each
  // number.
  std::initializer_list<Key> controls;
  std::optional<Instrument> instrument;
  Dock dock = Dock::OverPicture;
  std::optional<Span> span;  // of the first control's slider, if the usual one does not suit
};

std::span<const LessonInfo> lessons();
const LessonInfo& lessonInfo(Lesson lesson);

}  // namespace foglab
