#pragma once

#include <optional>

#include "gl/texture.h"
#include "render/painter.h"

namespace foglab {

// Volumetric fog: a shadow map, then a march at low resolution. shaders/volume.glsl has the idea.
// It holds nothing on the GPU until its first use. All its targets are 8-bit or depth textures,
// so it needs no float render targets.
class VolumePass {
 public:
  // Completes `uniforms` and leaves the march's result and the shadow map on their texture units.
  // False if the targets cannot be made. `viewport` is the pane's in full; a draft has a smaller
  // one in `uniforms`, and uses a corner of each target.
  bool draw(Painter& painter, const Frame& frame, Area viewport, Uniforms& uniforms);

 private:
  // All that the shadow map depends on.
  struct ShadowInputs {
    glm::vec3 toSun;
    Bounds bounds;
    Scene scene;
    int newestMesh;
    int count;
    double time;

    bool operator==(const ShadowInputs&) const = default;
  };

  bool prepare(int width, int height);
  void drawShadows(Painter& painter, const Frame& frame, Uniforms uniforms, int side);

  gl::Texture patches_;
  gl::RenderTarget shadowMap_;
  gl::RenderTarget depth_;
  gl::RenderTarget march_;
  gl::RenderTarget halfBlurred_;
  std::optional<ShadowInputs> shadowInputs_;
  int shadowSide_ = 0;
  glm::mat4 shadowFromWorld_{1};
};

}  // namespace foglab
