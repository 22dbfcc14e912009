#pragma once

#include "gl/handle.h"

namespace foglab::gl {

inline void deleteTexture(GLuint name) { glDeleteTextures(1, &name); }
inline void deleteFramebuffer(GLuint name) { glDeleteFramebuffers(1, &name); }

using Texture = Handle<deleteTexture>;
using Framebuffer = Handle<deleteFramebuffer>;

struct TextureOptions {
  GLuint unit = 0;
  GLenum format = GL_RGBA8;
  GLsizei width = 1;
  GLsizei height = 1;
  GLsizei depth = 0;  // above 0 for a 3D texture
  GLsizei levels = 1;
  GLint filter = GL_LINEAR;
  GLint wrap = GL_CLAMP_TO_EDGE;
  bool comparesDepth = false;
};

// Leaves the texture bound to its unit, and that unit active.
Texture createTexture(const TextureOptions& options);
void bind(const Texture& texture, GLuint unit, GLenum target = GL_TEXTURE_2D);

// A texture to draw into.
struct RenderTarget {
  Texture texture;
  Framebuffer framebuffer;
  GLsizei width = 0;
  GLsizei height = 0;
};

// `attachment` is GL_COLOR_ATTACHMENT0 or GL_DEPTH_ATTACHMENT. Empty if GL cannot draw to it.
RenderTarget createRenderTarget(const TextureOptions& options, GLenum attachment);

// Into that much of it, from the bottom left.
void drawInto(const RenderTarget& target, GLsizei width, GLsizei height);

}  // namespace foglab::gl
