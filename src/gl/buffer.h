#pragma once

#include <cstddef>
#include <span>

#include "gl/handle.h"

namespace foglab::gl {

inline void deleteBuffer(GLuint name) { glDeleteBuffers(1, &name); }
inline void deleteVertexArray(GLuint name) { glDeleteVertexArrays(1, &name); }

using Buffer = Handle<deleteBuffer>;
using VertexArray = Handle<deleteVertexArray>;

// Both leave the new object bound.
Buffer createBuffer(GLenum target);
VertexArray createVertexArray();

// Replaces the contents, so that the GPU need not wait for draws that still read the old ones.
void fill(const Buffer& buffer, GLenum target, std::span<const std::byte> bytes, GLenum usage);

struct Attribute {
  GLuint location;
  GLint size;
  std::size_t offset;
  GLenum type = GL_FLOAT;  // anything else is normalised
};

// Points attributes of the bound vertex array at the bound array buffer.
void setAttributes(std::span<const Attribute> attributes, GLsizei stride, GLuint divisor = 0);

// GL takes offsets into buffers as pointers.
inline const void* bufferOffset(std::size_t bytes) {
  return reinterpret_cast<const void*>(bytes);  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace foglab::gl
