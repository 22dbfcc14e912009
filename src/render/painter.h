#pragma once

#include <array>

#include "gl/buffer.h"
#include "render/programs.h"
#include "render/uniforms.h"

namespace foglab {

// What the passes share: the programs, the pane's uniforms and the frame's geometry on the GPU.
class Painter {
 public:
  Programs programs;

  void upload(const Frame& frame);
  void setUniforms(const Uniforms& uniforms);

  // Each does nothing if its program does not compile.
  void drawBatch(const Batch& batch, ProgramKey key);
  void coverViewport(const ProgramKey& key);

 private:
  struct Geometry {
    gl::VertexArray array;
    gl::Buffer vertices;
    gl::Buffer indices;
    gl::Buffer instances;
    int edition = -1;
  };
  static Geometry createGeometry(const Batch& batch);

  std::array<Geometry, static_cast<std::size_t>(Shape::Count)> geometry_;
  gl::Buffer uniforms_;
};

}  // namespace foglab
