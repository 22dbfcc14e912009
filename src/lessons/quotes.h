#pragma once

#include <string>

#include "settings/lesson.h"

namespace foglab {

struct Quote {
  std::string code;
  const char* language = "GLSL";
};

// The lesson's functions, cut from the code that runs.
Quote quoteOf(const LessonInfo& lesson);

}  // namespace foglab
