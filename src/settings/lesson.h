#pragma once

// What a lesson is. The lessons themselves are in lessons/lessons.cpp.

#include <initializer_list>
#include <span>

#include "settings/keys.h"
#include "settings/settings.h"

namespace foglab {

enum class Instrument : std::uint8_t { Plot, Map, Probe, Count };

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
  Key control;                           // the setting that the text talks about
  std::optional<Instrument> instrument;  // none where its card would hide the subject
};

std::span<const LessonInfo> lessons();
const LessonInfo& lessonInfo(Lesson lesson);

}  // namespace foglab
