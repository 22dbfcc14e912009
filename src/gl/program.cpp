#include "gl/program.h"

#include <array>

namespace foglab::gl {
namespace {

void deleteShader(GLuint name) { glDeleteShader(name); }
using Shader = Handle<deleteShader>;

Shader attach(const Program& program, GLenum stage, const std::string& source) {
  Shader shader(glCreateShader(stage));
  const char* text = source.c_str();
  glShaderSource(shader.name(), 1, &text, nullptr);
  glCompileShader(shader.name());
  glAttachShader(program.name(), shader.name());
  return shader;
}

std::string logOf(GLuint name, void (*read)(GLuint, GLsizei, GLsizei*, GLchar*)) {
  std::array<char, 300> log{};
  read(name, log.size(), nullptr, log.data());
  return log.data();
}

}  // namespace

Program createProgram(const std::string& vertex, const std::string& fragment, std::string& error) {
  Program program(glCreateProgram());
  const Shader vertexShader = attach(program, GL_VERTEX_SHADER, vertex);
  const Shader fragmentShader = attach(program, GL_FRAGMENT_SHADER, fragment);
  glLinkProgram(program.name());

  // Each query waits for the GPU process, so ask about the shaders only after a failure.
  GLint linked = GL_FALSE;
  glGetProgramiv(program.name(), GL_LINK_STATUS, &linked);
  if (linked == GL_TRUE) return program;
  error = logOf(vertexShader.name(), glGetShaderInfoLog);
  if (error.empty()) error = logOf(fragmentShader.name(), glGetShaderInfoLog);
  if (error.empty()) error = logOf(program.name(), glGetProgramInfoLog);
  if (error.empty()) error = "the driver gave no reason";
  return {};
}

}  // namespace foglab::gl
