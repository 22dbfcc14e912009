#pragma once

#include "gl/texture.h"
#include "render/painter.h"

namespace foglab {

// A draft is the scene drawn smaller and without antialiasing, at most this share of each side.
constexpr float kLargestDraft = 0.7F;

// Holds the scene's last picture, so that the panel can change without the scene being drawn.
// Each `area` is the scene's on the canvas, from the bottom left.
class PicturePass {
 public:
  // Copies it from the canvas.
  void keep(Area area);

  // What to draw it into instead, from the bottom left: 0 if GL cannot make that.
  GLuint draftFramebuffer(glm::ivec2 fullSize);
  void holdDraft(Area area, glm::vec2 size);

  void forget() { held_ = nullptr; }

  // Draws it on the canvas. False if none is held for this area.
  bool show(Painter& painter, Area area);

 private:
  gl::Texture copy_;
  Area copyArea_{.width = 0};
  gl::RenderTarget draft_;
  gl::Texture draftDepth_;

  const gl::Texture* held_ = nullptr;
  Area heldArea_;
  glm::vec4 filled_{};  // as in picture.frag.glsl
  GLint filledLocation_ = -1;
};

}  // namespace foglab
