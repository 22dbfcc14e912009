#pragma once

#include "gl/buffer.h"
#include "gl/texture.h"
#include "render/programs.h"

namespace foglab {

// Draws Dear ImGui's lists. Its stock back end saves state with glGet calls, each of which waits
// for the GPU process; this one sets what it needs and asks nothing.
class OverlayPass {
 public:
  // `fontEdition` changes whenever the font atlas does.
  void draw(Programs& programs, int canvasWidth, int canvasHeight, int fontEdition);

 private:
  gl::VertexArray array_;
  gl::Buffer vertices_;
  gl::Buffer indices_;
  gl::Texture glyphs_;
  GLint sizeLocation_ = -1;
  int fontEdition_ = -1;
};

}  // namespace foglab
