#pragma once

#include <string>

#include "gl/handle.h"

namespace foglab::gl {

inline void deleteProgram(GLuint name) { glDeleteProgram(name); }

using Program = Handle<deleteProgram>;

// Empty if it does not compile or link, with the driver's words in `error`.
Program createProgram(const std::string& vertex, const std::string& fragment, std::string& error);

}  // namespace foglab::gl
