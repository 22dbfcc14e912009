#pragma once

#include "render/overlay_pass.h"
#include "render/volume_pass.h"
#include "world/textures.h"

namespace foglab {

// The sliders on show whose drag could call for another program. That is compiled beforehand, so
// that no drag waits for a compiler. The picture is the same either way.
struct Precompile {
  bool glow = false;
  bool background = false;
  bool mode = false;  // any that moves a previewed engine to another of its modes
};

// Owns every GPU object, and makes each on first use. After a lost context, drop it and make
// another. Between passes, depth testing and face culling are on, and blending and the scissor are
// off.
class Renderer {
 public:
  Renderer();

  void drawScene(const Frame& frame, const CubeTextures& textures, int canvasHeight,
                 Precompile precompile);
  void drawOverlay(const Overlay& overlay);

  // Sets the GPU to work on what has been drawn so far, without waiting for it.
  static void startWork();

  // What could not be drawn and why, once.
  std::string takeError();

 private:
  void uploadTexture(const CubeTextures& textures);
  void drawPane(const Frame& frame, const Pane& pane, int canvasHeight, Precompile precompile);

  Painter painter_;
  VolumePass volume_;
  OverlayPass overlay_;
  gl::Texture texture_;
  int textureEdition_ = -1;
  bool volumeFailed_ = false;
  std::string error_;
};

}  // namespace foglab
