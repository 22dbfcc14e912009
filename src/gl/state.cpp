#include "gl/state.h"

#include <GLES3/gl3.h>

namespace foglab::gl {

void changeState(const State& from, const State& to) {
  const auto flip = [](GLenum capability, bool was, bool wanted) {
    if (was != wanted) (wanted ? glEnable : glDisable)(capability);
  };
  flip(GL_DEPTH_TEST, from.depthTest, to.depthTest);
  flip(GL_CULL_FACE, from.cullFaces, to.cullFaces);
  flip(GL_SCISSOR_TEST, from.scissor, to.scissor);
  flip(GL_POLYGON_OFFSET_FILL, from.polygonOffset, to.polygonOffset);
  flip(GL_BLEND, from.blend != Blend::None, to.blend != Blend::None);
  if (from.depthWrite != to.depthWrite) glDepthMask(to.depthWrite ? GL_TRUE : GL_FALSE);
  if (from.blend != to.blend && to.blend != Blend::None) {
    glBlendFuncSeparate(to.blend == Blend::Alpha ? GL_SRC_ALPHA : GL_ONE, GL_ONE_MINUS_SRC_ALPHA,
                        GL_ZERO, GL_ONE);
  }
}

}  // namespace foglab::gl
