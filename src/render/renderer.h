#pragma once

#include "render/overlay_pass.h"
#include "render/volume_pass.h"
#include "world/textures.h"

namespace foglab {

// Owns every GPU object, and makes each on first use. After a lost context, drop it and make
// another.
class Renderer {
 public:
  Renderer();

  void drawScene(const Frame& frame, const CubeTextures& textures, int canvasHeight);
  void drawOverlay(const Overlay& overlay);

  // Starts on the programs that a drag could call for next, so that none waits for a compiler.
  // Call it once the first frame is on screen; it makes no GL call while nothing new is wanted.
  void precompile(const Frame& frame);

  // Sets the GPU to work on what has been drawn so far, without waiting for it.
  static void startWork();

  // What could not be drawn and why, once.
  std::string takeError();

 private:
  void uploadTexture(const CubeTextures& textures);
  void drawPane(const Frame& frame, const Pane& pane, int canvasHeight);

  Painter painter_;
  VolumePass volume_;
  OverlayPass overlay_;
  gl::Texture texture_;
  int textureEdition_ = -1;
  std::optional<Settings> precompiled_;
  bool volumeFailed_ = false;
  std::string error_;
};

}  // namespace foglab
