#pragma once

#include <map>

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
  // It also frees those of meshes that are gone.
  void upload(const Frame& frame, bool isDraft);
  [[nodiscard]] std::span<const Batch> batches() const { return batches_; }

  void setState(const gl::State& state) { gl::changeState(std::exchange(state_, state), state); }
  void setUniforms(const Uniforms& uniforms);

  // Each does nothing if its program does not compile.
  void drawBatch(const Batch& batch, const ProgramKey& key);
  void coverViewport(const ProgramKey& key);

 private:
  struct MeshBuffers {
    std::weak_ptr<const Mesh> mesh;
    gl::Buffer vertices;
    gl::Buffer indices;
  };
  // A batch's instances, tied to the buffers of its mesh.
  struct Slot {
    gl::VertexArray array;
    gl::Buffer instances;
    int meshId = 0;
    float fixedScale = 0;  // that of the instances, if they are fixed
  };
  void bindMesh(const SharedMesh& mesh);
  Slot createSlot(const SharedMesh& mesh);

  std::map<int, MeshBuffers> meshes_;  // by id
  std::vector<Slot> slots_;
  std::span<const Batch> batches_;
  gl::Buffer uniforms_;
  gl::State state_ = gl::kFirstState;
};

}  // namespace foglab
