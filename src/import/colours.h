#pragma once

#include <optional>

#include "import/names.h"
#include "import/syntax.h"

namespace foglab {

// A number, or a name or a string that stands for one.
std::optional<float> numberIn(const Value& value, Names& names);

// As stored values, which may lie outside 0 to 1.
std::optional<glm::vec3> colourIn(const Value& value, const Syntax& syntax, Names& names,
                                  int depth = 0);

}  // namespace foglab
