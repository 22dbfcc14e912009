#pragma once

#include <map>

#include "gl/buffer.h"
#include "gl/state.h"
#include "gl/texture.h"
#include "render/programs.h"
#include "render/uniforms.h"

namespace foglab {

// What the passes share: the programs, the pane's uniforms and the frame's geometry on the GPU.
// No pass relies on the one before: each binds its target and textures, and names its state.
class Painter {
 public:
  Programs programs;

  // Chooses the batches that the passes draw from here on, and brings their buffers up to date.
  // It also frees the copies of meshes and colour maps that are gone.
  void upload(const Frame& frame, bool isDraft);
  // Sends the mesh and the texture of a batch that is yet to be drawn.
  void uploadAhead(const Batch& batch);
  [[nodiscard]] std::span<const Batch> batches() const { return batches_; }

  void setState(const gl::State& state) { gl::changeState(std::exchange(state_, state), state); }
  void setUniforms(const Uniforms& uniforms);

  // Each does nothing if its program does not compile.
  void drawBatch(const Batch& batch, const ProgramKey& key, gl::State state);
  void coverViewport(const ProgramKey& key);

 private:
  // The GPU's copy of a mesh or of a colour map.
  struct Copy {
    std::weak_ptr<const void> source;
    gl::Buffer vertices;
    gl::Buffer indices;
    gl::Texture texture;
  };
  // A batch's instances, tied to the buffers of its mesh.
  struct Slot {
    gl::VertexArray array;
    gl::Buffer instances;
    int meshId = 0;
    float fixedScale = 0;  // that of the instances, if they are fixed
  };
  void bindMesh(const SharedMesh& mesh);
  void bindMap(const std::shared_ptr<const ColourMap>& map);
  Slot createSlot(const SharedMesh& mesh);

  std::map<int, Copy> copies_;  // by id
  std::vector<Slot> slots_;
  std::span<const Batch> batches_;
  gl::Buffer uniforms_;
  gl::State state_ = gl::kFirstState;
};

}  // namespace foglab
