#include "gl/buffer.h"

namespace foglab::gl {

Buffer createBuffer(GLenum target) {
  GLuint name = 0;
  glGenBuffers(1, &name);
  glBindBuffer(target, name);
  return Buffer(name);
}

VertexArray createVertexArray() {
  GLuint name = 0;
  glGenVertexArrays(1, &name);
  glBindVertexArray(name);
  return VertexArray(name);
}

void fill(const Buffer& buffer, GLenum target, std::span<const std::byte> bytes, GLenum usage) {
  glBindBuffer(target, buffer.name());
  glBufferData(target, static_cast<GLsizeiptr>(bytes.size()), bytes.data(), usage);
}

void setAttributes(std::span<const Attribute> attributes, GLsizei stride, GLuint divisor) {
  for (const auto& [location, size, offset, type] : attributes) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, size, type, type == GL_FLOAT ? GL_FALSE : GL_TRUE, stride,
                          bufferOffset(offset));
    glVertexAttribDivisor(location, divisor);
  }
}

}  // namespace foglab::gl
