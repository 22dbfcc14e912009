#pragma once

#include <array>

#include "gl/buffer.h"
#include "gl/state.h"
#include "render/programs.h"
#include "render/uniforms.h"

namespace foglab {

// What the passes share: the programs, the pane's uniforms and the frame's geometry on the GPU.
// No pass relies on the one before: each binds its target and textures, and names its state.
class Painter {
 public:
  Programs programs;

  // Chooses the batches that the passes draw from here on, and brings their buffers up to date.
  void upload(const Frame& frame, bool isDraft);
  [[nodiscard]] std::span<const Batch> batches() const { return batches_; }

  void setState(const gl::State& state) { gl::changeState(std::exchange(state_, state), state); }
  void setUniforms(const Uniforms& uniforms);

  // Each does nothing if its program does not compile.
  void drawBatch(const Batch& batch, const ProgramKey& key);
  void coverViewport(const ProgramKey& key);

 private:
  struct Buffers {
    gl::VertexArray array;
    gl::Buffer vertices;
    gl::Buffer indices;
    gl::Buffer instances;
    int edition = -1;
    float scale = 0;
  };
  static Buffers createBuffers(const Batch& batch);

  std::array<Buffers, static_cast<std::size_t>(Shape::Count)> buffers_;
  std::span<const Batch> batches_;
  gl::Buffer uniforms_;
  gl::State state_ = gl::kFirstState;
};

}  // namespace foglab
