#pragma once

#include <optional>

#include "import/names.h"
#include "import/syntax.h"

namespace foglab {

// A number, or anything that stands for one.
std::optional<float> numberIn(const Value& value, Names& names);

// As stored values, which may lie outside 0 to 1. What cannot be had exactly is none.
std::optional<glm::vec3> colourIn(const Value& value, const Syntax& syntax, Names& names);

}  // namespace foglab
