#pragma once

#include <string>

#include "gl/handle.h"

namespace foglab::gl {

using Shader = Handle<glDeleteShader>;

struct Program {
  Handle<glDeleteProgram> handle;
  Shader vertex;  // kept for their logs, until finishProgram
  Shader fragment;
};

// Sets the driver to work, and does not wait for it.
Program startProgram(const std::string& vertex, const std::string& fragment);

// Whether the driver is done, without waiting. It needs KHR_parallel_shader_compile.
bool isCompiled(const Program& program);

// Waits for the driver. It empties a program that did not compile or link, with the driver's words
// in `error`.
void finishProgram(Program& program, std::string& error);

}  // namespace foglab::gl
