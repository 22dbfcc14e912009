#include "render/picture_pass.h"

#include <glm/common.hpp>

namespace foglab {

void PicturePass::keep(Area area) {
  if (std::exchange(copyArea_, area) != area) {
    copy_ = gl::createTexture(
        {.unit = PictureUnit, .width = area.width, .height = area.height, .filter = GL_NEAREST});
  }
  gl::bind(copy_, PictureUnit);
  glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, area.x, area.y, area.width, area.height);
  held_ = &copy_;
  heldArea_ = area;
  filled_ = {0.5F, 0.5F, 1, 1};
}

GLuint PicturePass::draftFramebuffer(glm::ivec2 fullSize) {
  // Smaller drafts use a corner, so that a change of size makes nothing.
  const glm::ivec2 room = glm::ceil(glm::vec2(fullSize) * kLargestDraft);
  if (draft_.width != room.x || draft_.height != room.y) {
    gl::TextureOptions options{.unit = PictureUnit, .width = room.x, .height = room.y};
    draft_ = gl::createRenderTarget(options, GL_COLOR_ATTACHMENT0);
    if (!draft_.texture) return 0;
    options.format = GL_DEPTH_COMPONENT24;
    draftDepth_ = gl::createTexture(options);
    gl::drawInto(draft_, room.x, room.y);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, draftDepth_.name(),
                           0);
  }
  return draft_.framebuffer.name();
}

void PicturePass::holdDraft(Area area, glm::vec2 size) {
  held_ = &draft_.texture;
  heldArea_ = area;
  const glm::vec2 room{draft_.width, draft_.height};
  filled_ = {size / 2.0F / room, (size - 0.5F) / room};
}

bool PicturePass::show(Painter& painter, Area area) {
  if (held_ == nullptr || heldArea_ != area) return false;
  const ProgramKey key{.pass = Pass::Picture};
  const GLuint program = painter.programs.use(key);
  if (program == 0) return false;
  if (filledLocation_ < 0) filledLocation_ = glGetUniformLocation(program, "filled");
  glUniform4f(filledLocation_, filled_.x, filled_.y, filled_.z, filled_.w);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glViewport(area.x, area.y, area.width, area.height);
  painter.setState({.depthTest = false});
  gl::bind(*held_, PictureUnit);
  painter.coverViewport(key);
  return true;
}

}  // namespace foglab
