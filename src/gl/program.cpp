#include "gl/program.h"

#include <array>

namespace foglab::gl {
namespace {

Shader attach(GLuint program, GLenum stage, const std::string& source) {
  Shader shader(glCreateShader(stage));
  const char* text = source.c_str();
  glShaderSource(shader.name(), 1, &text, nullptr);
  glCompileShader(shader.name());
  glAttachShader(program, shader.name());
  return shader;
}

std::string logOf(GLuint name, void (*read)(GLuint, GLsizei, GLsizei*, GLchar*)) {
  std::array<char, 300> log{};
  read(name, log.size(), nullptr, log.data());
  return log.data();
}

}  // namespace

Program startProgram(const std::string& vertex, const std::string& fragment) {
  const GLuint name = glCreateProgram();
  Program program{Handle<glDeleteProgram>(name), attach(name, GL_VERTEX_SHADER, vertex),
                  attach(name, GL_FRAGMENT_SHADER, fragment)};
  glLinkProgram(name);
  return program;
}

bool isCompiled(const Program& program) {
  constexpr GLenum kCompletionStatus = 0x91B1;
  GLint done = GL_TRUE;
  glGetProgramiv(program.handle.name(), kCompletionStatus, &done);
  return done != GL_FALSE;
}

void finishProgram(Program& program, std::string& error) {
  // Each query waits for the GPU process, so ask about the shaders only after a failure.
  GLint linked = GL_FALSE;
  glGetProgramiv(program.handle.name(), GL_LINK_STATUS, &linked);
  if (linked != GL_TRUE) {
    error = logOf(program.vertex.name(), glGetShaderInfoLog);
    if (error.empty()) error = logOf(program.fragment.name(), glGetShaderInfoLog);
    if (error.empty()) error = logOf(program.handle.name(), glGetProgramInfoLog);
    if (error.empty()) error = "the driver gave no reason";
    program.handle = {};
  }
  program.vertex = {};
  program.fragment = {};
}

}  // namespace foglab::gl
