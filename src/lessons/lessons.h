#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>

#include "text/choice.h"

namespace foglab {

// An index into lessons(). No code singles one out, so none has a name here.
enum class Lesson : std::uint8_t {};

enum class Instrument : std::uint8_t { Plot, Map, Probe, Count };

// A switch on a lesson's card: the link text that turns it on, and the text that turns it off.
struct LessonSwitch {
  const char* label = nullptr;
  const char* on = nullptr;
  const char* off = nullptr;
};

struct LessonInfo {
  Choice choice;  // name, title and text
  const char* group;
  const char* link;                      // over the defaults
  std::array<const char*, 2> functions;  // shown beside the text: see quotes.cpp
  std::array<LessonSwitch, 2> switches;
  const char* control = "";              // the key of the setting that the text talks about
  std::optional<Instrument> instrument;  // none where its card would hide the subject
};

std::span<const LessonInfo> lessons();
const LessonInfo& lessonInfo(Lesson lesson);

}  // namespace foglab
