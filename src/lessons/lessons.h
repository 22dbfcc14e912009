#pragma once

#include <array>
#include <span>

#include "text/choice.h"
#include "settings/settings.h"

namespace foglab {

// A switch on a lesson's card: the link text that turns it on, and the text that turns it off.
struct LessonSwitch {
  const char* label = nullptr;
  const char* on = nullptr;
  const char* off = nullptr;
};

struct LessonInfo {
  Choice choice;  // name, title and text
  const char* group;
  const char* link;      // over the defaults
  const char* function;  // of shaders/fog.glsl, shown beside the text
  std::array<LessonSwitch, 2> switches;
};

std::span<const LessonInfo> lessons();
const LessonInfo& lessonInfo(Lesson lesson);

}  // namespace foglab
