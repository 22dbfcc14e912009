#pragma once

#include <string>

#include "settings/lesson.h"

namespace foglab {

// The lesson's functions, cut from the code that runs.
std::string quotedCode(const LessonInfo& lesson);

}  // namespace foglab
