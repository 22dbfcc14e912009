#include "gl/texture.h"

#include <initializer_list>

namespace foglab::gl {

Texture createTexture(const TextureOptions& options) {
  const GLenum target = options.depth > 0 ? GL_TEXTURE_3D : GL_TEXTURE_2D;
  GLuint name = 0;
  glGenTextures(1, &name);
  glActiveTexture(GL_TEXTURE0 + options.unit);
  glBindTexture(target, name);
  if (options.depth > 0) {
    glTexStorage3D(target, 1, options.format, options.width, options.height, options.depth);
  } else {
    glTexStorage2D(target, options.levels, options.format, options.width, options.height);
  }
  glTexParameteri(target, GL_TEXTURE_MAG_FILTER, options.filter);
  glTexParameteri(target, GL_TEXTURE_MIN_FILTER,
                  options.levels > 1 ? GL_LINEAR_MIPMAP_LINEAR : options.filter);
  for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}) {
    glTexParameteri(target, axis, options.wrap);
  }
  if (options.comparesDepth) {
    glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
  }
  return Texture(name);
}

void bind(const Texture& texture, GLuint unit, GLenum target) {
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(target, texture.name());
}

RenderTarget createRenderTarget(const TextureOptions& options, GLenum attachment) {
  GLuint name = 0;
  glGenFramebuffers(1, &name);
  RenderTarget target{createTexture(options), Framebuffer(name), options.width, options.height};
  glBindFramebuffer(GL_FRAMEBUFFER, name);
  glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, target.texture.name(), 0);
  const bool complete = glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  return complete ? std::move(target) : RenderTarget{};
}

void drawInto(const RenderTarget& target, GLsizei width, GLsizei height) {
  glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer.name());
  glViewport(0, 0, width, height);
}

}  // namespace foglab::gl
