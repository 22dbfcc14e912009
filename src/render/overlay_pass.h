#pragma once

#include <imgui.h>

#include <optional>

#include "gl/buffer.h"
#include "gl/texture.h"
#include "render/painter.h"

namespace foglab {

struct Overlay {
  glm::ivec2 canvas;  // device pixels, as is `scene`
  glm::ivec2 scene;   // from the top left; the rest of the canvas is the panel's ground
  glm::vec3 ground;
  int fontVersion;        // changes whenever the font atlas does
  unsigned listsVersion;  // and whenever the draw lists may have
  bool keepsCanvas;       // so the panel is still there, as it was last drawn
};

// Draws Dear ImGui's lists. Its stock back end saves state with glGet calls, each of which waits
// for the GPU process; this one sets what it needs and asks nothing.
class OverlayPass {
 public:
  void draw(Painter& painter, const Overlay& overlay);

 private:
  // Triangles that share a scissor box.
  struct Run {
    Area box;  // from the bottom left
    bool overScene;
    int count;
  };
  void upload(const Overlay& overlay);

  std::vector<ImDrawVert> joinedVertices_;
  std::vector<std::uint32_t> joinedIndices_;
  std::vector<Run> runs_;
  std::optional<unsigned> listsVersion_;
  gl::VertexArray array_;
  gl::Buffer vertices_;
  gl::Buffer indices_;
  gl::Texture glyphs_;
  GLint sizeLocation_ = -1;
  int fontVersion_ = -1;
};

}  // namespace foglab
